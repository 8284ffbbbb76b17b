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
  expect(ruleBookOn('2026-06-01', { maskOrigin: undefined }).version).toBe('2026.1');
  expect(ruleBookOn('2026-06-01', { maskOrigin: 'carrier', rangeResolution: 'at_most' }).version).toBe(
    '2026.1+mask-carrier+range-at_most',
  );
});

it('uses the oldest edition for earlier days', () => {
  expect(ruleBookOn('2020-02-29').version).toBe('2026.1');
});

it('knows no other version or reading', () => {
  expect(ruleBookByVersion('2026.1+mask-other')).toBeUndefined();
  expect(() => ruleBookOn('2026-06-01', { maskOrigin: 'other' })).toThrow('maskOrigin');
});
