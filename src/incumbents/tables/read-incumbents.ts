import { type IncumbentDto, parseIncumbentsInTurns, readIncumbent, toStation } from '../../forms/incumbent.dto.js';
import { Faults } from '../../platform/input/faults.js';
import { inTurns } from '../../platform/input/in-turns.js';
import { readJson } from '../../platform/input/json.js';
import type { Fault } from '../../platform/problem.js';
import { openFile } from '../../platform/tables/open-file.js';
import { readTable, type Table } from '../../platform/tables/read-table.js';
import type { Skipped, Warning } from '../../platform/tables/table.js';
import { markOf, valuesOf } from '../../platform/tables/values.js';
import type { Station } from '../../rules/station.js';
import { type ColumnName, INCUMBENTS } from './columns.js';
import { settlePositions } from './positions.js';
import { rowToIncumbent } from './row-to-incumbent.js';

export interface IncumbentsFile {
  /** `row` is as a spreadsheet numbers it or, in JSON, the place in the list from 1. */
  stations: { row: number; station: Station }[];
  skipped: Skipped[];
  warnings: (Warning & { stationId?: string })[];
}

const JSON_START = /^\s*(\[\s*[{\]]|\{\s*")/;

/** An xlsx, delimited or JSON file as it was read: all of its stations and what was passed over, or a Problem. */
export async function readIncumbentsFile(bytes: Buffer, options: { charset?: string } = {}): Promise<IncumbentsFile> {
  const file = await openFile(bytes, options.charset);
  if (typeof file !== 'string' || !JSON_START.test(file)) return readStations(await readTable(file, INCUMBENTS));
  const stations = await parseIncumbentsInTurns(readJson(file));
  return { stations: stations.map((station, index) => ({ row: index + 1, station })), skipped: [], warnings: [] };
}

export async function readIncumbents(bytes: Buffer, options: { charset?: string } = {}): Promise<Station[]> {
  return (await readIncumbentsFile(bytes, options)).stations.map(({ station }) => station);
}

async function readStations(table: Table<ColumnName>): Promise<IncumbentsFile> {
  const { header, records, skipped } = table;
  const mark = markOf(table, ['latitude', 'longitude']);
  const faults = new Faults();
  const onTokyoDatum = await settlePositions(table, faults);
  faults.throwIfAny();
  const ids = new Set<string>();
  const stations: IncumbentsFile['stations'] = [];
  const headerOf = (name: ColumnName | undefined): string | undefined =>
    header.headings.find((heading) => heading.name === name && !heading.traits.part)?.text ?? name;

  for await (const [index, record] of inTurns(records.entries())) {
    if (faults.isFull) break;
    const row = record.number;
    const refuse = (column: string | undefined, detail: Fault['detail'], pointer = ''): void =>
      faults.add({ pointer: `/${index}${pointer}`, detail, row, column });
    const values = valuesOf(record, header, mark, refuse);
    if (onTokyoDatum.has(record)) values.datum = 'Tokyo';
    const { incumbent, columnOf } = rowToIncumbent(values, (name, detail) => refuse(headerOf(name), detail));
    const ofRow = new Faults();
    const draft = readIncumbent(incumbent, '', ids, ofRow);
    for (const { pointer, detail } of ofRow.list) refuse(headerOf(columnOf(pointer)), detail, pointer);
    if (ofRow.count === 0) stations.push({ row, station: toStation(draft as IncumbentDto) });
  }
  faults.throwIfAny();

  const idByRow = new Map<number | undefined, string>(stations.map(({ row, station }) => [row, station.id]));
  const warnings = table.warnings.map((warning) =>
    idByRow.has(warning.row) ? { ...warning, stationId: idByRow.get(warning.row) } : warning,
  );
  return { stations, skipped, warnings };
}
