import { Faults } from '../../platform/input/faults.js';
import { excerpt, looseKey } from '../../platform/input/typed.js';
import type { Table } from '../../platform/tables/read-table.js';
import { type Cell, columnLetters } from '../../platform/tables/table.js';
import { type Column, COLUMN_LIST, type ColumnName, REGISTER_COLUMNS, WATTS } from './columns.js';

interface Meaning {
  name: ColumnName;
  /** Unknown for a power whose header states none, since both W and kW are usual. */
  unit?: string;
}

export interface Heading extends Meaning {
  index: number;
  /** As written. */
  text: string;
}

export interface Header {
  headings: Map<ColumnName, Heading>;
  /** Every column that may hold something, read or not. */
  occupied: Set<number>;
}

const ANGLE_UNITS = ['°', '度', '度分秒', 'deg', 'degrees'];
const LONGEST_HEADING = 100;
const IGNORED = new Set(
  [...REGISTER_COLUMNS, 'origin', '備考', 'メモ', '番号', 'no', 'note', 'notes', 'remarks', 'comment', 'comments'].map(
    keyOf,
  ),
);
const MEANINGS = new Map(COLUMN_LIST.flatMap(([name, column]) => [...spellings(name, column)]));

function* spellings(name: ColumnName, { aliases, path, units = {} }: Column): Iterable<[string, Meaning]> {
  const [base = ''] = Object.keys(units);
  const stem = name.slice(0, name.length - base.length);
  for (const alias of [stem, ...aliases]) {
    yield [keyOf(alias), { name, unit: units === WATTS ? undefined : base }];
    const suffixes = name === 'latitude' || name === 'longitude' ? ANGLE_UNITS : Object.keys(units);
    for (const unit of suffixes) yield [keyOf(alias + unit), { name, unit }];
  }
  for (const spelling of [name + base, path?.join('.') ?? name]) yield [keyOf(spelling), { name, unit: base }];
}

function keyOf(heading: string): string {
  return looseKey(heading)
    .replace(/[()[\]【】〔〕./\p{Cf}]/gu, '')
    .replace(/^([pq])on/, '$10n');
}

function meaningOf(cell: Cell): Meaning | undefined {
  return typeof cell === 'string' && cell.length <= LONGEST_HEADING ? MEANINGS.get(keyOf(cell)) : undefined;
}

/** A few known headings are enough, so that a header with mistakes is still found and its mistakes named. */
export function isHeader(cells: Cell[]): boolean {
  return cells.filter(meaningOf).length >= 3;
}

/** More cells than any title has, and fewer than any station. */
const CELLS_OF_A_STATION = 10;

export function readHeader({ header, above }: Table): Header {
  const faults = new Faults();
  const fault = (column: string, detail: string): void =>
    faults.add({ pointer: '', detail, row: header.number, column });
  const headings = new Map<ColumnName, Heading>();
  const occupied = new Set<number>();

  for (const [index, cell] of header.cells.entries()) {
    // Before the first heading, a column with none holds row numbers.
    if (cell !== undefined || headings.size === 0) occupied.add(index);
    if (cell === undefined) continue;
    const text = typeof cell === 'object' ? columnLetters(index) : excerpt(String(cell), LONGEST_HEADING);
    const meaning = meaningOf(cell);
    const earlier = meaning && headings.get(meaning.name);
    if (earlier) fault(text, `repeats the column ${earlier.text}`);
    else if (meaning) headings.set(meaning.name, { ...meaning, index, text });
    else if (!text.startsWith('#') && !IGNORED.has(keyOf(text))) {
      fault(text, 'is not a known column, or not a known unit; correct it, or put # before it to have it ignored');
    }
  }
  for (const [name, { required, aliases }] of COLUMN_LIST) {
    if (required && !headings.has(name)) fault(name, `is missing from the header (${aliases[0]} in Japanese)`);
  }
  for (const { number, cells } of above) {
    if (cells.filter((cell) => cell !== undefined).length < CELLS_OF_A_STATION) continue;
    faults.add({ pointer: '', detail: 'looks like a station, but stands above the header', row: number });
  }
  faults.throwIfAny();
  return { headings, occupied };
}
