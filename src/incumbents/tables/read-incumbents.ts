import { type IncumbentDto, parseIncumbentsInTurns, readIncumbent, toStation } from '../../forms/incumbent.dto.js';
import { Faults } from '../../platform/input/faults.js';
import { inTurns } from '../../platform/input/in-turns.js';
import { readJson } from '../../platform/input/json.js';
import { LIMITS } from '../../platform/limits.js';
import { inLanguage, Problem } from '../../platform/problem.js';
import { decode } from '../../platform/tables/decode.js';
import { type DecimalMark, decimalMarkOf } from '../../platform/tables/numbers.js';
import { findTable, isWorkbook, type Table } from '../../platform/tables/read-table.js';
import { columnLetters, type Sheet } from '../../platform/tables/table.js';
import type { Words } from '../../platform/words.js';
import type { Station } from '../../rules/station.js';
import { type ColumnName, COLUMNS } from './columns.js';
import { type Heading, isHeader, readHeader } from './header.js';
import { isBlank, rowToIncumbent } from './row-to-incumbent.js';

const JSON_START = /^\s*(\[\s*[{\]]|\{\s*")/;

export interface IncumbentsFile {
  /** `row` is as a spreadsheet numbers it or, in JSON, the place in the list from 1. */
  stations: { row: number; station: Station }[];
  skipped: { row: number; reason: Words }[];
  warnings: { row?: number; column?: string; stationId?: string; message: Words }[];
}

export async function readIncumbentsFile(bytes: Buffer, options: { charset?: string } = {}): Promise<IncumbentsFile> {
  const stations = await readIncumbents(bytes, options);
  return { stations: stations.map((station, index) => ({ row: index + 1, station })), skipped: [], warnings: [] };
}

/** The stations in an xlsx, delimited or JSON file, told apart by their content. All of them, or a Problem. */
export async function readIncumbents(bytes: Buffer, options: { charset?: string } = {}): Promise<Station[]> {
  if (bytes.length > LIMITS.importBodyBytes) {
    throw new Problem(413, `A file may be at most ${LIMITS.importBodyBytes / 2 ** 20} MiB.`);
  }
  // The readers load on first use, to keep them out of the service's start-up.
  if (isWorkbook(bytes)) {
    const { readXlsx } = await import('../../platform/tables/read-xlsx.js');
    return readSheets(await readXlsx(bytes));
  }
  const text = await decode(bytes, options.charset);
  if (JSON_START.test(text)) return parseIncumbentsInTurns(readJson(text));
  const { readDelimited } = await import('../../platform/tables/read-delimited.js');
  return readSheets([await readDelimited(text, isHeader)]);
}

async function readSheets(sheets: Sheet[]): Promise<Station[]> {
  const table = findTable(sheets, isHeader);
  if (!table) throw noStations();
  const header = readHeader(table);
  const headings = [...header.headings.values()];
  // A form often has spare rows that hold only their running number.
  const rows = table.rows.filter(({ cells }) => headings.some(({ index }) => !isBlank(cells[index])));
  if (rows.length === 0) throw noStations();
  const mark = markOf(table, headings);
  const faults = new Faults();
  const ids = new Set<string>();
  const stations: Station[] = [];

  for await (const [index, { number: row, cells }] of inTurns(rows.entries())) {
    if (faults.isFull) break;
    const refuse = (name: ColumnName | undefined, detail: string, pointer = ''): void => {
      const column = name && (header.headings.get(name)?.text ?? name);
      faults.add({ pointer: `/${index}${pointer}`, detail, row, column });
    };
    const stray = cells.findIndex((cell, at) => cell !== undefined && !header.occupied.has(at));
    if (stray >= 0) {
      const detail = 'has a value but no header; if a cell holds the delimiter, put that cell in quotes';
      faults.add({ pointer: `/${index}`, detail, row, column: columnLetters(stray) });
    }
    const { incumbent, columnOf } = rowToIncumbent(cells, headings, mark, refuse);
    const ofRow = new Faults();
    const draft = readIncumbent(incumbent, '', ids, ofRow);
    for (const { pointer, detail } of ofRow.list) refuse(columnOf(pointer), inLanguage(detail, 'en'), pointer);
    if (ofRow.count === 0) stations.push(toStation(draft as IncumbentDto));
  }
  faults.throwIfAny();
  return stations;
}

function noStations(): Problem {
  const detail = 'has no stations under a header (id, class, licensee, name… or 識別子, 種別, 免許人, 局名…)';
  return new Problem(422, `The file ${detail}.`, [{ pointer: '', detail }]);
}

function markOf({ rows, impliesDecimalPoint }: Table, headings: Heading[]): DecimalMark | undefined {
  const numeric = headings.filter(
    ({ name }) => 'units' in COLUMNS[name] || name === 'latitude' || name === 'longitude',
  );
  return decimalMarkOf(
    rows.values().flatMap(({ cells }) => numeric.map(({ index }) => cells[index])),
    impliesDecimalPoint,
  );
}
