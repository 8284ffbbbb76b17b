import { t } from '../words.js';
import { type Heading, unitOf } from './layout.js';
import type { Cell, Row } from './table.js';

const ABOVE = String.raw`[〃々仝″"＂”“゛ヾ↑]|′′|’’|同|同\s?上|同前|[上前](記|行)?[にと]同じ|ditto|do\.|same as above`;
const LEFT = String.raw`←|同\s?左|左記?[にと]同じ`;
const DITTO = new RegExp(`^[(（]?(?:(${ABOVE})|${LEFT})[)）]?$`, 'i');

const NOTHING_THERE = {
  fault: t(
    '「同上」「〃」などが指す値を特定できません。値をそのまま入力してください。',
    'says “the same”, but there is no one value for it to repeat; write the value out',
  ),
};

/** Text that really is 〃 or 同上 is exported behind an apostrophe, so that it comes back as itself. */
export function guardDitto(text: string): string {
  return DITTO.test(text.replace(/^'+/, '')) ? `'${text}` : text;
}

/**
 * The cells of a record with each ditto, and each cell merged from the left, replaced by what it repeats.
 * `above` is the record over it, already resolved. There is none under an example or a struck-out row.
 */
export function resolveDittos(row: Row, above: Cell[] | undefined, headings: Heading[]): Cell[] {
  const cells = [...row.cells];
  const fromLeft = (heading: Heading, index: number): Cell => {
    const left = headings.find((other) => other.index === index);
    return left && heading.column.units && unitOf(left) === unitOf(heading) ? cells[index] : undefined;
  };
  for (const heading of headings) {
    const { index } = heading;
    const cell = cells[index];
    if (row.mergedFrom?.has(index)) cells[index] = fromLeft(heading, row.mergedFrom.get(index)!);
    if (typeof cell !== 'string' || /^\d/.test(cell)) continue;
    const ditto = DITTO.exec(cell);
    if (ditto) cells[index] = (ditto[1] ? above?.[index] : fromLeft(heading, index - 1)) ?? NOTHING_THERE;
    else if (cell.startsWith("'") && guardDitto(cell) !== cell) cells[index] = cell.slice(1);
  }
  return cells;
}
