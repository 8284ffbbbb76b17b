import { isDeepStrictEqual } from 'node:util';
import { CommandHandler } from '@nestjs/cqrs';
import { requireExaminerIfOrdered } from '../applications/acts.js';
import { coordinationsFor } from '../applications/coordinations.js';
import { checkDesignChange } from '../applications/design-change.js';
import { particularsIn } from '../applications/filing.commands.js';
import { Aggregates } from '../platform/log/aggregates.js';
import { derivedId } from '../platform/log/derived-id.js';
import { FileCommand } from '../platform/log/file-command.js';
import { invalid } from '../platform/problem.js';
import { dayOf } from '../rules/calendar.js';
import type { Particulars } from '../rules/particulars.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import type { Band } from '../spectrum/band.js';
import { isSameCandidate } from '../spectrum/proposal.js';
import { afterDeadlines, LicenceAct, requirePossible } from './acts.js';
import type { ChangeRequest, LicenceEvent } from './events.js';
import { LICENCE } from './evolve.js';
import type { Licence } from './licence.js';

/** The sections given replace those of the licence. */
export interface ChangeInput extends Partial<Omit<Particulars, 'applicant' | 'purpose' | 'communicationMatter'>> {
  channel?: number;
  swapped?: boolean;
  byOrder?: boolean;
  reason: string;
}

/** 電波法9条 before completion; 17条 (site, equipment), 19条 (frequency, power) or 71条 (by order) after it. */
export class RequestChange extends FileCommand<Licence, ChangeInput> {}

/** Gives up a change that was permitted but has not passed inspection. */
export class WithdrawChange extends LicenceAct<{ reason: string }> {
  protected readonly act = 'change-withdrawal';

  protected perform({ change }: Licence): LicenceEvent[] {
    const { applicationId, permitted, byOrder } = change!;
    requireExaminerIfOrdered(byOrder, this.context.caller);
    return [{ type: 'ChangeDropped', data: { applicationId, holdId: permitted!.holdId, reason: this.input.reason } }];
  }
}

@CommandHandler(RequestChange)
export class RequestChangeHandler {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
  ) {}

  execute({ id, input, context }: RequestChange): Promise<Licence> {
    return this.aggregates.update(LICENCE, id, context, async (before, { caller, at }) => {
      requireExaminerIfOrdered(input.byOrder, caller);
      const band = await this.ledger.read();
      return afterDeadlines(before, dayOf(at), (licence) => {
        requirePossible('changes', licence, dayOf(at));
        return [{ type: 'ChangeRequested', data: changeRequest(licence, input, band) }];
      });
    });
  }
}

function changeRequest(licence: Licence, input: ChangeInput, band: Band): ChangeRequest {
  const { channel, swapped, byOrder = false, reason, ...sections } = input;
  const { particulars: before, assignment } = licence;
  const stillKnown = before.coordinations.filter(({ stationId }) => band.stationsWithId(stationId).length > 0);
  const particulars = particularsIn({ ...before, coordinations: stillKnown, ...sections }, band, licence.id);
  const candidate = {
    channel: channel ?? assignment.channel,
    swapped: swapped ?? (channel ? false : assignment.swapped),
  };
  const keepsFrequency = isSameCandidate(assignment, candidate);
  const kind = licence.issue ? 'change' : 'design';

  if (keepsFrequency && isDeepStrictEqual(particulars, before)) {
    throw invalid([{ pointer: '', detail: 'changes nothing: give a section that differs, or another channel' }]);
  }
  if (kind === 'design') {
    checkDesignChange(before, particulars);
    if (!keepsFrequency)
      throw invalid([{ pointer: '/channel', detail: 'cannot change before completion (電波法9条2項)' }]);
  }
  // A station that moves keeps its channel where it can. One that names a channel is asking for that one alone.
  const otherwise = kind === 'design' || channel !== undefined || swapped !== undefined ? 'none' : 'any';
  return {
    applicationId: derivedId('change', licence.id, licence.revision),
    kind,
    byOrder,
    reason,
    particulars,
    coordinations: coordinationsFor(particulars, band, licence),
    preference: { ...candidate, otherwise },
  };
}
