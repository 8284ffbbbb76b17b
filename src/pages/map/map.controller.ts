import { Body, Controller, Param, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { MultiPolygon } from 'geojson';
import { Files } from '../../acts/index.js';
import { adviceOn, surroundingsOf } from '../../advice/index.js';
import { listApplications, ApplicationsQuery } from '../../applications/index.js';
import { declarableM } from '../../availability/index.js';
import { Degrees } from '../../forms/radar-fields.js';
import { LICENCE } from '../../licences/index.js';
import { hasRole, maySee, type Caller } from '../../platform/auth/caller.js';
import { CallerOf, ValidQuery } from '../../platform/http/request.js';
import { Route } from '../../platform/http/route.js';
import { Aggregates } from '../../platform/log/aggregates.js';
import { notFound } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { Register, type RegisterEntry } from '../../register/index.js';
import { CHANNEL_COUNT } from '../../rules/channel-plan.js';
import { blocks } from '../../rules/neighbours.js';
import type { StationClass } from '../../rules/station.js';
import { dryRunOf } from '../../screening/index.js';
import { BandLedger, Surveyor } from '../../spectrum/index.js';
import { advicePanel } from '../advice/panel.js';
import { coastline } from '../coastline.js';
import { languageSwitch } from '../language.js';
import { asFragment, asPage } from '../page.js';
import { stationOf } from '../reports/scene.js';
import { signOutForm } from '../session-forms.js';
import { applicationItems, dryRunResult, stationPopup } from './fragments.js';
import { mapPage } from './map-page.js';

class PositionQuery {
  @Degrees('latitude', { label: t('緯度', 'Latitude') }) latitude!: number;
  @Degrees('longitude', { label: t('経度', 'Longitude') }) longitude!: number;
}

/** `channel` is the one in which the centre frequency lies, or 0 outside the plan. */
type Pin = [id: string, name: string, kind: StationClass, channel: number, latitude: number, longitude: number];

const READERS = { access: ['reader', 'examiner', 'registrar', 'applicant'] } as const;
const PARTIES = { access: ['applicant', 'examiner'] } as const;

/** The map page and what its script asks for. These routes are no part of the API's contract. */
@ApiExcludeController()
@Controller('map')
export class MapController {
  constructor(
    private readonly register: Register,
    private readonly files: Files,
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
  ) {}

  @Route('GET', '', { ...READERS, summary: 'The map page' })
  page(@CallerOf() caller: Caller, @Res({ passthrough: true }) reply: FastifyReply): string {
    const links = [languageSwitch(reply.request), signOutForm(reply.request)];
    return asPage(reply, mapPage(caller, this.surveyor.terrain.summary, links));
  }

  @Route('GET', 'coastline', { ...READERS, summary: 'The land' })
  coastline(@Res({ passthrough: true }) reply: FastifyReply): Promise<MultiPolygon> {
    reply.header('cache-control', 'private, max-age=86400');
    return coastline();
  }

  @Route('GET', 'stations', { ...READERS, summary: 'Every station that holds a frequency, in brief' })
  async stations(): Promise<Pin[]> {
    const { baseMhz, spacingMhz } = this.surveyor.ruleBook.channelPlan;
    const pins: Pin[] = [];
    for await (const { id, site, class: kind, centreFrequencyMhz } of this.register.all({})) {
      const channel = Math.round((centreFrequencyMhz - baseMhz) / spacingMhz);
      pins.push([
        id,
        site.name,
        kind,
        channel > 0 && channel <= CHANNEL_COUNT ? channel : 0,
        site.latitude,
        site.longitude,
      ]);
    }
    return pins;
  }

  @Route('GET', 'stations/:id', { ...READERS, summary: "A station's popup" })
  async station(
    @Param('id') id: string,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const found = await this.register.find(id);
    if (!found) throw notFound('station', id);
    const licence = await this.aggregates.find(LICENCE, id);
    const mayRead = !!licence && hasRole(caller, ...PARTIES.access) && maySee(caller, licence);
    return asFragment(
      reply,
      stationPopup(JSON.parse(found.entry) as RegisterEntry, { readReport: mayRead, readRecord: mayRead }),
    );
  }

  @Route('GET', 'applications', { ...PARTIES, summary: 'A page of the list of applications' })
  async applications(
    @ValidQuery(ApplicationsQuery) query: ApplicationsQuery,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    return asFragment(reply, applicationItems(await listApplications(this.files, query, caller)));
  }

  @Route('GET', 'ground', { ...PARTIES, summary: "The terrain's height at a point" })
  ground(@ValidQuery(PositionQuery) { latitude, longitude }: PositionQuery): { groundElevationM: number | null } {
    const heightM = this.surveyor.terrain.heightM(latitude, longitude);
    return { groundElevationM: Number.isNaN(heightM) ? null : declarableM(heightM) };
  }

  @Route('POST', 'dry-run', { ...PARTIES, changesNothing: true, summary: 'A dry run, laid out for the page' })
  async dryRun(@Body() body: unknown, @Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    const band = await this.ledger.read();
    const subject = dryRunOf(body, band, this.surveyor);
    const blockers = subject.screening.links
      .filter(blocks)
      .map((link) => stationOf(link, subject.particulars.site, band.stationsWithId(link.stationId)).site)
      .map(({ latitude, longitude }) => [latitude, longitude]);
    const advice = await adviceOn(subject, surroundingsOf(band, this.surveyor));
    return asFragment(reply, [dryRunResult(subject, blockers), advicePanel(advice)]);
  }
}
