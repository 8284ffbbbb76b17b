import { lastDayForCompletionNotice } from '../rules/calendar-of-licence.js';
import { addDays, startOf, type Day } from '../rules/calendar.js';
import type { LicenceEvent } from './events.js';
import { after } from './evolve.js';
import type { Licence } from './licence.js';

/** Something that happens by itself at 00:00 of `on`. */
interface Deadline {
  on: Day;
  event: LicenceEvent;
}

const NO_COMPLETION_NOTICE =
  '工事落成の期限経過後2週間以内に落成の届出がなかったため（電波法11条） / No notice of completion within two weeks after the deadline (Radio Act, article 11)';
const END_OF_TERM = '免許の有効期間が満了したため（電波法13条） / The term ended (Radio Act, article 13)';

export function nextDeadline({
  ending,
  issue,
  completion,
  completionDeadline,
  ...licence
}: Licence): Deadline | undefined {
  if (ending) return undefined;
  const deadlines: Deadline[] = [];
  const add = (on: Day, event: (effectiveAt: string, on: Day) => LicenceEvent): void =>
    void deadlines.push({ on, event: event(startOf(on), on) });

  if (licence.suspension) {
    add(addDays(licence.suspension.until, 1), (effectiveAt) => ({ type: 'SuspensionEnded', data: { effectiveAt } }));
  }
  for (const { id, until } of licence.restrictions) {
    if (until) add(addDays(until, 1), (effectiveAt) => ({ type: 'RestrictionEnded', data: { id, effectiveAt } }));
  }
  if (!issue && !completion) {
    add(addDays(lastDayForCompletionNotice(completionDeadline), 1), (effectiveAt, on) => ({
      type: 'LicenceRefused',
      data: { on, reason: NO_COMPLETION_NOTICE, effectiveAt },
    }));
  }
  if (issue) {
    const { announced, ...window } = issue.renewalWindow;
    if (!announced)
      add(window.opensOn, (effectiveAt) => ({ type: 'RenewalWindowOpened', data: { ...window, effectiveAt } }));
    add(addDays(issue.term.expiresOn, 1), (effectiveAt, on) => ({
      type: 'LicenceExpired',
      data: { on, reason: END_OF_TERM, effectiveAt },
    }));
  }
  return deadlines.sort((a, b) => a.on.localeCompare(b.on))[0];
}

/** All that has fallen due by `today`, in the order that it did, however long the service was down. */
export function eventsDue(licence: Licence, today: Day): LicenceEvent[] {
  const next = nextDeadline(licence);
  return next && next.on <= today ? [next.event, ...eventsDue(after(licence, next.event), today)] : [];
}
