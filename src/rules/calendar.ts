import holidayJp from '@holiday-jp/holiday_jp';
import { Temporal } from 'temporal-polyfill';

/** A calendar day in Japan, as YYYY-MM-DD. Days compare as strings. */
export type Day = string;

/** Asia/Tokyo has kept this offset, with no summer time, since 1952. */
const TOKYO_OFFSET_MS = 9 * 3_600_000;
const DAY_MS = 24 * 3_600_000;

/** The calendar ends here: a day counted past it is this one, and so never comes. Clerks write it for "no end". */
export const LAST_DAY: Day = '9999-12-31';

const withinCalendar = (day: string): Day => (day.startsWith('+') ? LAST_DAY : day);

export function dayOf(instant: string | Date): Day {
  return new Date(new Date(instant).getTime() + TOKYO_OFFSET_MS).toISOString().slice(0, 10);
}

/** 00:00 of `day` in Japan, as a UTC instant. */
export function startOf(day: Day): string {
  return new Date(Date.parse(day) - TOKYO_OFFSET_MS).toISOString();
}

export function addDays(day: Day, days: number): Day {
  return withinCalendar(new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10));
}

/** The same day of another month, or that month's last day if it has no such day. */
export function addMonths(day: Day, months: number): Day {
  return withinCalendar(Temporal.PlainDate.from(day).add({ months }).toString());
}

/** 民法143条: a period of months ends on the day before the corresponding day, or at the month's end if it has none. */
export function lastDayOfMonths(firstDay: Day, months: number): Day {
  const corresponding = addMonths(firstDay, months);
  return corresponding.slice(8) === firstDay.slice(8) ? addDays(corresponding, -1) : corresponding;
}

/** 民法140条: a period that starts during `day` is counted from the next. */
export function monthsAfter(day: Day, months: number): Day {
  return lastDayOfMonths(addDays(day, 1), months);
}

/** 行政機関の休日に関する法律1条. The table of national holidays reaches 2050. */
export function isOfficeClosed(day: Day): boolean {
  const monthAndDay = day.slice(5);
  const isWeekend = [0, 6].includes(new Date(day).getUTCDay());
  return isWeekend || day in holidayJp.holidays || monthAndDay >= '12-29' || monthAndDay <= '01-03';
}

/** 行政機関の休日に関する法律2条: a filing deadline moves to the next working day. An expiry never does. */
export function filingDeadline(day: Day): Day {
  return day < LAST_DAY && isOfficeClosed(day) ? filingDeadline(addDays(day, 1)) : day;
}

/** A deadline further off than this was not meant as one. */
export const LONGEST_DEADLINE_YEARS = 100;

export function isTooFarOff(deadline: Day, setOn: Day): boolean {
  return deadline > addMonths(setOn, 12 * LONGEST_DEADLINE_YEARS);
}
