import type { Condition } from '../applications/index.js';
import { conflict } from '../platform/problem.js';
import { t } from '../platform/words.js';
import type { PublishedTerm } from '../published/events.js';
import { codesOf } from '../published/shapes.js';
import { renewalWindowOf, termFrom, type RenewalWindow, type Term } from '../rules/calendar-of-licence.js';
import type { Day } from '../rules/calendar.js';
import type { Policy } from '../spectrum/index.js';
import type { Issue, Licence } from './licence.js';

/** What a licence and each renewal give. */
export interface NewTerm {
  on: Day;
  term: Term;
  renewalWindow: RenewalWindow;
  conditions: Condition[];
}

export function newTerm(
  { conditions }: Licence,
  { startsOn, requestedExpiresOn }: { startsOn: Day; requestedExpiresOn?: Day },
  { today, policy }: { today: Day; policy: Pick<Policy, 'commonExpiryYear'> },
): NewTerm {
  const term = termFrom(startsOn, policy.commonExpiryYear, requestedExpiresOn);
  if (term.expiresOn < today) {
    throw conflict(
      t(
        `希望された満了日（${term.expiresOn}）を過ぎているため、免許を与えられません。`,
        `The requested expiry, ${term.expiresOn}, has passed, so no term can be granted on this request.`,
      ),
    );
  }
  return { on: today, term, renewalWindow: renewalWindowOf(term), conditions };
}

export function issueAfter({ on, term, renewalWindow }: NewTerm, licenceNumber: string, before: Issue | null): Issue {
  const earlierTerms = before ? [...before.earlierTerms, before.term] : [];
  return { licenceNumber, licensedOn: on, term, earlierTerms, renewalWindow: { ...renewalWindow, announced: false } };
}

export function publishedTerm({ on, term, renewalWindow, conditions }: NewTerm): PublishedTerm & { on: Day } {
  return {
    on,
    startsOn: term.startsOn,
    expiresOn: term.expiresOn,
    renewalOpensOn: renewalWindow.opensOn,
    renewalClosesOn: renewalWindow.closesOn,
    conditionCodes: codesOf(conditions),
  };
}
