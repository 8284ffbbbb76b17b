import { buffer } from 'node:stream/consumers';
import { writeXlsx } from '../../platform/tables/write-xlsx.js';
import { KNOWN_TARIFFS } from './known-tariffs.js';
import { loadTariffs, readTariffs } from './read-schedule.js';
import { Schedule } from './schedule.js';

const yenOf = (tariffs, kind, aroseOn, more = {}) =>
  new Schedule(tariffs).priceOf({ kind, aroseOn, peakPowerW: 200, ...more })?.amountYen ?? null;
const read = (...lines) => readTariffs(Buffer.from(lines.join('\n')), 'invented.csv');

describe('the known amounts', () => {
  const ON_PAPERS = { byRegisteredInspector: true };

  it.each([
    ['application', { medium: 'paper' }, 14_500, null],
    ['application', { medium: 'electronic' }, 9200, null],
    ['renewal', { medium: 'paper' }, 5500, null],
    ['renewal', { medium: 'electronic' }, 3350, null],
    ['completion_inspection', { medium: 'paper' }, 100_400, 107_300],
    ['completion_inspection', { medium: 'paper', ...ON_PAPERS }, 2550, 2700],
    ['completion_inspection', { medium: 'electronic', ...ON_PAPERS }, 2450, 2600],
    ['change_inspection', { medium: 'electronic' }, 37_300, 41_900],
    ['periodic_inspection', { peakPowerW: 10.1 }, 50_700, 56_700],
    ['periodic_inspection', { peakPowerW: 10 }, null, null],
    ['periodic_inspection', ON_PAPERS, null, null],
  ])('give %s %j as %s, and from 2026-10-01 as %s', (kind, more, before, after) => {
    const days = ['2025-09-30', '2025-10-01', '2026-09-30', '2026-10-01'];
    expect(days.map((day) => yenOf(KNOWN_TARIFFS, kind, day, more))).toEqual([null, before, before, after]);
  });
});

describe("an office's schedule", () => {
  it('adds amounts and replaces known ones, each from its day', async () => {
    const added = await read(
      '種別,適用開始日,金額,申請方法,電力上限',
      '免許申請手数料,令和8年10月1日,"11,111円",電子,',
      'application,2026-10-01,2222,,10',
      'periodic_inspection,2026-10-01,3333,,',
      'periodic_inspection,2028-10-01,4444,,',
    );
    const all = [...KNOWN_TARIFFS, ...added];
    expect([
      yenOf(all, 'application', '2027-01-01', { medium: 'electronic' }),
      yenOf(all, 'application', '2027-01-01', { medium: 'paper' }),
      yenOf(all, 'application', '2027-01-01', { medium: 'paper', peakPowerW: 10 }),
      yenOf(all, 'periodic_inspection', '2028-09-30'),
      yenOf(all, 'periodic_inspection', '2028-10-01'),
    ]).toEqual([11_111, null, 2222, 3333, 4444]);
  });

  it('may be a workbook', async () => {
    const bytes = await buffer(writeXlsx('料金', ['kind', 'from', 'amountYen'], [['renewal', '2026-10-01', 1234]]));
    expect(await readTariffs(bytes, 'invented.xlsx')).toEqual([
      { kind: 'renewal', from: '2026-10-01', amountYen: 1234, source: 'invented.xlsx' },
    ]);
  });

  it.each([
    ['renwal,2027-01-01,1,,', 'kind'],
    ['late_charge,2027-01-01,1,,', 'kind'],
    ['renewal,2027-02-30,1,,', 'from'],
    ['renewal,2027-01-01,-1,,', 'amountYen'],
    ['renewal,2027-01-01,1.5,,', 'amountYen'],
    ['renewal,2027-01-01,1,2026-12-31,', 'until'],
    ['spectrum_use,2027-01-01,1,,paper', 'medium'],
    ['renewal,2026-10-01,2,,paper', 'from'],
  ])('refuses %s, naming its line and %s', async (row, column) => {
    const reading = read('kind,from,amountYen,until,medium', 'renewal,2026-10-01,1,,', row);
    await expect(reading).rejects.toMatchObject({ errors: [{ row: 3, column }] });
  });

  it.each(['', '未定'])('refuses a row whose amount is "%s"', async (amount) => {
    const reading = read('kind,from,amountYen', `renewal,2026-10-01,${amount}`);
    await expect(reading).rejects.toMatchObject({ errors: [{ row: 2 }] });
  });

  it('must be there if it is named', async () => {
    await expect(loadTariffs('no-such-schedule.csv')).rejects.toThrow(/CHARGE_SCHEDULE_FILE no-such.*ENOENT/);
  });
});
