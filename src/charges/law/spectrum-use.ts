import type { Term } from '../../rules/calendar-of-licence.js';
import { addDays, filingDeadline, lastDayOfMonths, type Day } from '../../rules/calendar.js';

export interface ChargedYear {
  startsOn: Day;
  until: Day;
  months: number;
}

/**
 * 電波法103条の2第1項: a year runs from the licence day and from each anniversary, or the day after where there is no
 * such day. Where the term ends first, its months are counted, and a part of one counts whole.
 */
export function yearsOf(term: Term): ChargedYear[] {
  const years: ChargedYear[] = [];
  for (let startsOn = term.startsOn; startsOn <= term.expiresOn;) {
    const lastDay = lastDayOfMonths(term.startsOn, 12 * (years.length + 1));
    if (lastDay >= term.expiresOn) {
      return [...years, { startsOn, until: term.expiresOn, months: monthsCovering(startsOn, term.expiresOn) }];
    }
    years.push({ startsOn, until: lastDay, months: 12 });
    startsOn = addDays(lastDay, 1);
  }
  return years;
}

function monthsCovering(firstDay: Day, lastDay: Day): number {
  let months = 12;
  while (months > 1 && lastDayOfMonths(firstDay, months - 1) >= lastDay) months--;
  return months;
}

/** 電波法103条の2第1項: within 30 days, counting the first. That a closing day moves it is the project's reading. */
export const dueAfter = (day: Day): Day => filingDeadline(addDays(day, 29));
