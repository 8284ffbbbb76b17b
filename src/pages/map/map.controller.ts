import { Body, Controller, Param, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { MultiPolygon } from 'geojson';
import { listApplications } from '../../applications/application-list.js';
import { APPLICATION } from '../../applications/application.js';
import { ApplicationsQuery } from '../../applications/dtos.js';
import { declarableM } from '../../availability/cells.js';
import { Degrees } from '../../forms/radar-fields.js';
import { LICENCE } from '../../licences/evolve.js';
import { hasRole, maySee, type Caller } from '../../platform/auth/caller.js';
import { CallerOf, ValidQuery } from '../../platform/http/request.js';
import { Route } from '../../platform/http/route.js';
import { Aggregates } from '../../platform/log/aggregates.js';
import { notFound } from '../../platform/problem.js';
import { ReadModels } from '../../platform/read-models/read-models.js';
import type { RegisterEntry } from '../../register/entry.js';
import { Register } from '../../register/register.js';
import { CHANNEL_COUNT } from '../../rules/channel-plan.js';
import { blocks } from '../../rules/neighbours.js';
import type { StationClass } from '../../rules/station.js';
import { dryRunOf } from '../../screening/dry-run.js';
import { BandLedger } from '../../spectrum/band-ledger.js';
import { Surveyor } from '../../spectrum/surveyor.js';
import { coastline } from '../coastline.js';
import { languageSwitch } from '../language.js';
import { asFragment, asPage } from '../page.js';
import { stationOf } from '../reports/scene.js';
import { applicationItems, dryRunResult, stationPopup } from './fragments.js';
import { mapPage } from './map-page.js';

class PositionQuery {
  @Degrees('latitude') latitude!: number;
  @Degrees('longitude') longitude!: number;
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
    private readonly readModels: ReadModels,
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
  ) {}

  @Route('GET', '', { ...READERS, summary: 'The map page' })
  page(@CallerOf() caller: Caller, @Res({ passthrough: true }) reply: FastifyReply): string {
    return asPage(reply, mapPage(caller, this.surveyor.terrain.summary, languageSwitch(reply.request)));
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
    const mayRead = (file?: { owner: string }): boolean =>
      !!file && hasRole(caller, ...PARTIES.access) && maySee(caller, file);
    // After a succession the two have different owners.
    const readReport = mayRead(await this.aggregates.find(APPLICATION, id));
    const readRecord = mayRead(await this.aggregates.find(LICENCE, id));
    return asFragment(reply, stationPopup(JSON.parse(found.entry) as RegisterEntry, { readReport, readRecord }));
  }

  @Route('GET', 'applications', { ...PARTIES, summary: 'A page of the list of applications' })
  async applications(
    @ValidQuery(ApplicationsQuery) query: ApplicationsQuery,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    return asFragment(reply, applicationItems(await listApplications(this.readModels, query, caller)));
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
    return asFragment(reply, dryRunResult(subject, blockers));
  }
}
