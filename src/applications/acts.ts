import { hasRole, type Caller } from '../platform/auth/caller.js';
import { conflict, Problem } from '../platform/problem.js';
import { isOpen, type Application } from './application.js';

const isScreened = (application: Application): boolean => isOpen(application) && application.status !== 'submitted';

/** When each act is possible. The names are the last parts of the acts' paths. */
const ACTS = {
  amendments: isOpen,
  coordinations: isOpen,
  rescreening: isScreened,
  // 電波法9条2項: a design change cannot alter the frequency.
  channel: (application) => isScreened(application) && application.kind !== 'design',
  conditions: isOpen,
  'correction-request': ({ status }) => status === 'needs_correction',
  grant: ({ status }) => status === 'awaiting_decision',
  refusal: isOpen,
  withdrawal: isOpen,
} satisfies Record<string, (application: Application) => boolean>;

type ActName = keyof typeof ACTS;

export function possibleActs(application: Application): string[] {
  return (Object.keys(ACTS) as ActName[]).filter((act) => ACTS[act](application));
}

export function requirePossible(act: ActName, application: Application): void {
  if (!ACTS[act](application))
    throw notPossible(act, `application is ${application.status}`, possibleActs(application));
}

export function notPossible(act: string, because: string, possible: string[]): Problem {
  return conflict(`The ${because}, so "${act}" is not possible. Possible now: ${possible.join(', ') || 'nothing'}.`, {
    possible,
  });
}

export function requireExaminerIfOrdered(byOrder: boolean | undefined, caller: Caller): void {
  if (byOrder && !hasRole(caller, 'examiner')) {
    throw new Problem(403, 'Only an examiner can make, amend or withdraw an ordered change (電波法71条).');
  }
}
