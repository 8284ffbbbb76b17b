import { CommandHandler } from '@nestjs/cqrs';
import { Aggregates, type Act } from '../platform/log/aggregates.js';
import { FileCommand } from '../platform/log/file-command.js';
import { conflict, invalid } from '../platform/problem.js';
import { dayOf, filingDeadline, type Day } from '../rules/calendar.js';
import { nameOf } from '../rules/channel-plan.js';
import { APPEAL_NOTICE, draftReasons, type RefusalReason } from '../rules/refusal.js';
import type { Candidate } from '../rules/screening-result.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import { isSameCandidate, unmetCriteria } from '../spectrum/proposal.js';
import { Surveyor, type Screening } from '../spectrum/surveyor.js';
import { requireExaminerIfOrdered, requirePossible } from './acts.js';
import { APPLICATION, isOpen, type Application } from './application.js';
import { missingNotes, ownCondition } from './conditions.js';
import type { ApplicationEvent } from './events.js';

const MOST_CONDITIONS = 50;

/** One of the ordinance's notes, by its code, or an examiner's own text. Nothing removes or edits a condition. */
export class AttachCondition extends FileCommand<Application, { note: string } | { text: string; reason: string }> {
  decide(application: Application): ApplicationEvent[] {
    const { input } = this;
    const { conditions } = application;
    if ('text' in input) {
      requirePossible('conditions', application);
      if (conditions.length >= MOST_CONDITIONS)
        throw conflict(`A grant can have ${MOST_CONDITIONS} conditions at most.`);
      return [{ type: 'ConditionAttached', data: { ...ownCondition(conditions, input.text), reason: input.reason } }];
    }
    const note = missingNotes(conditions).find(({ code }) => code === input.note);
    if (!note || !isOpen(application) || application.screeningDue || !application.assignment) return [];
    return [{ type: 'ConditionAttached', data: { ...note, reason: '電波法関係審査基準 別紙(19)-1 3' } }];
  }
}

/** For when the band has changed in the applicant's favour. */
export class ReopenScreening extends FileCommand<Application, { reason: string }> {
  decide(application: Application): ApplicationEvent[] {
    requirePossible('rescreening', application);
    return [{ type: 'ScreeningReopened', data: { reason: this.input.reason, stationIds: [] } }];
  }
}

/** 行政手続法7条. A screening sets a deadline by itself; this sets another. */
export class RequestCorrection extends FileCommand<Application, { deadline: Day; reason: string }> {
  decide(application: Application, { at }: Act): ApplicationEvent[] {
    requirePossible('correction-request', application);
    const { deadline, reason } = this.input;
    if (deadline <= dayOf(at)) throw invalid([{ pointer: '/deadline', detail: `must be after today, ${dayOf(at)}` }]);
    const { criteria } = application.correction!;
    return [{ type: 'CorrectionRequested', data: { deadline: filingDeadline(deadline), criteria, reason } }];
  }
}

export class RefuseApplication extends FileCommand<Application, { reason: string }> {
  decide(application: Application): ApplicationEvent[] {
    requirePossible('refusal', application);
    const refusal = { reason: this.input.reason, reasons: reasonsToRefuse(application), appealNotice: APPEAL_NOTICE };
    return [{ type: 'ApplicationRefused', data: refusal }];
  }
}

export class WithdrawApplication extends FileCommand<Application, { reason: string }> {
  decide(application: Application, { caller }: Act): ApplicationEvent[] {
    requirePossible('withdrawal', application);
    requireExaminerIfOrdered(application.byOrder, caller);
    return [{ type: 'ApplicationWithdrawn', data: { reason: this.input.reason } }];
  }
}

/** A screening that has been superseded gives no reasons. */
export function reasonsToRefuse({ screening, screeningDue }: Application): RefusalReason[] {
  return screening && !screeningDue ? draftReasons(screening.criteria) : [];
}

/**
 * The examiner's half of `AssignChannel`, clause (イ). It only records the choice; the saga then screens, reserves and
 * assigns as always, so a crash cannot leave a hold that no application will take up.
 */
export class ChooseChannel extends FileCommand<Application, Candidate & { reason: string }> {}

@CommandHandler(ChooseChannel)
export class ChooseChannelHandler {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
  ) {}

  execute({ id, input, context }: ChooseChannel): Promise<Application> {
    return this.aggregates.update(APPLICATION, id, context, async (application) => {
      requirePossible('channel', application);
      const proposal = { ...application, preference: { ...input, otherwise: 'none' as const } };
      return chooseChannel(input, this.surveyor.screen(proposal, await this.ledger.read()));
    });
  }
}

function chooseChannel(choice: Candidate & { reason: string }, screening: Screening): ApplicationEvent[] {
  const index = screening.candidates.findIndex((candidate) => isSameCandidate(candidate, choice));
  const { usable, blockedBy, worstMarginDb } = screening.candidates[index];
  const name = nameOf(choice).en;
  if (!usable) {
    throw conflict(`${name} is not usable: ${blockedBy.join(', ')}; ${(-worstMarginDb!).toFixed(2)} dB short.`, {
      blockedBy,
    });
  }
  const unmet = unmetCriteria(screening);
  if (unmet.length > 0)
    throw conflict(`No channel can be assigned while these criteria are not met: ${unmet.join(', ')}.`);
  const passedOver = screening.candidates
    .slice(0, index)
    .filter((candidate) => candidate.usable)
    .map(({ channel, swapped }) => ({ channel, swapped }));
  return [{ type: 'ChannelChosen', data: { ...choice, passedOver } }];
}
