import { addDays, addMonths, filingDeadline, lastDayOfMonths, monthsAfter, type Day } from './calendar.js';

export interface Term {
  startsOn: Day;
  /** The last day on which the licence is valid. */
  expiresOn: Day;
}

export interface RenewalWindow {
  opensOn: Day;
  closesOn: Day;
}

/** 電波法11条: the notice of completion is due within two weeks after the completion deadline. */
export function lastDayForCompletionNotice(completionDeadline: Day): Day {
  return filingDeadline(addDays(completionDeadline, 14));
}

/**
 * 電波法13条, 施行規則7–9条: five years at most, counting the first day. With `commonExpiryYear`, the class expires
 * together on 30 November of that year and of every fifth year from it. A request can only shorten the term.
 */
export function termFrom(startsOn: Day, commonExpiryYear?: number, requestedExpiresOn?: Day): Term {
  const limits = [lastDayOfMonths(startsOn, 60)];
  if (requestedExpiresOn) limits.push(requestedExpiresOn);
  if (commonExpiryYear !== undefined) {
    const year = Number(startsOn.slice(0, 4)) + (startsOn.slice(5) > '11-30' ? 1 : 0);
    limits.push(`${year + ((((commonExpiryYear - year) % 5) + 5) % 5)}-11-30`);
  }
  return { startsOn, expiresOn: limits.sort()[0] };
}

/** 免許手続規則18条: from 6 to 3 months before expiry; for a year or less, until 1 month before; else at once. */
export function renewalWindowOf({ startsOn, expiresOn }: Term): RenewalWindow {
  const isShortTerm = expiresOn <= lastDayOfMonths(startsOn, 12);
  const lastDay = lastDayLeaving(isShortTerm ? 1 : 3, expiresOn);
  if (lastDay < startsOn) return { opensOn: startsOn, closesOn: expiresOn };

  let opensOn = addMonths(addDays(expiresOn, 1), -6);
  if (lastDayOfMonths(opensOn, 6) < expiresOn) opensOn = addDays(opensOn, 1);
  return { opensOn: opensOn < startsOn ? startsOn : opensOn, closesOn: filingDeadline(lastDay) };
}

/** 電波法76条1項. */
export function longestSuspensionFrom(orderedOn: Day): Day {
  return monthsAfter(orderedOn, 3);
}

/** The last day after which a full `months` of the term remain. */
function lastDayLeaving(months: number, expiresOn: Day): Day {
  let day = addDays(addMonths(expiresOn, -months), 3);
  while (monthsAfter(day, months) > expiresOn) day = addDays(day, -1);
  return day;
}
