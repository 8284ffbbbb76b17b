import { expect, it } from '@jest/globals';
import { MASK_ORIGINS, RANGE_RESOLUTIONS } from './readings.js';
import { ruleBookByVersion, ruleBookOn } from './rule-book.js';

it('finds the book of every choice of readings by its version', () => {
  for (const maskOrigin of MASK_ORIGINS) {
    for (const rangeResolution of RANGE_RESOLUTIONS) {
      const book = ruleBookOn('2026-06-01', { maskOrigin, rangeResolution });
      expect(book.readings).toEqual({ maskOrigin, rangeResolution });
      expect(ruleBookByVersion(book.version)).toEqual(JSON.parse(JSON.stringify(book)));
    }
  }
});

it('names only the readings that differ from the default', () => {
  expect(ruleBookOn('2026-06-01', { maskOrigin: undefined }).version).toBe('2026.2');
  expect(ruleBookOn('2026-06-01', { maskOrigin: 'carrier', rangeResolution: 'at_most' }).version).toBe(
    '2026.2+mask-carrier+range-at_most',
  );
});

it.each(['2020-02-29', '2026-01-01', '2040-12-31'])('judges a new screening on %s by the second edition', (day) => {
  expect(ruleBookOn(day)).toMatchObject({ edition: 2, version: '2026.2' });
});

it('keeps the first edition for the screenings that cite it', () => {
  expect(ruleBookByVersion('2026.1+mask-carrier')).toMatchObject({ edition: 1, readings: { maskOrigin: 'carrier' } });
});

it('knows no other version or reading', () => {
  expect(ruleBookByVersion('2026.2+mask-other')).toBeUndefined();
  expect(() => ruleBookOn('2026-06-01', { maskOrigin: 'other' })).toThrow('maskOrigin');
});
