import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { outcomeOf, refusal } from '../../../test/support/problems.js';
import { csv, rawWorkbook, read, workbook } from '../../../test/support/tables.js';
import { EXAMPLE_INCUMBENT } from '../../forms/example-incumbent.js';
import { Problem } from '../../platform/problem.js';
import { readIncumbentsFile } from './read-incumbents.js';

// Two invented stations. 42.87° is 42°52′12″, 143.15° is 143°09′00″, 43.2525° is 43°15′09″ and 142.51° is 142°30′36″.
const TABLE = {
  識別子: ['example-tokachi', 'example-sorachi'],
  種別: ['高性能型', '高性能型'],
  免許人: ['架空河川観測機構', '架空河川観測機構'],
  局名: ['十勝（架空）', '空知（架空）'],
  都道府県: ['北海道', '北海道'],
  市区町村: ['帯広市', '帯広市'],
  緯度: [42.87, 43.2525],
  経度: [143.15, 142.51],
  '地盤高(m)': [80, 1100],
  '空中線高(m)': [30, 12],
  '中心周波数(MHz)': [9740, 9740],
  電波の型式: ['Q0N P0N', 'P0N'],
  '空中線電力(W)': [600, 10_000],
  '空中線利得(dBi)': [42, 42],
  '15度以遠利得(dBi)': [2, 2],
  '送信損失(dB)': [2, 2],
  '受信損失(dB)': [2, 2],
};
const STATIONS = [
  EXAMPLE_INCUMBENT,
  {
    ...EXAMPLE_INCUMBENT,
    id: 'example-sorachi',
    site: {
      ...EXAMPLE_INCUMBENT.site,
      name: '空知（架空）',
      latitude: 43.2525,
      longitude: 142.51,
      groundElevationM: 1100,
      antennaHeightM: 12,
    },
    emissions: [{ type: 'P0N', frequencyMhz: 9740, peakPowerW: 10_000 }],
  },
];

/** The rows of TABLE. A change gives the columns that replace one, each from its header down; `|` parts header rows. */
function rowsWith(changes = {}) {
  const columns = Object.keys({ ...TABLE, ...changes }).flatMap((name) => changes[name] ?? [[name]]);
  const names = Object.keys({ ...TABLE, ...changes }).flatMap((name) => (changes[name] ?? [0]).map(() => name));
  const height = Math.max(...columns.map(([header]) => header.split('|').length));
  const filled = columns.map(([header, ...cells], index) => [
    ...Array.from({ length: height }, (_, level) => header.split('|')[level] || undefined),
    ...(cells.length > 0 ? cells : TABLE[names[index]]),
  ]);
  return filled[0].map((_, row) => filled.map((column) => column[row]));
}
const headed = (changes) =>
  rowsWith(Object.fromEntries(Object.entries(changes).map(([name, header]) => [name, [[header]]])));
const holding = (name, ...cells) => rowsWith({ [name]: [[name, ...cells]] });
const asCsv = (rows) =>
  Buffer.from(
    rows.map((row) => row.map((cell) => `"${String(cell ?? '').replaceAll('"', '""')}"`).join(',')).join('\r\n'),
  );
const asXlsx = (rows, edit = (_sheet, _book) => {}) => workbook((add, book) => edit(add('局', rows), book));
const PLAIN = rowsWith();
const [HEADER, FIRST, SECOND] = PLAIN;
const POWER = '空中線電力(W)';
const PACKED = { 緯度: [['緯度', 42.5212, 43.1509]], 経度: [['経度', 143.09, 142.3036]] };
const angles = (qualifier, latitudes, longitudes) =>
  rowsWith({ 緯度: [[`緯度${qualifier}`, ...latitudes]], 経度: [[`経度${qualifier}`, ...longitudes]] });
const inThree = (latitude, longitude) =>
  rowsWith({
    緯度: [
      [latitude[0], 42, 43],
      [latitude[1], 52, 15],
      [latitude[2], 12, 9],
    ],
    経度: [
      [longitude[0], 143, 142],
      [longitude[1], 9, 30],
      [longitude[2], 0, 36],
    ],
  });
const EXAMPLE_ROW = ['rei', '汎用型', '○○市', '○○局', ...FIRST.slice(4)];
const numbered = (...marked) => [['項番', ...HEADER], ...marked, [1, ...FIRST], [2, ...SECOND]];

async function expectOneFault(file, row, column, cause) {
  const problem = await refusal(async () => read(await file));
  expect(problem.errors.map((error) => [error.row, error.column, error.detail])).toEqual([
    [row, column, expect.stringMatching(cause)],
  ]);
  expect(problem.errorsIn('ja')[0].detail).toMatch(/[すんい）]。$/);
}

const READABLE = {
  'a group over some headers': headed({
    都道府県: '設置場所|都道府県',
    市区町村: '|市区町村',
    緯度: '|緯度',
    経度: '|経度',
  }),
  'groups that complete a name': headed({
    '送信損失(dB)': '損失(dB)|送信',
    '受信損失(dB)': '|受信',
    '空中線利得(dBi)': '空中線|利得',
  }),
  'a row of units': rowsWith({ [POWER]: [['空中線電力|（kW）', 0.6, 10]], '地盤高(m)': [['地盤高|m']] }),
  'units said twice': headed({ '地盤高(m)': '地盤高(m)|m', 緯度: '緯度|-' }),
  'remarks that change nothing': holding('備考', 'Tokyo', '地盤高は空中線の設置地点の値。空中線高は標高からの高さ'),
  'an example marked in its name': [HEADER, EXAMPLE_ROW.with(3, '○○局（記入例）'), FIRST, SECOND],
  'a unit in the group': rowsWith({ [POWER]: [['送信装置（kW）|空中線電力', 0.6, 10]] }),
  'units above the names': (([names, ...rest]) => [
    names.map((name) => ({ 空中線電力: '(kW)', 識別子: '基本' })[name]),
    names,
    ...rest,
  ])(rowsWith({ [POWER]: [['空中線電力', 0.6, 10]] })),
  'a column for the unit': rowsWith({
    [POWER]: [
      ['空中線電力', 600, 10],
      ['単位', 'W', 'kW'],
    ],
  }),
  'marks and glosses in headers': headed({
    識別子: '識別子※1',
    種別: '②種別（必須）',
    免許人: '＊免許人名',
    局名: '4. 局名\nname',
    緯度: '緯度（世界測地系）',
    経度: '東経［度・JGD2011］',
    '地盤高(m)': '標高（単位：メートル）',
    '15度以遠利得(dBi)': '※15度以遠利得',
  }),
  'a block of particulars on top': [['免許人', '架空', '都道府県', '北海道', '区分', '新規'], [], ...PLAIN],
  'numbered columns': [HEADER, HEADER.map((_, index) => index + 1), FIRST, SECOND],
  'degrees, minutes and seconds under one header': inThree(
    ['緯度|度', '|分', '|秒'],
    ['経度（度分秒）|度', '|分', '|秒'],
  ),
  'the same in three rows of header': inThree(['位置|緯度|度', '||分', '||秒'], ['|経度|°', '||′', '||″']),
  'the same in one row': inThree(['緯度(度)', '緯度(分)', '緯度(秒)'], ['経度', '分', '秒']),
  'the same with no words for them': inThree(['緯度', '', ''], ['経度', '', '']),
  'packed angles': angles('（度分秒）', [42.5212, '43.150900'], [143.09, 'E142.3036']),
  'angles run together': angles('', [425212, '431509.0'], [1430900, 1423036]),
  'dotted angles': angles('(DMS)', ['42.52.12', '43度15分9秒'], ['143.09.00', '142.51°']),
  'packed angles by a note': [...rowsWith(PACKED), ['※緯度・経度は度分秒（DD.MMSS）で表記']],
  'names of the world datum': holding('測地系', '日本測地系２０２４', '世界測地系（測地成果2011）'),
  'a note that rules the Tokyo Datum out': [['座標は日本測地系から変換済み'], ['※日本測地系 2011 による'], ...PLAIN],
  'a unit by a note': [['一覧', '（単位：kW）'], ...rowsWith({ [POWER]: [['空中線電力', 0.6, 10]] })],
  'units by one note': [
    ...rowsWith({ [POWER]: [['空中線電力', 0.6, 10]], '中心周波数(MHz)': [['周波数', 9.74, 9.74]] }),
    ['注1 電力はkW、周波数はGHz。'],
  ],
  'a note that only quotes a figure': [...PLAIN, ['※空中線電力が10kW以上の局を含む']],
  'units in words': holding(POWER, '600ワット', '40 dBW'),
  'bandwidths before emissions': holding('電波の型式', '1M20Q0N及び３Ｍ５０ ＰＯＮ', '4M40 P0N\n2M00 P0N'),
  dittos: rowsWith({
    種別: [['種別', '高性能', '同　上']],
    免許人: [['免許人', FIRST[2], '〃']],
    '受信損失(dB)': [['受信損失', '同左', '″']],
  }),
  'breaks in names': holding('免許人', '架空河川\r\n観測機構', '架空\t河川観測機構'),
  'an example row': numbered(['（記入例）', ...EXAMPLE_ROW]),
  'an example marked in its id': [HEADER, EXAMPLE_ROW.with(0, '例）rei'), FIRST, SECOND],
  'an example marked in its remarks': [[...HEADER, '備考'], [...EXAMPLE_ROW, '記入例です'], FIRST, SECOND],
  'an example under its label': [HEADER, ['【記入例】'], EXAMPLE_ROW, FIRST, SECOND],
  'totals, sections and a second page': [
    HEADER,
    ['【道東】'],
    FIRST,
    ['小　計', '', '', '1局'],
    HEADER,
    ['道央管内'],
    SECOND,
    ['', '合計（2局）', ...Array(10).fill(''), 10_600],
    ['以下余白'],
    ['作成：架空課'],
  ],
};

describe.each([
  ['CSV', asCsv],
  ['a workbook', asXlsx],
])('%s as an office keeps it', (_format, save) => {
  it.each(Object.entries(READABLE))('is read with %s', async (_name, rows) => {
    expect(await read(await save(rows))).toEqual(STATIONS);
  });
});

describe('what a table says of its figures', () => {
  it.each([
    ['a header', headed({ 緯度: '緯度（日本測地系）' })],
    ['a group', headed({ 緯度: '位置（旧日本測地系）|緯度', 経度: '|経度' })],
    ['the title', [['既設局一覧（日本測地系）'], ...PLAIN]],
    ['a footnote', [...PLAIN, ['※', '緯度、経度は日本測地系による。']]],
    ['remarks', holding('備考', '座標は日本測地系', '旧測地系')],
  ])('converts from the Tokyo Datum named in %s', async (_name, rows) => {
    // In Hokkaido a point moves about 9″ north and 14″ west.
    for (const [index, { site }] of (await read(asCsv(rows))).entries()) {
      expect((site.latitude - STATIONS[index].site.latitude) * 3600).toBeCloseTo(8.8, 0);
      expect((site.longitude - STATIONS[index].site.longitude) * 3600).toBeCloseTo(-13.9, 0);
    }
    expect.assertions(4);
  });

  it('turns dBm into W, dBd into dBi and feet into metres', async () => {
    const rows = rowsWith({
      [POWER]: [['尖頭電力(dBm)', 57.78, 70]],
      '空中線利得(dBi)': [['空中線利得(dBd)', 39.85, '42dB']],
      '空中線高(m)': [['地上高(ft)', 100, 50]],
    });
    const [first, second] = await read(asCsv(rows));
    expect(first.emissions[0].peakPowerW).toBeCloseTo(599.79, 2);
    expect([first.antenna.gainDbi, first.site.antennaHeightM, second.emissions[0].peakPowerW]).toEqual([
      42, 30.48, 10_000,
    ]);
  });

  it('keeps decimals under 度分秒 when no row could be packed, and says so', async () => {
    const { stations, warnings } = await readIncumbentsFile(
      asCsv(angles('(度分秒)', [42.87, 43.2525], [143.15, 142.99])),
    );
    expect(stations.map(({ station }) => station.site.latitude)).toEqual([42.87, 43.2525]);
    expect(warnings).toMatchObject([
      { column: '緯度(度分秒)', message: { en: expect.stringMatching(/read as decimal/) } },
    ]);
  });

  it('warns when every decimal angle could be packed', async () => {
    const rows = [
      ...angles('', [42.5212, 43.1509], [143.0901, 142.3036]),
      FIRST.with(0, 'third').with(6, 43.1111).with(7, 142.2222),
    ];
    expect((await readIncumbentsFile(asCsv(rows))).warnings).toMatchObject([
      { message: { en: expect.stringMatching(/could be packed/) } },
    ]);
  });

  it('puts a space where Latin words were wrapped', async () => {
    expect((await read(asCsv(holding('局名', 'Mount\nKaku', 'x'))))[0].site.name).toBe('Mount Kaku');
  });

  it('reads half-width kana as CP932, and does not take EUC-JP for it', async () => {
    const text = csv({ licensee: 'ｶｸｳﾃﾞﾝﾊﾟ', name: 'ﾄｶﾁ', prefecture: '', municipality: '' });
    expect(await read(iconv.encode(text, 'cp932'))).toMatchObject([{ licensee: 'ｶｸｳﾃﾞﾝﾊﾟ', site: { name: 'ﾄｶﾁ' } }]);
    await expectOneFault(iconv.encode(text, 'euc-jp'), 2, undefined, /charset/);
  });

  it.each([
    [angles('(度分秒)', [42.5212, 43.1569], [143.09, 142.3036]), 3, '緯度(度分秒)', /60 or more/],
    [
      inThree(['緯度|度', '|分', '|秒'], ['経度|度', '|分', '|秒']).map((row, at) =>
        at === 3 ? row.with(7, '') : row,
      ),
      4,
      '緯度 度',
      /each of its cells/,
    ],
    [[...rowsWith(PACKED), ['※空知の座標は度分秒']], 4, '緯度', /空知の座標.*cannot be applied/],
    [[...PLAIN, ['※空知のみ日本測地系']], 4, '緯度', /add a column 測地系/],
    [[...PLAIN, ['※No.2は日本測地系']], 4, '緯度', /add a column 測地系/],
    [[...PLAIN, ['※日本測地系から未変換']], 4, '緯度', /add a column 測地系/],
    [[HEADER, FIRST, ['※日本測地系'], SECOND], 3, '緯度', /add a column 測地系/],
    [[...holding('局名', '十勝', '空知※1'), ['※1 日本測地系']], 4, '緯度', /add a column 測地系/],
    [[...headed({ 緯度: '緯度(世界測地系)' }), ['※座標は日本測地系']], 4, '緯度(世界測地系)', /cannot be applied/],
    [
      rowsWith({ 緯度: [['緯度(日本測地系)']], 備考: [['備考', '', 'WGS84']] }),
      3,
      '緯度(日本測地系)',
      /cannot be applied/,
    ],
    [rowsWith({ 緯度: [['緯度(日本測地系)']], 測地系: [['測地系', '', 'WGS84']] }), 3, '測地系', /another datum/],
    [headed({ 緯度: '緯度(日本測地系)', 経度: '経度(WGS84)' }), 1, '経度(WGS84)', /another datum/],
    [[...PLAIN, ['※空中線電力の単位はkW']], 4, POWER, /note that disagrees/],
    [holding('備考', '', '電力はkW'), 3, POWER, /note that disagrees/],
    [[...PLAIN, ['※空中線高は海抜']], 4, '空中線高(m)', /convert the figures/],
    [holding('空中線高(m)', 30, '18→12'), 3, '空中線高(m)', /must be a number/],
    [holding('地盤高(m)', 80, '1\n100'), 3, '地盤高(m)', /must be a number/],
    [holding(POWER, 600, '10kW以下'), 3, POWER, /not “kW以下”/],
    [holding('免許人', '同上', 'x'), 2, '免許人', /the same/],
    [numbered(['例', ...EXAMPLE_ROW]).with(2, [1, ...FIRST.with(2, '〃')]), 3, '免許人', /the same/],
    [[HEADER, HEADER.map(() => '半角で記入'), FIRST], 2, undefined, /no figures/],
    [[HEADER, ['記入例'], FIRST, SECOND], 3, undefined, /under 記入例/],
    [holding('電波の型式', 'Q0N P0N', '2M50V0N'), 3, '電波の型式', /Q0N, P0N or both/],
    [headed({ '空中線高(m)': '空中線高(mm)' }), 1, '空中線高(mm)', /not a known/],
    [headed({ '空中線高(m)': '空中線高（海抜）' }), 1, '空中線高（海抜）', /not a known/],
    [headed({ '空中線高(m)': '海抜|空中線高', 緯度: '位置|緯度', 経度: '|経度' }), 1, '海抜 空中線高', /not a known/],
  ])('refuses what is in doubt with one fault (%#)', (rows, row, column, cause) =>
    expectOneFault(asCsv(rows), row, column, cause),
  );

  it('does not pass over a station that is only begun', async () => {
    for (const begun of [['third'], ['third', '高性能型', '架空設計'], [SECOND.join(';')]]) {
      expect((await refusal(() => read(asCsv([...PLAIN, begun])))).errors[0].row).toBe(4);
    }
  });
});

const strike = { strike: true };
const set =
  (address, value, style = {}) =>
  (sheet) =>
    Object.assign(sheet.getCell(address), { value }, style);
const runs = (...list) => ({ richText: list.map(([text, font]) => ({ text, font })) });
const uncalculated = (formula) => (sheet, book) => {
  book.calcProperties.fullCalcOnLoad = true;
  set('I3', { formula, result: 0 })(sheet);
};

describe('a cell is read as it shows', () => {
  it.each(
    Object.entries({
      'a unit in its format': set('M3', 10, { numFmt: '0.0"kW"' }),
      'an escaped unit': set('M3', 10, { numFmt: 'General\\ \\k\\W' }),
      'thousands scaled away': set('M3', 10_000, { numFmt: '0.0,"kW"' }),
      'a format for each size': set('M3', 10_000, { numFmt: '[>=1000]0,"kW";0"W"' }),
      'rounding, which loses no digit': set('G3', 43.2525, { numFmt: '"北緯"0.0"度"' }),
      'marks between its digits': set('G3', 431509, { numFmt: '0"°"00"′"00"″"' }),
      'an angle kept as hours': set('H3', 142.51 / 24, { numFmt: '[h]"°"mm"′"ss"″"' }),
      'an angle typed with colons': set('G3', 43.2525 / 24, { numFmt: '[h]:mm:ss' }),
      'a ledger format': set('I3', 1100, { numFmt: '_ * #,##0_ ;_ * \\-#,##0_ ;_ * "-"_ ;_ @_ ' }),
      'an exponent': set('K3', 9740, { numFmt: '0.0E+00' }),
      'words added to text': set('D3', '空知', { numFmt: '@"（架空）"' }),
      'a struck-out figure': set('J3', runs(['18', strike], ['12', { bold: true }])),
      'a correction with an arrow': set('J3', runs(['18'], [' → 12', { bold: true }]), { font: strike }),
      'a raised footnote mark': set('J3', runs(['12'], ['1)', { vertAlign: 'superscript' }])),
      'arithmetic that was never worked out': uncalculated('(1300-100*2)/1'),
      'a merge across both losses': (sheet) => sheet.mergeCells('P3:Q3'),
      'a sheet of examples': (_sheet, book) => book.addWorksheet('記入例').addRows([HEADER, EXAMPLE_ROW]),
      'a sheet of choices': (_sheet, book) => book.addWorksheet('リスト').addRows([['日本測地系'], ['世界測地系']]),
    }),
  )('with %s', async (_name, edit) => {
    expect(await read(await asXlsx(PLAIN, edit))).toEqual(STATIONS);
  });

  it('with merged headers', async () => {
    const rows = headed({ 緯度: '位置|緯度', 経度: '|経度' });
    const file = await asXlsx(rows, (sheet) =>
      ['G1:H1', ...[...'ABCDEFIJKLMNOPQ'].map((at) => `${at}1:${at}2`)].map((range) => sheet.mergeCells(range)),
    );
    expect(await read(file)).toEqual(STATIONS);
  });

  it.each([
    ['0;▲0', -3, -3],
    ['0.0_);[Red](0.0)', -3, -3],
    ['0;[Red]0', -3, -3],
    ['0"dBi";▲0"dBi"', -3, -3],
    ['"-"0', 3, -3],
    ['0;0', -3, 3],
    ['0;-0;"-"', 0, 0],
    ['0.0,', 2500, 2.5],
  ])('with the sign and scale of %s', async (numFmt, value, shown) => {
    expect((await read(await asXlsx(PLAIN, set('O3', value, { numFmt }))))[1].antenna.gainBeyond15DegDbi).toBe(shown);
  });

  it.each([
    [uncalculated('I2+1020'), '地盤高(m)', /no saved result/],
    [set('I3', { formula: '1130-30', result: 900 }), '地盤高(m)', /stale result 900/],
    [set('I3', 1100, { font: strike }), '地盤高(m)', /struck out/],
    [set('I3', 1100, { numFmt: ';;;' }), '地盤高(m)', /format hides/],
    [set('I3', 11, { numFmt: '0%' }), '地盤高(m)', /not “%”/],
    [set('I3', runs(['10'], ['3', { vertAlign: 'superscript' }])), '地盤高(m)', /not “10³”/],
    [set('M3', 10, { numFmt: '0"MW"' }), POWER, /not “MW”/],
    [(sheet) => (sheet.getCell('G3').note = '日本測地系'), '緯度', /add a column 測地系/],
  ])('or refused (%#)', (edit, column, cause) => expectOneFault(asXlsx(PLAIN, edit), 3, column, cause));

  it('and a preview tells of every row', async () => {
    const rows = [
      ['既設局一覧'],
      [...HEADER, '備考'],
      FIRST.with(0, 'old'),
      [...FIRST, '廃止予定'],
      SECOND,
      ['合計', '', '', '2局'],
    ];
    const file = await asXlsx(rows, (sheet) => {
      sheet.getRow(3).font = strike;
      sheet.getCell('C3').font = {};
      sheet.getRow(5).hidden = true;
      sheet.getColumn('E').hidden = true;
      set('P4', 2.4, { numFmt: '0' })(sheet);
      sheet.addConditionalFormatting({
        ref: 'A3:R5',
        rules: [{ type: 'expression', formulae: ['$R3="x"'], style: { font: strike } }],
      });
    });
    const { stations, skipped, warnings } = await readIncumbentsFile(file);
    expect(stations.map(({ row, station }) => [row, station.id])).toEqual([
      [4, FIRST[0]],
      [5, SECOND[0]],
    ]);
    expect(skipped.map(({ row, reason }) => [row, reason.en])).toEqual([
      [1, 'Is a title or a note: 既設局一覧'],
      [3, 'Is struck out'],
      [6, 'Is a total'],
    ]);
    expect(warnings.map(({ row, column, stationId, message }) => [row, column, stationId, message.en])).toEqual([
      [undefined, undefined, undefined, expect.stringMatching(/conditional format on A3:R5/)],
      [4, undefined, FIRST[0], expect.stringMatching(/says 廃止/)],
      [4, '送信損失(dB)', FIRST[0], expect.stringMatching(/shows 2 but holds 2.4/)],
      [5, undefined, SECOND[0], expect.stringMatching(/row is hidden/)],
      [undefined, '都道府県', undefined, expect.stringMatching(/column is hidden/)],
    ]);
  });
});

describe('jumbles give stations or a Problem', () => {
  const jumble = (pieces, maxLength) => fc.string({ unit: fc.constantFrom(...pieces), maxLength });
  const survives = async (file) => {
    const outcome = await outcomeOf(() => read(file));
    if (outcome instanceof Problem) expect(outcome.message).not.toMatch(/damaged/);
    else expect(outcome.length).toBeLessThanOrEqual(3);
  };

  it('in 1,000 tables of headers, notes and marks', async () => {
    const words = jumble(
      [
        ...HEADER,
        ...'度分秒（）※〃は、。\n計例.1 #',
        '日本測地系',
        '度分秒',
        '単位',
        'kW',
        '同左',
        '35.3945',
        '記入例',
      ],
      4,
    );
    const edits = fc.array(fc.tuple(fc.nat(4), fc.nat(22), words), { maxLength: 5 });
    const property = fc.asyncProperty(fc.noBias(edits), (list) => {
      const rows = [...inThree(['緯度|度', '|分', '|秒'], ['経度|度', '|分', '|秒']), []];
      for (const [row, column, text] of list) rows[row][column] = text;
      return survives(asCsv(rows));
    });
    await fc.assert(property, { seed: 13, numRuns: 1000 });
  });

  it('in 400 number formats and formulas', async () => {
    const code = jumble([...'0#?.,;%@_*\\/-()hmde ', '&quot;', 'kW', 'E+', '[h]', '[Red]', '[>1]', 'General'], 8);
    const formula = fc.option(jumble([...'019.+-*/() A'], 8));
    const value = fc.oneof(fc.double(), fc.integer({ min: -9, max: 2000 }));
    const inline = (row) => row.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join('');
    const property = fc.asyncProperty(code, formula, value, async (format, text, saved) => {
      const last = `<c s="1">${text === null ? '' : `<f>${text}</f>`}<v>${saved}</v></c>`;
      const styles = `<numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs>`;
      await survives(
        await rawWorkbook(`<row>${inline(HEADER)}</row><row>${inline(FIRST.slice(0, -1))}${last}</row>`, '', styles),
      );
    });
    await fc.assert(property, { seed: 14, numRuns: 400 });
  });
});
