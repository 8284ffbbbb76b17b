import { expect, it } from '@jest/globals';
import { checkDigitOf, isCorporateNumber } from './corporate-number.js';

it('weighs the digits 1, 2, 1, 2… from the right', () => {
  expect(checkDigitOf('000000000001')).toBe(8);
  expect(checkDigitOf('000000000010')).toBe(7);
  expect(checkDigitOf('000000000009')).toBe(9);
});

it('takes thirteen digits led by their check digit', () => {
  expect(['7123456789012', '6123456789012', '712345678901'].map(isCorporateNumber)).toEqual([true, false, false]);
});
