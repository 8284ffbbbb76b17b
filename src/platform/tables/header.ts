import { excerpt } from '../input/typed.js';
import type { Fault } from '../problem.js';
import { t, type Words } from '../words.js';
import { columnsOf, type Heading } from './layout.js';
import { type Cell, columnLetters, HEADER_ROWS, isBlank, isStruck, type Row } from './table.js';
import { keyOf, LONGEST_HEADING, type Vocabulary } from './vocabulary.js';

export interface Header<Name extends string = string> {
  rows: Row[];
  headings: Heading<Name>[];
  /** Every column that may hold something, read or not. */
  occupied: Set<number>;
  remarks: number[];
  faults: Fault[];
}

const MOST_ROWS = 4;
const MOST_CANDIDATES = 5;
const UNKNOWN = t(
  '見出しまたは単位を読み取れません。修正するか、取り込まない列であれば見出しの先頭に # を付けてください。',
  'is not a known column, or not a known unit; correct it, or put # before it to have it ignored',
);

/** A few known headings are enough, so that a header with mistakes is still found and its mistakes named. */
export function isHeaderRow<Name extends string>(cells: Cell[], vocabulary: Vocabulary<Name>): boolean {
  const texts = cells.slice(0, 1000).filter((cell) => typeof cell === 'string');
  return texts.length >= 3 && texts.filter((text) => vocabulary.meaningOf([text])).length >= 3;
}

/** The header among the first rows of a sheet. A block of particulars above it can look like one, so the best is taken. */
export function findHeader<Name extends string>(rows: Row[], vocabulary: Vocabulary<Name>): Header<Name> | undefined {
  let best: Header<Name> | undefined;
  for (let at = 0, tried = 0; at < Math.min(rows.length, HEADER_ROWS) && tried < MOST_CANDIDATES; at++) {
    if (best?.rows.includes(rows[at]) || !isHeaderRow(rows[at].cells, vocabulary)) continue;
    const header = headerAround(rows, at, vocabulary);
    if (!best || header.headings.length > 2 * best.headings.length) best = header;
    if (best.faults.length === 0) break;
    tried++;
  }
  return best;
}

function headerAround<Name extends string>(rows: Row[], at: number, vocabulary: Vocabulary<Name>): Header<Name> {
  let header = readHeader([rows[at]], vocabulary);
  for (const row of rows.slice(at + 1, at + MOST_ROWS)) {
    const taller = readHeader([...header.rows, row], vocabulary);
    if (!continues(taller)) break;
    header = taller;
  }
  const traitsIn = ({ headings }: Header): number => headings.flatMap(({ traits }) => Object.keys(traits)).length;
  for (const row of rows.slice(Math.max(0, at - 2), at).reverse()) {
    if (row.number !== header.rows[0].number - 1) break;
    const taller = readHeader([row, ...header.rows], vocabulary);
    const gained = taller.headings.length - header.headings.length;
    const isTitle = row.cells.filter((cell) => cell !== undefined).length === 1;
    const tellsMore = traitsIn(taller) > traitsIn(header) || taller.faults.length > header.faults.length;
    if (gained > 0 || (!isTitle && tellsMore && !row.cells.some(isFigure))) header = taller;
    else break;
  }
  return header;
}

/** Whether the last row is more header: no figures, and mostly words that leave their columns known. */
function continues({ rows, headings }: Header): boolean {
  const [above, { cells }] = rows.slice(-2);
  if (cells.some(isFigure) || cells.some(isStruck)) return false;
  const own = [...cells.keys()].filter((index) => !isBlank(cells[index]) && cells[index] !== above.cells[index]);
  const known = own.filter((index) => headings.some((heading) => heading.index === index));
  return known.length > 0 && 2 * known.length >= own.length;
}

export function isFigure(cell: Cell): boolean {
  return typeof cell === 'number' || (typeof cell === 'string' && /^[-+]?[\d０-９][\d０-９.,．，]*$/.test(cell));
}

function readHeader<Name extends string>(rows: Row[], vocabulary: Vocabulary<Name>): Header<Name> {
  const header: Header<Name> = { rows, headings: [], occupied: new Set(), remarks: [], faults: [] };
  const { headings, occupied } = header;
  const fault = (column: string, detail: Words): void =>
    void header.faults.push({ pointer: '', detail, row: rows[0].number, column });

  for (const [index, parts] of stacked(rows).entries()) {
    // Before the first heading, a column with none holds row numbers.
    if (parts.length > 0 || headings.length === 0) occupied.add(index);
    if (parts.length === 0 || /^[#＃]/.test(parts[0])) continue;
    const text = excerpt(parts.join(' ').replace(/[\r\n\t]+/g, ' '), LONGEST_HEADING);
    const meaning = vocabulary.meaningOf(parts) ?? partOf(headings.at(-1), index, parts, vocabulary);
    const earlier = headings.find(({ name, traits }) => name === meaning?.name && traits.part === meaning.traits.part);
    if (earlier) fault(text, t(`「${earlier.text}」の列と重複しています。`, `repeats the column ${earlier.text}`));
    else if (meaning) headings.push({ ...meaning, column: vocabulary.layout.columns[meaning.name], index, text });
    else if (parts.some((part) => vocabulary.isRemarks(part))) header.remarks.push(index);
    else if (!vocabulary.isIgnored(parts.at(-1)!) && !vocabulary.isIgnored(parts.join(''))) fault(text, UNKNOWN);
  }
  for (const [name, { required, aliases }] of columnsOf(vocabulary.layout)) {
    // A header that holds the name has been named as a fault already.
    if (header.faults.some(({ column }) => column?.includes(aliases[0]))) continue;
    const own = headings.filter((heading) => heading.name === name);
    if ((!required && own.length === 0) || own.some(({ traits }) => !traits.part)) continue;
    fault(
      name,
      t(`見出しに「${aliases[0]}」の列がありません。`, `is missing from the header (${aliases[0]} in Japanese)`),
    );
  }
  return header;
}

/** A column headed only 分 or 単位 belongs to the one on its left. */
function partOf<Name extends string>(
  left: Heading<Name> | undefined,
  index: number,
  parts: string[],
  vocabulary: Vocabulary<Name>,
): Pick<Heading<Name>, 'name' | 'traits'> | undefined {
  const meaning = left?.index === index - 1 ? vocabulary.meaningOf([left.column.aliases[0], parts.at(-1)!]) : undefined;
  return meaning?.traits.part ? meaning : undefined;
}

/** The words over each column, from the top down. */
function stacked(rows: Row[]): string[][] {
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const groups: (string | undefined)[] = [];
  return Array.from({ length: width }, (_, index) => {
    const words = rows.map(({ cells }) => wordsOf(cells[index], index));
    const parts = words.map((own, level) => {
      const lower = words.slice(level + 1).some((word) => word !== undefined && word !== own);
      if (own === undefined) return lower ? groups[level] : (groups[level] = undefined);
      // A group's name stands over its first column alone, whether its cells were merged or not.
      groups.fill(undefined, level);
      groups[level] = lower ? own : undefined;
      return own;
    });
    return [...new Set(parts.filter((part) => part !== undefined))];
  });
}

/** A column whose header is struck out is passed over. */
function wordsOf(cell: Cell, index: number): string | undefined {
  if (typeof cell === 'object') return isStruck(cell) ? '#' : columnLetters(index);
  if (isBlank(cell)) return undefined;
  const text = String(cell);
  return text.length <= LONGEST_HEADING && keyOf(text) === '' ? undefined : text;
}
