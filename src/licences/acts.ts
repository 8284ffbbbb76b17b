import { notPossible } from '../applications/acts.js';
import type { Act } from '../platform/log/aggregates.js';
import { FileCommand } from '../platform/log/file-command.js';
import { dayOf, type Day } from '../rules/calendar.js';
import { eventsDue } from './deadlines.js';
import type { LicenceEvent } from './events.js';
import { after } from './evolve.js';
import { statusOf, type Licence } from './licence.js';

/** There is work to complete and inspect: a new station with no design change open, or a permitted change. */
const hasWorkInHand = ({ issue, change }: Licence): boolean => (issue ? Boolean(change?.permitted) : !change);

const isInRenewalWindow = ({ issue }: Licence, today: Day): boolean =>
  issue !== null && issue.renewalWindow.opensOn <= today && today <= issue.renewalWindow.closesOn;

/** When each act is possible on a licence that has not ended. The names are the last parts of the acts' paths. */
const ACTS = {
  extension: ({ issue, completion }) => !issue && !completion,
  completion: (licence) => hasWorkInHand(licence) && !licence.completion?.awaitsInspection,
  inspections: (licence) => hasWorkInHand(licence) && licence.completion !== null,
  changes: ({ change, succession, completion }) => !change && !succession && !completion?.awaitsInspection,
  'change-withdrawal': ({ change }) => Boolean(change?.permitted),
  renewal: (licence, today) => !licence.renewal && isInRenewalWindow(licence, today),
  'renewal-decision': ({ renewal }) => renewal !== null,
  succession: ({ change, succession }) => !change && !succession,
  'succession-decision': ({ succession }) => succession !== null,
  'emission-stop': ({ emissionStop }) => !emissionStop,
  'emission-resumption': ({ emissionStop }) => emissionStop !== null,
  suspension: ({ issue, suspension }) => issue !== null && !suspension,
  restrictions: ({ restrictions }) => restrictions.length < 50,
  'restriction-lifting': ({ restrictions }) => restrictions.length > 0,
  closure: () => true,
  revocation: () => true,
} satisfies Record<string, (licence: Licence, today: Day) => boolean>;

export type ActName = keyof typeof ACTS;

export function possibleActs(licence: Licence, today: Day): ActName[] {
  return licence.ending ? [] : (Object.keys(ACTS) as ActName[]).filter((act) => ACTS[act](licence, today));
}

/** Whatever the calendar has brought about comes first, so no act can slip in between a deadline and its timer. */
export function afterDeadlines(licence: Licence, today: Day, decide: (now: Licence) => LicenceEvent[]): LicenceEvent[] {
  const due = eventsDue(licence, today);
  return [...due, ...decide(due.reduce(after, licence))];
}

export function requirePossible(act: ActName, licence: Licence, today: Day): void {
  const possible = possibleActs(licence, today);
  if (!possible.includes(act)) throw notPossible(act, `licence is ${describe(licence, act)}`, possible);
}

/** A person's act on a licence. */
export abstract class LicenceAct<Input> extends FileCommand<Licence, Input> {
  protected abstract readonly act: ActName;

  protected abstract perform(licence: Licence, today: Day): LicenceEvent[];

  decide(before: Licence, { at }: Act): LicenceEvent[] {
    const today = dayOf(at);
    return afterDeadlines(before, today, (licence) => {
      requirePossible(this.act, licence, today);
      return this.perform(licence, today);
    });
  }
}

function describe(licence: Licence, act: ActName): string {
  const { ending, issue, change, succession, completion } = licence;
  const window = act === 'renewal' && issue?.renewalWindow;
  const circumstances = [
    change && `a change ${change.permitted ? 'permitted' : 'under examination'}`,
    succession && 'a succession under examination',
    completion?.awaitsInspection && 'an inspection due',
    window && `its renewal window from ${window.opensOn} to ${window.closesOn}`,
  ].filter(Boolean);
  return statusOf(licence) + (!ending && circumstances.length > 0 ? ` with ${circumstances.join(' and ')}` : '');
}
