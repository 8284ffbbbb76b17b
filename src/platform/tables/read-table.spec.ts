import { expect, it } from '@jest/globals';
import { workbook } from '../../../test/support/tables.js';
import { t } from '../words.js';
import type { Layout } from './layout.js';
import { readTable } from './read-table.js';
import { markOf, valuesOf } from './values.js';

const LOANS: Layout<string> = {
  columns: {
    borrower: { aliases: ['借用者'], holds: 'text', required: true },
    lentOn: { aliases: ['貸出日'], holds: 'day', required: true },
    lengthM: { aliases: ['長さ'], units: { m: 0, cm: -2 }, required: true },
  },
  ignored: [],
  record: t('貸出', 'loan'),
};

it.each([false, true])('reads any list of columns, with dates as days (1904 system: %s)', async (date1904) => {
  const file = await workbook((add, book) => {
    book.properties.date1904 = date1904;
    const rows = [
      ['単位：cm'],
      ['借用者', '貸出日', '長さ'],
      ['架空', new Date('2027-03-31'), 250],
      ['〃', 'R9.4.1', '3m'],
      ['計', '', 550],
    ];
    add('貸出', rows).getCell('B3').numFmt = '[$-411]ggge"年"m"月"d"日"';
  });
  const table = await readTable(file, LOANS);
  const refuse = (column) => expect(column).toBeUndefined();
  expect(table.records.map((record) => valuesOf(record, table.header, markOf(table), refuse))).toEqual([
    { borrower: '架空', lentOn: '2027-03-31', lengthM: 2.5 },
    { borrower: '架空', lentOn: 'R9.4.1', lengthM: 3 },
  ]);
  expect(table.skipped.map(({ row }) => row)).toEqual([1, 5]);
});
