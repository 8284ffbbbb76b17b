import { t, type Words } from '../words.js';
import type { Header } from './header.js';
import { type Heading, unitOf } from './layout.js';
import { type DecimalMark, decimalMarkOf, readQuantity } from './numbers.js';
import type { Table } from './read-table.js';
import { type Cell, columnLetters, isBlank, type Row, textOf } from './table.js';

export type Values<Name extends string> = Partial<Record<Name, string | number>>;

const NO_HEADER = t(
  '見出しのない列に値があります。セルの中に区切り文字がある場合は、そのセルを引用符で囲んでください。',
  'has a value but no header; if a cell holds the delimiter, put that cell in quotes',
);

/** The decimal mark that the figures of a table prove. `others` are columns of figures that have no units. */
export function markOf<Name extends string>(table: Table<Name>, others: Name[] = []): DecimalMark | undefined {
  const numeric = table.header.headings.filter(({ name, column }) => column.units ?? others.includes(name));
  return decimalMarkOf(
    table.records.values().flatMap(({ cells }) => numeric.map(({ index }) => cells[index])),
    table.impliesDecimalPoint,
  );
}

/** A record by column name: figures in their column's first unit, and text on one line. `refuse` gets the header. */
export function valuesOf<Name extends string>(
  { cells }: Row,
  { headings, occupied }: Header<Name>,
  mark: DecimalMark | undefined,
  refuse: (column: string, detail: Words) => void,
): Values<Name> {
  const stray = cells.findIndex((cell, at) => cell !== undefined && !occupied.has(at));
  if (stray >= 0) refuse(columnLetters(stray), NO_HEADER);
  const values: Values<Name> = {};
  const parts = headings.filter(({ traits }) => traits.part === 'unit');
  for (const heading of headings) {
    if (heading.traits.part) continue;
    const unit = parts.find(({ name }) => name === heading.name);
    const value = valueOf(
      unit ? withUnit(cells[heading.index], cells[unit.index]) : cells[heading.index],
      heading,
      mark,
    );
    if (typeof value === 'object') refuse(heading.text, value.fault);
    else values[heading.name] = value;
  }
  return values;
}

function withUnit(figure: Cell, unit: Cell): Cell {
  if (isBlank(figure) || isBlank(unit) || typeof figure === 'object') return figure;
  return typeof unit === 'object' ? unit : textOf([figure, unit]);
}

function valueOf(cell: Cell, heading: Heading, mark: DecimalMark | undefined): Cell {
  const { holds, units } = heading.column;
  if (typeof cell === 'object') return (holds === 'day' && cell.day) || cell;
  if (cell === undefined) return undefined;
  if (holds === 'text') return onOneLine(String(cell));
  const visible = typeof cell === 'string' ? cell.replace(/\p{Cf}/gu, '').trim() || undefined : cell;
  if (visible === undefined || isBlank(visible)) return undefined;
  return units ? readQuantity(visible, units, unitOf(heading), mark) : onOneLine(String(visible));
}

/** Japanese wraps anywhere, so a break in it stands for nothing. Between Latin words it stands for a space. */
function onOneLine(text: string): string {
  if (!/[\r\n\t\v]/.test(text)) return text;
  const lines = text.split(/[\r\n\t\v]/).map((line) => line.trim());
  return lines
    .filter(Boolean)
    .reduce((joined, line) => joined + (/^[!-ɏ]{2}$/.test(joined.slice(-1) + line[0]) ? ' ' : '') + line, '');
}
