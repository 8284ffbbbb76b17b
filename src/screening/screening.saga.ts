import { availableParallelism } from 'node:os';
import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import {
  APPLICATION,
  isOpen,
  ReviewAssignment,
  ScreenApplication,
  Submitted,
  type Application,
} from '../applications/index.js';
import { LICENCE, OpenLicence } from '../licences/index.js';
import { Aggregates, idIn } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import { Logger } from '../platform/logger.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { BandLedger, Surveyor, type BandEvent, type Hold } from '../spectrum/index.js';

/** Fewer applications are screened sooner than the band is copied to another thread. */
const LEAST_BACKLOG = 8;

/** The events in the middle of a screening's append. Its last wakes the saga, which then looks at the whole. */
const MIDWAY = new Set(['ApplicationScreened', 'ChannelAssigned', 'ConditionAttached']);

/** A hold can be taken up only by the event right after the revision that it was made for. */
function isAbandoned(hold: Hold, { id, revision, holdId }: Application): boolean {
  return hold.applicationId === id && hold.madeForRevision < revision && hold.id !== holdId && !hold.isRestored;
}

/** Takes an application through its screening, frees the holds that it has given up, and hands its outcome to the licence. */
@Injectable()
export class ScreeningSaga implements Saga {
  readonly name = APPLICATION.name;

  constructor(
    private readonly sagas: Sagas,
    private readonly bus: CommandBus,
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
    private readonly logger: Logger,
  ) {
    sagas.add(this);
  }

  triggeredBy(event: StoredEvent): string | undefined {
    // A slow instance can reserve for an application that has since moved on. Nothing else would release that hold.
    const { type, data } = event as Recorded<BandEvent>;
    if (type === 'ChannelHeld') return data.isRestored ? undefined : data.applicationId;
    return MIDWAY.has(type) ? undefined : idIn(APPLICATION, event);
  }

  async preview(events: StoredEvent[]): Promise<void> {
    const latest = new Map(events.map((event) => [event.streamId, event]));
    const waiting = [...latest.values()].flatMap((event) => (Submitted.is(event) ? [event.data] : []));
    if (waiting.length < LEAST_BACKLOG || availableParallelism() < 2) return;
    this.surveyor
      .lookAhead(waiting, await this.ledger.read())
      .catch((err: unknown) => this.logger.warn({ err }, 'Screening ahead has stopped'));
  }

  async advance(id: string, context: CommandContext): Promise<void> {
    const application = await this.screenToTheEnd((await this.aggregates.find(APPLICATION, id))!, context);
    await this.ledger.release(application.stationId, context, (hold) => isAbandoned(hold, application));
    if (application.kind === 'new_station') {
      if (application.status === 'granted') await this.bus.execute(new OpenLicence(id, application, context));
    } else if (!isOpen(application)) {
      await this.sagas.advance(LICENCE.name, application.stationId, context);
    }
  }

  private async screenToTheEnd(application: Application, context: CommandContext): Promise<Application> {
    const { id, status } = application;
    if (status === 'submitted')
      return this.screenToTheEnd(await this.bus.execute(new ScreenApplication(id, undefined, context)), context);
    if (!isOpen(application)) return application;
    // What changed in the band between the reservation and its record, no other review has seen.
    const reviewed = await this.bus.execute(new ReviewAssignment(id, undefined, context));
    return reviewed.revision === application.revision ? application : this.screenToTheEnd(reviewed, context);
  }
}
