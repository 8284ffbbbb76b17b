import { randomUUID } from 'node:crypto';
import { CommandHandler } from '@nestjs/cqrs';
import { Aggregates, type Act } from '../platform/log/aggregates.js';
import { FileCommand } from '../platform/log/file-command.js';
import { asStation } from '../rules/as-station.js';
import { addDays, dayOf, filingDeadline } from '../rules/calendar.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import { Policy } from '../spectrum/policy.js';
import { Surveyor, type Screening } from '../spectrum/surveyor.js';
import { APPLICATION, isOpen, type Application } from './application.js';
import { missingNotes } from './conditions.js';
import type { ApplicationEvent } from './events.js';
import { intrudersOn } from './intruders.js';

// The saga's commands. Each does nothing when its work is done or no longer wanted, so any of them can be sent twice.

/** Screens, and with no criterion unmet reserves the channel in the band ledger. */
export class ScreenApplication extends FileCommand<Application, void> {}

/** Sends the application through screening again if an incumbent has broken its assignment. */
export class ReviewAssignment extends FileCommand<Application, void> {}

export class AssignChannel extends FileCommand<Application, void> {
  decide(application: Application): ApplicationEvent[] {
    const { status, screeningDue, holdId, assignment, screening } = application;
    if (status !== 'submitted' || screeningDue || !holdId || assignment) return [];
    return [
      { type: 'ChannelAssigned', data: screening!.assignment! },
      ...readiness(application, application.conditions),
    ];
  }
}

export class NoteOverdueCorrection extends FileCommand<Application, void> {
  decide({ correction }: Application, { at }: Act): ApplicationEvent[] {
    if (!correction || correction.overdue || dayOf(at) <= correction.deadline) return [];
    return [{ type: 'CorrectionOverdue', data: { deadline: correction.deadline } }];
  }
}

/** The only way to `awaiting_decision`: for an application with a channel, once it has both notes. */
export function readiness({ screening }: Application, conditions: Application['conditions']): ApplicationEvent[] {
  return missingNotes(conditions).length > 0
    ? []
    : [{ type: 'DecisionRequested', data: { screeningId: screening!.id } }];
}

export function unmetCriteria({ criteria }: Screening): string[] {
  return criteria.filter(({ outcome }) => outcome === 'not_met').map(({ id }) => id);
}

@CommandHandler(ScreenApplication)
export class ScreenApplicationHandler {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
    private readonly policy: Policy,
  ) {}

  execute({ id, context }: ScreenApplication): Promise<Application> {
    return this.aggregates.update(
      APPLICATION,
      id,
      context,
      async (application, { at }): Promise<ApplicationEvent[]> => {
        if (!application.screeningDue) return [];
        const { stationId, particulars, coordinations, revision: madeForRevision } = application;
        let holdId = '';
        let screening!: Screening;
        await this.ledger.decide(context, (band) => {
          screening = this.surveyor.screen(application, band);
          if (unmetCriteria(screening).length > 0) return [];
          const station = asStation(
            stationId,
            particulars,
            screening.assignment!,
            coordinations,
            this.surveyor.ruleBook,
          );
          // An attempt that failed after reserving has left a hold, which serves again if the result is the same.
          const left = band
            .holdsOf(stationId)
            .find(
              (hold) =>
                hold.applicationId === id &&
                hold.madeForRevision === madeForRevision &&
                JSON.stringify(hold.station) === JSON.stringify(station),
            );
          holdId = left?.id ?? randomUUID();
          return left ? [] : [{ type: 'ChannelHeld', data: { holdId, applicationId: id, madeForRevision, station } }];
        });
        const criteria = unmetCriteria(screening);
        if (criteria.length === 0) return [{ type: 'ApplicationScreened', data: { screening, holdId } }];
        const deadline = filingDeadline(addDays(dayOf(at), this.policy.correctionDays));
        return [
          { type: 'ApplicationScreened', data: { screening, holdId: null } },
          { type: 'CorrectionRequested', data: { deadline, criteria } },
        ];
      },
    );
  }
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
