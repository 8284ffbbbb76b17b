import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { outcomeOf, refusal } from '../../../test/support/problems.js';
import { describeShared, sharedJson, sharedPath } from '../../../test/support/shared.js';
import { CELLS, csv, grid, HEADER, joined, rawWorkbook, read, ROW, workbook } from '../../../test/support/tables.js';
import { EXAMPLE_INCUMBENT } from '../../forms/example-incumbent.js';
import { LIMITS } from '../../platform/limits.js';
import { Problem } from '../../platform/problem.js';

describe('delimited text', () => {
  it.each(
    Object.entries({
      'a byte-order mark': `\ufeff${csv()}`,
      CP932: iconv.encode(csv(), 'cp932'),
      'UTF-16 and tabs': iconv.encode(csv({}, '\t'), 'utf-16le', { addBOM: true }),
      'UTF-16 without a mark': iconv.encode(csv(), 'utf-16be'),
      'decimal commas': csv({ latitude: '42,87', longitude: '143,15', centreFrequencyMhz: '9.740' }, ';'),
      'thousands commas': csv({ centreFrequencyMhz: '"9,740"' }),
      'empty cells between tabs': csv({ datum: '', 備考: '', adjacentDb: '－', No: 1 }, '\t'),
      'an empty cell before others': joined(
        [
          ['datum', ...HEADER],
          ['', ...ROW],
        ],
        '\t',
      ),
      'another order and case': joined([HEADER.map((name) => name.toUpperCase()).reverse(), ROW.toReversed()]),
      'a title, empty rows and notes': `一覧, 2026; draft\n\n${joined([HEADER, [], ROW, ['※ 架空']])}${',,,\n'.repeat(1e6)}`,
      'spare numbered rows': joined([['No.', ...HEADER], [1, ...ROW], [2]]),
      'units in headers and cells': csv({
        peakPowerW: undefined,
        '空中線電力（ｋＷ）': 0.6,
        centreFrequencyMhz: '9.74 GHz',
      }),
      'a bare seconds mark': csv({ latitude: `42°52'12"` }),
      'JSON instead': `\ufeff${JSON.stringify([EXAMPLE_INCUMBENT])}`,
    }),
  )('is read with %s', async (_name, file) => {
    expect(await read(file)).toEqual([EXAMPLE_INCUMBENT]);
  });

  it('turns kW into W exactly', async () => {
    const [station] = await read(csv({ peakPowerW: '1.005kW' }));
    expect(station.emissions[0].peakPowerW).toBe(1005);
  });

  it('is read in another encoding only when told which', async () => {
    const file = iconv.encode(csv(), 'euc-jp');
    expect((await refusal(() => read(file))).message).toMatch(/charset/);
    expect(await read(file, { charset: 'EUC-JP' })).toEqual([EXAMPLE_INCUMBENT]);
    expect((await refusal(() => read(file, { charset: 'klingon' }))).status).toBe(415);
    const french = iconv.encode(csv({ licensee: 'Météo', name: 'x', prefecture: '', municipality: '' }), 'latin1');
    expect((await refusal(() => read(french))).errors).toMatchObject([{ row: 2 }]);
  });

  it.each([
    [csv({ latitude: 42, longitude: 143, peakPowerW: '1,300' }, ';'), 2, 'peakPowerW', /could mean 1300 or 1.3/],
    [csv({ gainDbi: '42,5', peakPowerW: '1.300' }, ';'), 2, 'peakPowerW', /could mean 1.3 or 1300/],
    [csv({ peakPowerW: undefined, 空中線電力: 600 }), 2, '空中線電力', /W or kW/],
    [csv({ peakPowerW: '1 MW' }), 2, 'peakPowerW', /W or kW/],
    [csv({ peakPowerW: 0 }), 2, 'peakPowerW', /greater than 0/],
    [`title\n\n${csv({ antennaHeightM: 'tall' })}`, 4, 'antennaHeightM', /number, not “tall”/],
    [csv({ centreFrequencyMhz: '' }), 2, 'centreFrequencyMhz', /required/],
    [csv({ emissions: 'Q0N F3E' }), 2, 'emissions', /Q0N, P0N or both/],
    [csv({ emissions: 'Q0N', p0nPeakPowerW: 1 }), 2, 'p0nPeakPowerW', /do not name P0N/],
    [csv({ q0nSpectrum: '5:130' }), 2, 'q0nSpectrum', /at most 120/],
    [csv({ adjacentDb: 50 }), 2, 'alternateDb', /required/],
    [csv({ datun: 'Tokyo' }), 1, 'datun', /not a known column/],
    [csv({ 緯度: 42 }), 1, '緯度', /repeats the column latitude/],
    [csv({ gainDbi: undefined }), 1, 'gainDbi', /missing/],
    [csv({ receiveLossDb: '2,5' }), 2, 'R', /no header/],
    [joined([HEADER, ROW, ROW]), 3, 'id', /repeats/],
    [joined([ROW, HEADER, ROW]), 1, undefined, /above the header/],
    [csv({ name: '"open' }), 2, undefined, /never closed/],
    ['', undefined, undefined, /no stations/],
  ])('is refused with row, column and cause (%#)', async (file, row, column, cause) => {
    const { errors } = await refusal(() => read(file));
    expect(errors.map((error) => [error.row, error.column, error.detail])).toEqual([
      [row, column, expect.stringMatching(cause)],
    ]);
  });

  it.each([
    ['rows', csv() + 'x\n'.repeat(LIMITS.importRows)],
    ['columns', `${csv()}${','.repeat(LIMITS.importColumns)}x`],
    ['cells in a row', `${csv()}${','.repeat(5e6)}x`],
  ])('is refused with too many %s', async (_name, file) => {
    expect((await refusal(() => read(file))).status).toBe(413);
  });
});

const sharedCells = (from) => `<row>${HEADER.map((_, index) => `<c t="s"><v>${from + index}</v></c>`).join('')}</row>`;
const SHEET_DATA = sharedCells(0) + sharedCells(HEADER.length);
const STRINGS = [...HEADER, ...ROW]
  .map((text) => `<si><t>${text}</t><rPh sb="0" eb="1"><t>カナ</t></rPh></si>`)
  .join('');

describe('a workbook', () => {
  it('is read with formulas, rich text, links and other sheets', async () => {
    const rows = grid({
      name: { richText: [{ text: '十勝', font: { bold: true } }, { text: '（架空）' }] },
      licensee: { text: CELLS.licensee, hyperlink: 'https://example.org/' },
      peakPowerW: { formula: '0.1*6000', result: 600.0000000000001 },
      municipality: { formula: '"帯広"&"市"', result: '帯広市' },
      備考: new Date(0),
    });
    const file = await workbook((add) => {
      add('表紙', [['一覧']]);
      add('旧', grid({ id: 'old' }), { state: 'hidden' });
      add('局', [['title'], [], ...rows]);
    });
    expect(await read(file)).toEqual([EXAMPLE_INCUMBENT]);
  });

  it('is read without the furigana that Japanese Excel adds', async () => {
    expect(await read(await rawWorkbook(SHEET_DATA, STRINGS))).toEqual([EXAMPLE_INCUMBENT]);
  });

  it('is read as it looks, with merged cells and leading zeros', async () => {
    const file = await workbook((add) => {
      const sheet = add('局', [HEADER, ROW, grid({ id: 7 })[1]]);
      sheet.getCell('A3').numFmt = '000';
      sheet.mergeCells('E2:E3');
    });
    expect((await read(file))[1]).toEqual({ ...EXAMPLE_INCUMBENT, id: '007' });
  });

  it('is refused where a cell has no usable value', async () => {
    const rows = grid({ id: new Date(0), peakPowerW: { formula: 'A1' }, gainDbi: { error: '#REF!' } });
    expect((await refusal(async () => read(await workbook((add) => add('局', rows))))).errors).toMatchObject([
      { row: 2, column: 'id', detail: expect.stringMatching(/into a date/) },
      { row: 2, column: 'peakPowerW', detail: expect.stringMatching(/no saved result/) },
      { row: 2, column: 'gainDbi', detail: expect.stringMatching(/#REF!/) },
    ]);
  });

  it('is refused when two sheets could be meant', async () => {
    const file = await workbook((add) => ['今年', '去年'].map((name) => add(name, grid())));
    expect((await refusal(() => read(file))).message).toMatch(/今年, 去年/);
  });

  it('is refused by its declared size, before it is unpacked', async () => {
    const file = await rawWorkbook(SHEET_DATA, STRINGS);
    file.writeUInt32LE(LIMITS.xlsxUnpackedBytes, file.lastIndexOf('PK\x01\x02') + 24);
    expect((await refusal(() => read(file))).status).toBe(413);
  });

  it.each([
    ['rows', '<row><c><v>1</v></c></row>'.repeat(LIMITS.importRows + 100), ''],
    ['copies of a long text', '<row><c t="s"><v>0</v></c></row>'.repeat(2000), `<si><t>${'x'.repeat(30_000)}</t></si>`],
  ])('is refused with too many %s', async (_name, sheetData, strings) => {
    expect((await refusal(async () => read(await rawWorkbook(sheetData, strings)))).status).toBe(413);
  });

  it('is refused in the old format', async () => {
    expect((await refusal(() => read(Buffer.from('d0cf11e0a1b11ae1', 'hex')))).status).toBe(415);
  });
});

describe('damaged files give stations or a Problem', () => {
  const marks = fc.constantFrom(...'",;\t\n\0.-:e9<>/', '', '""', '<c r="ZZZ1"/>', '<mergeCell ref="A1:A9"/>', '<f/>');
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.oneof(marks, fc.uint8Array({ maxLength: 3 }))), {
    minLength: 1,
    maxLength: 4,
  });
  const damage = (bytes, list) =>
    list.reduce((file, [place, cut, insert]) => {
      const at = place % file.length;
      return Buffer.concat([file.subarray(0, at), Buffer.from(insert), file.subarray(at + cut)]);
    }, Buffer.from(bytes));
  const fuzz = (numRuns, make) => {
    const property = fc.asyncProperty(fc.noBias(edits), async (list) => {
      const outcome = await outcomeOf(async () => read(await make(list)));
      expect(outcome instanceof Problem || outcome.length === 1).toBe(true);
    });
    return fc.assert(property, { seed: 6, numRuns });
  };

  it('2,000 of UTF-8', () => fuzz(2000, (list) => damage(csv({ q0nSpectrum: '5:70; 9:80' }), list)));
  it('1,000 of CP932', () => fuzz(1000, (list) => damage(iconv.encode(csv({}, ';'), 'cp932'), list)));
  it('500 of sheet XML', () => fuzz(500, (list) => rawWorkbook(damage(SHEET_DATA, list), STRINGS)));

  it('1,000 of zip, none of which is read as another station', async () => {
    const whole = await rawWorkbook(SHEET_DATA, STRINGS);
    const property = fc.asyncProperty(fc.noBias(fc.nat(whole.length - 1)), fc.nat(255), async (at, byte) => {
      const outcome = await outcomeOf(() => read(Buffer.from(whole).fill(byte, at, at + 1)));
      if (!(outcome instanceof Problem)) expect(outcome).toEqual([EXAMPLE_INCUMBENT]);
    });
    await fc.assert(property, { seed: 7, numRuns: 1000 });
  });
});

describeShared('the reference tables', () => {
  it.each(['incumbents.csv', 'incumbents-excel-ja.csv'])('%s gives four stations of the JSON list', async (file) => {
    const names = { fujinomiya: '富士宮', funabashi: '船橋', kanto: '関東', shinyokohama: '新横浜' };
    const expected = Object.entries(names).map(([key, name]) => {
      const station = sharedJson('data/stations/xrain.json').find(({ id }) => id === `xrain-${key}`);
      return { ...station, site: { ...station.site, name } };
    });
    expect(await read(readFileSync(sharedPath(`cases/${file}`)))).toEqual(expected);
  });
});
