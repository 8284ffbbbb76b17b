import { conflict, invalid } from '../platform/problem.js';
import { bureauOf } from '../rules/bureaus.js';
import { renewalWindowOf, termFrom } from '../rules/calendar-of-licence.js';
import type { Day } from '../rules/calendar.js';
import { LicenceAct } from './acts.js';
import type { LicenceEvent } from './events.js';
import type { Licence } from './licence.js';

/** 電波法8条2項. */
export class ExtendCompletionDeadline extends LicenceAct<{ completionDeadline: Day; reason: string }> {
  protected readonly act = 'extension';

  protected perform({ completionDeadline }: Licence, today: Day): LicenceEvent[] {
    requireAfter('/completionDeadline', this.input.completionDeadline, [completionDeadline, today].sort()[1]);
    return [{ type: 'CompletionDeadlineExtended', data: this.input }];
  }
}

/** 電波法10条, and 18条 for a change. */
export class NotifyCompletion extends LicenceAct<{ requestedExpiresOn?: Day; reason: string }> {
  protected readonly act = 'completion';

  protected perform({ issue }: Licence, today: Day): LicenceEvent[] {
    const { requestedExpiresOn } = this.input;
    if (requestedExpiresOn && issue) {
      throw invalid([{ pointer: '/requestedExpiresOn', detail: 'must be left out: a change does not alter the term' }]);
    }
    if (requestedExpiresOn) requireAfter('/requestedExpiresOn', requestedExpiresOn, today);
    return [{ type: 'CompletionNotified', data: { on: today, ...this.input } }];
  }
}

/** A pass gives the licence (電波法12条), or puts a permitted change into effect (18条). */
export class RecordInspection extends LicenceAct<{ passed: boolean; reason: string; commonExpiryYear?: number }> {
  protected readonly act = 'inspections';

  protected perform(licence: Licence, today: Day): LicenceEvent[] {
    const { passed, reason, commonExpiryYear } = this.input;
    const inspection: LicenceEvent = { type: 'InspectionRecorded', data: { on: today, passed, reason } };
    if (!passed) return [inspection];
    if (licence.change)
      return [inspection, { type: 'ChangeTookEffect', data: { applicationId: licence.change.applicationId } }];

    const term = termFrom(today, commonExpiryYear, licence.completion!.requestedExpiresOn);
    if (term.expiresOn < today) {
      throw conflict(
        `The requested expiry, ${term.expiresOn}, has passed. Record a failure, so that a new notice can be filed.`,
      );
    }
    const { conditions } = licence;
    const issued = {
      on: today,
      licenceNumber: licenceNumberOf(licence),
      term,
      renewalWindow: renewalWindowOf(term),
      conditions,
    };
    return [inspection, { type: 'LicenceIssued', data: issued }];
  }
}

/** Bureau, station class and serial, as in A-LR-000123. The serial alone is unique; it is not consecutive. */
function licenceNumberOf({ particulars, serial }: Licence): string {
  return `${bureauOf(particulars.site.prefecture)!.code}-LR-${String(serial).padStart(6, '0')}`;
}

export function requireAfter(pointer: string, day: Day, earlier: Day): void {
  if (day <= earlier) throw invalid([{ pointer, detail: `must be after ${earlier}` }]);
}
