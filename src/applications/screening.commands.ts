import { randomUUID } from 'node:crypto';
import { CommandHandler } from '@nestjs/cqrs';
import { Aggregates, type Act } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { decideInTurn, FileCommand, type Deciding } from '../platform/log/file-command.js';
import { addDays, dayOf, filingDeadline } from '../rules/calendar.js';
import type { Station } from '../rules/station.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import type { Band } from '../spectrum/band.js';
import { Policy } from '../spectrum/policy.js';
import { stationToHold, unmetCriteria } from '../spectrum/proposal.js';
import { Surveyor, type Screening } from '../spectrum/surveyor.js';
import { APPLICATION, isOpen, type Application } from './application.js';
import { missingNotes } from './conditions.js';
import type { ApplicationEvent } from './events.js';
import { intrudersOn } from './intruders.js';

// The saga's commands. Each does nothing when its work is done or no longer wanted, so any of them can be sent twice.

/**
 * Screens, and with no criterion unmet reserves the channel in the band ledger. The commands given follow in turn, and
 * their events are stored with the screening's, all or none.
 */
export class ScreenApplication extends FileCommand<Application, Deciding<Application, ApplicationEvent>[]> {}

/** Sends the application through screening again if an incumbent has broken its assignment. */
export class ReviewAssignment extends FileCommand<Application, void> {}

/** Assigns the channel that the screening reserved. */
export class AssignChannel extends FileCommand<Application, void> {
  decide(application: Application): ApplicationEvent[] {
    const { status, screeningDue, holdId, assignment, screening } = application;
    if (status !== 'submitted' || screeningDue || !holdId || assignment) return [];
    return [{ type: 'ChannelAssigned', data: screening!.assignment! }];
  }
}

/** The only way to `awaiting_decision`: with a channel and both notes. */
export class RequestDecision extends FileCommand<Application, void> {
  decide({ status, screeningDue, assignment, conditions, screening }: Application): ApplicationEvent[] {
    if (status !== 'submitted' || screeningDue || !assignment || missingNotes(conditions).length > 0) return [];
    return [{ type: 'DecisionRequested', data: { screeningId: screening!.id } }];
  }
}

export class NoteOverdueCorrection extends FileCommand<Application, void> {
  decide({ correction }: Application, { at }: Act): ApplicationEvent[] {
    if (!correction || correction.overdue || dayOf(at) <= correction.deadline) return [];
    return [{ type: 'CorrectionOverdue', data: { deadline: correction.deadline } }];
  }
}

interface Reservation {
  screening: Screening;
  holdId: string | null;
}

@CommandHandler(ScreenApplication)
export class ScreenApplicationHandler {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
    private readonly policy: Policy,
  ) {}

  execute({ id, input: followUp, context }: ScreenApplication): Promise<Application> {
    return this.aggregates.update(APPLICATION, id, context, async (application, act) => {
      const screened = application.screeningDue
        ? this.recordOf(await this.screenAndReserve(application, context), act)
        : [];
      return decideInTurn(APPLICATION, application, act, screened, followUp);
    });
  }

  private recordOf(reservation: Reservation, { at }: Act): ApplicationEvent[] {
    const screened: ApplicationEvent = { type: 'ApplicationScreened', data: reservation };
    if (reservation.holdId) return [screened];
    const deadline = filingDeadline(addDays(dayOf(at), this.policy.correctionDays));
    return [
      screened,
      { type: 'CorrectionRequested', data: { deadline, criteria: unmetCriteria(reservation.screening) } },
    ];
  }

  private async screenAndReserve(application: Application, context: CommandContext): Promise<Reservation> {
    const { id: applicationId, revision: madeForRevision } = application;
    let reservation!: Reservation;
    await this.ledger.decide(context, (band) => {
      const screening = this.surveyor.screen(application, band);
      reservation = { screening, holdId: null };
      const station = stationToHold(application, screening, this.surveyor.ruleBook);
      if (!station) return [];
      const leftOver = holdLeftOver(application, station, band);
      const holdId = (reservation.holdId = leftOver ?? randomUUID());
      return leftOver ? [] : [{ type: 'ChannelHeld', data: { holdId, applicationId, madeForRevision, station } }];
    });
    return reservation;
  }
}

/** An attempt that failed after reserving has left a hold, which serves again if the result is the same. */
function holdLeftOver({ id, revision }: Application, station: Station, band: Band): string | undefined {
  const own = band.holdsOf(station.id).filter((hold) => hold.applicationId === id && hold.madeForRevision === revision);
  return own.find((hold) => JSON.stringify(hold.station) === JSON.stringify(station))?.id;
}

@CommandHandler(ReviewAssignment)
export class ReviewAssignmentHandler {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
  ) {}

  execute({ id, context }: ReviewAssignment): Promise<Application> {
    return this.aggregates.update(APPLICATION, id, context, async (application): Promise<ApplicationEvent[]> => {
      if (!isOpen(application) || application.screeningDue) return [];
      const stationIds = intrudersOn(application, await this.ledger.read(), this.surveyor).slice(0, 100);
      const reason = '既設局が登録又は変更されたため / An incumbent was registered or changed';
      return stationIds.length === 0 ? [] : [{ type: 'ScreeningReopened', data: { reason, stationIds } }];
    });
  }
}
