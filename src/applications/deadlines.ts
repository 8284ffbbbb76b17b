import { invalidAt } from '../platform/problem.js';
import { t } from '../platform/words.js';
import { isTooFarOff, LONGEST_DEADLINE_YEARS, type Day } from '../rules/calendar.js';

export function requireAfter(pointer: string, day: Day, earlier: Day): void {
  if (day <= earlier)
    throw invalidAt(pointer, t(`${earlier} より後の日付にしてください。`, `must be after ${earlier}`));
}

/** A deadline is a day that will come. */
export function requireDeadline(pointer: string, day: Day, today: Day): void {
  requireAfter(pointer, day, today);
  if (!isTooFarOff(day, today)) return;
  const years = LONGEST_DEADLINE_YEARS;
  throw invalidAt(
    pointer,
    t(
      `${years}年以内の日付にしてください。期限なしとすることはできません。`,
      `must be within ${years} years: a deadline cannot be left open`,
    ),
  );
}
