import { expect, it } from '@jest/globals';
import ExcelJS from 'exceljs';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { EXAMPLE_INCUMBENT } from '../src/forms/example-incumbent.js';
import { LIMITS } from '../src/platform/limits.js';
import { XLSX_TYPE } from '../src/platform/tables/write-xlsx.js';
import { openOffice } from './support/service.js';
import { describeShared, sharedPath } from './support/shared.js';
import { rawWorkbook } from './support/tables.js';

const post = ({ staff }, file, type = XLSX_TYPE) => staff.post('/v1/incumbents', file, { 'content-type': type });

it('offers a blank template, which imports once it is filled in', async () => {
  const office = await openOffice();
  expect((await office.as('applicant').get('/v1/incumbents/template')).status).toBe(403);
  const { bytes } = await office.as('examiner').get('/v1/incumbents/template');
  expect((await post(office, bytes)).body.detail).toMatch(/no stations/);

  const book = await new ExcelJS.Workbook().xlsx.load(bytes);
  const [sheet] = book.worksheets;
  expect(sheet.getCell('B2').dataValidation.formulae).toEqual(['"高性能型,汎用型,その他"']);
  const place = ['十勝（架空）', '北海道', '帯広市', '42度52分12秒', 143.15, '世界測地系', 80, 30];
  sheet.getRow(2).values = [
    'example-tokachi',
    '高性能型',
    '架空河川観測機構',
    ...place,
    9740,
    'Q0N P0N',
    600,
    42,
    2,
    2,
    2,
  ];
  expect((await post(office, Buffer.from(await book.xlsx.writeBuffer()))).status).toBe(201);
  expect(await office.staff.all('/v1/stations')).toMatchObject([EXAMPLE_INCUMBENT]);
});

it('refuses a workbook that unpacks past the limit, whatever it declares, within a heap of 64 MiB', async () => {
  const honest = await rawWorkbook(' '.repeat(LIMITS.xlsxUnpackedBytes));
  const understated = Buffer.from(honest);
  understated.writeUInt32LE(1000, understated.lastIndexOf('xl/a.xml') - 22);
  const script = `
    import { buffer } from 'node:stream/consumers';
    import { readXlsx } from '#app/platform/tables/read-xlsx';
    const { status, message } = await readXlsx(await buffer(process.stdin)).catch((problem) => problem);
    console.log(status, message);`;
  const answerTo = async (file) => {
    const run = promisify(execFile)(process.execPath, ['--max-old-space-size=64', '--input-type=module', '-e', script]);
    run.child.stdin!.end(file);
    return (await run).stdout;
  };
  expect(await answerTo(honest)).toMatch(/^413 .*at most 128 MiB/);
  expect(await answerTo(understated)).toMatch(/^400 .*too many bytes/);
});

describeShared('the tables that offices sent', () => {
  const send = (office, name) =>
    post(office, readFileSync(sharedPath(`cases/files/tables/${name}`)), name.endsWith('csv') ? 'text/csv' : XLSX_TYPE);

  it('give the stations of the reference', async () => {
    const office = await openOffice();
    expect((await send(office, 'reference.xlsx')).body).toMatchObject({ added: 2 });
    const workbooks =
      'uncalculated-formula unit-in-number-format struck-figure two-row-header dms-in-three-columns wrapped-name';
    const texts = 'packed-dms example-row ditto total-row usual-headers datum-names emission-with-bandwidth';
    for (const name of [
      ...workbooks.split(' ').map((each) => `${each}.xlsx`),
      ...texts.split(' ').map((each) => `${each}.csv`),
    ]) {
      expect([name, await send(office, name)]).toMatchObject([name, { status: 200, body: { added: 0, unchanged: 2 } }]);
    }

    await send(office, 'power-in-dbm.csv');
    const powers = (await office.staff.all('/v1/stations')).map(({ emissions }) => emissions[0].peakPowerW);
    expect([powers[0] / 1300, powers[1] / 25_000]).toEqual([expect.closeTo(1, 3), expect.closeTo(1, 3)]);
    await send(office, 'half-width-kana.csv');
    expect((await office.staff.all('/v1/stations'))[0].licensee).toBe('ｶｸｳｷｼｮｳ');
  });
});
