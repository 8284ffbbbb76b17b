import { availableParallelism } from 'node:os';
import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { applicationsFallingOverdue } from '../applications/application-list.js';
import { APPLICATION, isOpen, STATUS_AFTER, type Application } from '../applications/application.js';
import type { ApplicationEvent } from '../applications/events.js';
import { AttachCondition } from '../applications/examination.commands.js';
import {
  AssignChannel,
  NoteOverdueCorrection,
  RequestDecision,
  ReviewAssignment,
  ScreenApplication,
} from '../applications/screening.commands.js';
import { LICENCE } from '../licences/evolve.js';
import { OpenLicence } from '../licences/saga.commands.js';
import { Clock } from '../platform/clock.js';
import { Aggregates, idIn } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { FileCommand } from '../platform/log/file-command.js';
import { Logger } from '../platform/logger.js';
import { ReadModels } from '../platform/read-models/read-models.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { dayOf, type Day } from '../rules/calendar.js';
import { NOTES } from '../rules/notes.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import type { Hold } from '../spectrum/band.js';
import type { BandEvent } from '../spectrum/events.js';
import { Surveyor } from '../spectrum/surveyor.js';

/** Fewer applications are screened sooner than the band is copied to another thread. */
const LEAST_BACKLOG = 8;

/** Screen and reserve, assign, attach 注1 and 注2: all in one append, so that no channel is ever without its notes. */
export function nextStep(
  application: Application,
  today: Day,
  context: CommandContext,
): FileCommand<Application, unknown> | undefined {
  const { id, status, correction } = application;
  if (status === 'submitted') {
    const followUp = [
      new AssignChannel(id, undefined, context),
      ...NOTES.map(({ code }) => new AttachCondition(id, { note: code }, context)),
      new RequestDecision(id, undefined, context),
    ];
    return new ScreenApplication(id, followUp, context);
  }
  if (correction && !correction.overdue && today > correction.deadline) {
    return new NoteOverdueCorrection(id, undefined, context);
  }
  return undefined;
}

/** A hold can be taken up only by the event right after the revision that it was made for. */
export function isAbandoned(hold: Hold, { id, revision, holdId }: Application): boolean {
  return hold.applicationId === id && hold.madeForRevision < revision && hold.id !== holdId;
}

@Injectable()
export class ScreeningSaga implements Saga {
  readonly name = APPLICATION.name;

  constructor(
    private readonly sagas: Sagas,
    private readonly bus: CommandBus,
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly readModels: ReadModels,
    private readonly surveyor: Surveyor,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {
    sagas.add(this);
  }

  triggeredBy(event: StoredEvent): string | undefined {
    // A slow instance can reserve for an application that has since moved on. Nothing else would release that hold.
    const { type, data } = event as Recorded<BandEvent>;
    if (type === 'ChannelHeld') return data.applicationId;
    const status = STATUS_AFTER[type];
    const isOwnResult = status === 'awaiting_decision' || status === 'needs_correction';
    return status && !isOwnResult ? idIn(APPLICATION, event) : undefined;
  }

  async preview(events: StoredEvent[]): Promise<void> {
    const latest = new Map(events.map((event) => [event.streamId, event as Recorded<ApplicationEvent>]));
    const waiting = [...latest.values()].flatMap(({ type, data }) => (type === 'ApplicationSubmitted' ? [data] : []));
    if (waiting.length < LEAST_BACKLOG || availableParallelism() < 2) return;
    this.surveyor
      .lookAhead(waiting, await this.ledger.read())
      .catch((err: unknown) => this.logger.warn({ err }, 'Screening ahead has stopped'));
  }

  due(): Promise<string[]> {
    return applicationsFallingOverdue(this.readModels, dayOf(this.clock.now()));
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
    const step = nextStep(application, dayOf(this.clock.now()), context);
    if (step) return this.screenToTheEnd(await this.bus.execute(step), context);
    // An incumbent that came between the reservation and its record is one that no other review has seen.
    const reviewed = await this.bus.execute(new ReviewAssignment(application.id, undefined, context));
    return reviewed.revision === application.revision ? application : this.screenToTheEnd(reviewed, context);
  }
}
