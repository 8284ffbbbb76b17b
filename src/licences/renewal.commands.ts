import { renewalWindowOf, termFrom } from '../rules/calendar-of-licence.js';
import { addDays, type Day } from '../rules/calendar.js';
import { LicenceAct } from './acts.js';
import { requireAfter } from './construction.commands.js';
import type { LicenceEvent } from './events.js';
import type { Licence } from './licence.js';

/** 再免許: 免許手続規則18条. */
export class RequestRenewal extends LicenceAct<{ requestedExpiresOn?: Day; reason: string }> {
  protected readonly act = 'renewal';

  protected perform({ issue }: Licence, today: Day): LicenceEvent[] {
    const { requestedExpiresOn } = this.input;
    if (requestedExpiresOn) requireAfter('/requestedExpiresOn', requestedExpiresOn, issue!.term.expiresOn);
    return [{ type: 'RenewalRequested', data: { on: today, ...this.input } }];
  }
}

/** The new term follows the old without a gap, with no provisional licence and no inspection. */
export class DecideRenewal extends LicenceAct<{ granted: boolean; reason: string; commonExpiryYear?: number }> {
  protected readonly act = 'renewal-decision';

  protected perform({ issue, renewal, conditions }: Licence, on: Day): LicenceEvent[] {
    const { granted, reason, commonExpiryYear } = this.input;
    if (!granted) return [{ type: 'RenewalRefused', data: { on, reason } }];
    const term = termFrom(addDays(issue!.term.expiresOn, 1), commonExpiryYear, renewal!.requestedExpiresOn);
    return [{ type: 'LicenceRenewed', data: { on, reason, term, renewalWindow: renewalWindowOf(term), conditions } }];
  }
}
