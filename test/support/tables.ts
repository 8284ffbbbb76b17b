import ExcelJS from 'exceljs';
import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';
import { readIncumbents } from '../../src/incumbents/tables/read-incumbents.js';

/** EXAMPLE_INCUMBENT as a row. */
export const CELLS = {
  id: 'example-tokachi',
  class: 'high_performance',
  licensee: '架空河川観測機構',
  name: '十勝（架空）',
  prefecture: '北海道',
  municipality: '帯広市',
  latitude: 42.87,
  longitude: 143.15,
  groundElevationM: 80,
  antennaHeightM: 30,
  centreFrequencyMhz: 9740,
  emissions: 'Q0N P0N',
  peakPowerW: 600,
  gainDbi: 42,
  gainBeyond15DegDbi: 2,
  transmitLossDb: 2,
  receiveLossDb: 2,
};

/** The header and one row. A change to undefined drops the column. */
export function grid(changes = {}) {
  const entries = Object.entries({ ...CELLS, ...changes }).filter(([, value]) => value !== undefined);
  return [entries.map(([name]) => name), entries.map(([, value]) => value)];
}

export const joined = (rows, delimiter = ',') => rows.map((row) => `${row.join(delimiter)}\r\n`).join('');
export const csv = (changes = {}, delimiter = ',') => joined(grid(changes), delimiter);
export const read = (file, options?) => readIncumbents(Buffer.from(file), options);
export const [HEADER, ROW] = grid();

export async function workbook(fill) {
  const book = new ExcelJS.Workbook();
  fill((name, rows, options?) => {
    const sheet = book.addWorksheet(name, options);
    sheet.addRows(rows);
    return sheet;
  }, book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** A workbook from raw XML, for what exceljs does not write. */
export function rawWorkbook(sheetData, strings = '', styles = '') {
  const link = (type, target) => `<Relationship Id="${type}" Type="x/${type}" Target="${target}"/>`;
  const parts = {
    '_rels/.rels': `<Relationships>${link('officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('worksheet', '/xl/a.xml')}${link('sharedStrings', 'b.xml')}${link('styles', 'c.xml')}</Relationships>`,
    'xl/workbook.xml': '<x:workbook><x:sheets><x:sheet name="a" r:id="worksheet"/></x:sheets></x:workbook>',
    'xl/a.xml': `<worksheet><sheetData>${sheetData}</sheetData></worksheet>`,
    'xl/b.xml': `<sst>${strings}</sst>`,
    'xl/c.xml': `<styleSheet>${styles}</styleSheet>`,
  };
  const zip = new yazl.ZipFile();
  for (const [path, xml] of Object.entries(parts)) zip.addBuffer(Buffer.from(xml), path, { mtime: new Date(2026, 0) });
  zip.end();
  return buffer(zip.outputStream);
}
