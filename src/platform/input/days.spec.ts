import { expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { readDay } from './days.js';
import { day } from './scalars.js';
import { isCalendarDay, searchable } from './typed.js';

it.each([
  '令和9年3月31日',
  'R9.3.31',
  '2027/3/31',
  '2027年3月31日',
  'ｒ０９／０３／３１',
  '㋿９年３月３１日',
  '令 9. 3.31',
  '令和 9 年 3 月 31 日（水）',
  '令和九年三月三十一日',
  '二〇二七年三月三一日水曜日',
  '2027.03.31',
  '2027-3-31',
  '20270331',
])('reads %s', (typed) => expect(day.tidy!(typed)).toBe('2027-03-31'));

it.each([
  ['令和元年5月1日', '2019-05-01'],
  ['H31.4.30', '2019-04-30'],
  ['㍻元年1月8日', '1989-01-08'],
  ['昭和六十四年一月七日', '1989-01-07'],
  ['令和十年十月二十日', '2028-10-20'],
])('reads %s as %s', (typed, expected) => expect(readDay(typed)).toBe(expected));

it.each([
  ['平成31年5月1日', /平成 runs from 1989-01-08 to 2019-04-30/],
  ['R1.4.30', /令和 runs from 2019-05-01$/],
  ...['R9.2.29', '9.3.31', '3/31/2027', '2027/3-31', '2027年3月', '2027年3月31日(木)', '2027/3/3 1'].map((typed) => [
    typed,
    /real date/,
  ]),
])('refuses %s', (typed, cause) => {
  expect(day.fault(day.tidy!(typed))).toMatchObject({ en: expect.stringMatching(cause) });
});

it('reads 2,000 days as ICU writes them in 和暦', async () => {
  const wareki = new Intl.DateTimeFormat('ja-JP-u-ca-japanese', { dateStyle: 'full', timeZone: 'UTC' });
  const dates = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
  const property = fc.property(
    fc.noBias(dates),
    (date) => readDay(wareki.format(date)) === date.toISOString().slice(0, 10),
  );
  await fc.assert(property, { seed: 3, numRuns: 2000 });
});

it('gives a real day or nothing for 10,000 jumbles', async () => {
  const part = fc.string({ unit: fc.constantFrom(...'0139十元三〇 '), maxLength: 2 });
  const mark = fc.constantFrom(...'年月日./-');
  const texts = fc.tuple(
    fc.constantFrom('R', '平成', '20', ''),
    part,
    mark,
    part,
    mark,
    part,
    fc.constantFrom('', '日'),
  );
  const property = fc.property(texts, (parts) => isCalendarDay(readDay(parts.join('')) ?? '2000-01-01'));
  await fc.assert(property, { seed: 4, numRuns: 10_000 });
});

it('searches ～ and 〜 alike, but keeps the long vowel apart from a dash', () => {
  expect(searchable('架空～Ａ－１')).toBe(searchable('架空〜a−1'));
  expect(searchable('レーダー')).not.toBe(searchable('レ－ダ－'));
});
