import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { lastDayForCompletionNotice, longestSuspensionFrom, renewalWindowOf, termFrom } from './calendar-of-licence.js';
import { addDays, dayOf, filingDeadline, isOfficeClosed, lastDayOfMonths, monthsAfter, startOf } from './calendar.js';

const anyDay = fc.integer({ min: 0, max: 6000 }).map((days) => addDays('2026-01-01', days));

describe('days in Japan', () => {
  it('turn at 15:00 UTC', () => {
    expect(dayOf('2027-12-31T14:59:59.999Z')).toBe('2027-12-31');
    expect(dayOf('2027-12-31T15:00:00.000Z')).toBe('2028-01-01');
    expect(startOf('2028-03-01')).toBe('2028-02-29T15:00:00.000Z');
  });

  it.each([
    ['2027-01-01', 1, '2027-01-31'],
    ['2027-01-28', 1, '2027-02-27'],
    ['2027-01-29', 1, '2027-02-28'],
    ['2027-01-31', 1, '2027-02-28'],
    ['2028-01-29', 1, '2028-02-28'],
    ['2028-01-30', 1, '2028-02-29'],
    ['2028-02-29', 12, '2029-02-28'],
    ['2028-02-29', 48, '2032-02-28'],
    ['2027-03-01', 12, '2028-02-29'],
  ])('from %s, %d months end on %s', (first, months, last) => expect(lastDayOfMonths(first, months)).toBe(last));

  it('leave out the first day of a period that starts during it', () => {
    expect(monthsAfter('2027-02-28', 1)).toBe('2027-03-31');
    expect(longestSuspensionFrom('2027-11-30')).toBe('2028-02-29');
  });

  it.each([
    ['2026-12-28', '2026-12-28'],
    ['2026-12-29', '2027-01-04'],
    ['2025-01-03', '2025-01-06'],
    ['2027-05-01', '2027-05-06'],
    ['2026-09-19', '2026-09-24'],
    ['2027-03-21', '2027-03-23'],
  ])('a filing due on %s is in time until %s', (due, moved) => expect(filingDeadline(due)).toBe(moved));

  it('gives two weeks for the notice of completion', () => {
    expect(lastDayForCompletionNotice('2028-02-15')).toBe('2028-02-29');
    expect(lastDayForCompletionNotice('2026-12-16')).toBe('2027-01-04');
  });
});

describe('the term', () => {
  it.each([
    ['2027-04-01', undefined, undefined, '2032-03-31'],
    ['2028-02-29', undefined, undefined, '2033-02-28'],
    ['2027-03-01', undefined, undefined, '2032-02-29'],
    ['2027-04-01', 2029, undefined, '2029-11-30'],
    ['2029-11-30', 2024, undefined, '2029-11-30'],
    ['2029-12-01', 2039, undefined, '2034-11-30'],
    ['2027-04-01', 2029, '2028-01-01', '2028-01-01'],
    ['2027-04-01', undefined, '2040-01-01', '2032-03-31'],
  ])('from %s, common year %s, requested %s, ends on %s', (from, year, requested, to) =>
    expect(termFrom(from, year, requested).expiresOn).toBe(to),
  );

  it.each([
    ['2024-12-01', '2029-11-30', '2029-06-01', '2029-08-31'],
    ['2027-06-01', '2032-05-31', '2031-12-01', '2032-03-01'], // 29 February 2032 is a Sunday
    ['2025-08-31', '2030-08-30', '2030-03-01', '2030-05-30'],
    ['2025-04-01', '2030-03-31', '2029-10-01', '2030-01-04'],
    ['2028-12-01', '2029-11-30', '2029-06-01', '2029-10-31'],
    ['2028-11-30', '2029-11-30', '2029-06-01', '2029-08-31'],
    ['2029-09-03', '2029-11-30', '2029-09-03', '2029-10-31'],
    ['2029-11-01', '2029-11-30', '2029-11-01', '2029-11-30'],
  ])('from %s to %s is renewed from %s to %s', (startsOn, expiresOn, opensOn, closesOn) =>
    expect(renewalWindowOf({ startsOn, expiresOn })).toEqual({ opensOn, closesOn }),
  );

  it('always has a window inside it, and is never over five years', async () => {
    const property = fc.property(
      anyDay,
      fc.option(fc.integer({ min: 2020, max: 2040 }), { nil: undefined }),
      (day, year) => {
        const term = termFrom(day, year);
        const { opensOn, closesOn } = renewalWindowOf(term);
        const days = [day, opensOn, closesOn, term.expiresOn, addDays(day, 5 * 365 + 1)];
        expect(days).toEqual(days.toSorted());
        expect(closesOn === term.expiresOn || !isOfficeClosed(closesOn)).toBe(true);
      },
    );
    await fc.assert(property, { seed: 9700, numRuns: 500 });
  });
});
