import { describe, expect, it } from '@jest/globals';
import ExcelJS from 'exceljs';
import * as fc from 'fast-check';
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { cellText, guard } from './guard.js';
import { writeCsv } from './write-csv.js';
import { writeXlsx } from './write-xlsx.js';

it('writes CSV with a byte-order mark, CRLF and no formula', async () => {
  const row = ['=1+1', '＠x', -3.5, '007', "'=x", "'t", 'a;=b', '2031-11-30', undefined, true];
  expect((await buffer(writeCsv(['局名'], [row]))).toString()).toBe(
    `\ufeff局名\r\n'=1+1,'＠x,-3.5,'007,''=x,'t,"a;=b",2031-11-30,,true\r\n`,
  );
});

it('undoes the guard exactly', async () => {
  const text = fc.string({ unit: fc.constantFrom(..."'=+-@ 1e/a"), minLength: 1 }).filter((s) => s === s.trim());
  const property = fc.property(text, (typed) => cellText(guard(typed)) === typed && !/^[=+@-]/.test(guard(typed)));
  await fc.assert(property, { seed: 4, numRuns: 5000 });
});

it('writes a workbook that another reader opens, with text as text', async () => {
  const row = ['=1+1', -3.5, '007', '<a&"b">', true];
  const workbook = await new ExcelJS.Workbook().xlsx.load(await buffer(writeXlsx('表', ['局名'], [row])));
  expect(workbook.getWorksheet('表')!.getRow(2).values.slice(1)).toEqual(row);
});

describe.each([
  ['CSV', (rows) => writeCsv(['n'], rows)],
  ['xlsx', (rows) => writeXlsx('sheet', ['n'], rows)],
])('a stream of %s', (_name, write) => {
  it('stops drawing rows while nobody reads, and closes them when destroyed', async () => {
    const total = 500_000;
    const closed = Promise.withResolvers();
    let drawn = 0;
    function* rows() {
      try {
        while (drawn < total) yield [Math.sin(drawn++), Math.cos(drawn)];
      } finally {
        closed.resolve(drawn);
      }
    }
    const body = write(rows());
    await once(body, 'readable');
    for (let seen = -1; seen !== drawn; await setTimeout(100)) seen = drawn;
    body.destroy();
    if (drawn > 0) await closed.promise;
    expect(drawn).toBeLessThan(total / 5);
  });

  it('fails when its rows fail, so that a cut file never looks whole', async () => {
    async function* rows() {
      yield [1];
      throw new Error('store down');
    }
    await expect(buffer(write(rows()))).rejects.toThrow('store down');
  });
});
