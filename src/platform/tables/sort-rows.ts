import type { Faults } from '../input/faults.js';
import { inTurns } from '../input/in-turns.js';
import { LIMITS } from '../limits.js';
import { t } from '../words.js';
import { resolveDittos } from './dittos.js';
import { type Header, isFigure } from './header.js';
import type { Layout } from './layout.js';
import type { Clause } from './notes.js';
import { hasPlaceholder, isNumbering, kindsUnder, marksExample, reasonFor, type RowKind } from './row-kinds.js';
import { type Note, type Row, type Sheet, type Skipped, textOf, type Warning } from './table.js';

export interface SortedRows {
  /** With their dittos resolved. */
  records: Row[];
  skipped: Skipped[];
  warnings: Warning[];
  notes: [Note, Clause['scope']][];
}

/** More than any title has, and fewer than any record. */
const [CELLS_OF_A_RECORD, FIGURES_OF_A_RECORD] = [10, 2];
const FOOTNOTE = /[※*＊]+[\d０-９]*|注[\d０-９]+/g;
const WITHDRAWN = /廃止|廃局|撤去|削除|休止|取消|取り消/;

/** Parts the records of a sheet from its titles, notes, totals and examples. */
export async function sortRows<Name extends string>(
  sheet: Sheet,
  header: Header<Name>,
  { record }: Layout<Name>,
  faults: Faults,
): Promise<SortedRows> {
  const sorted: SortedRows = { records: [], skipped: [], warnings: [...(sheet.warnings ?? [])], notes: [] };
  const { records, warnings } = sorted;
  const notes: Note[] = [...(sheet.notes ?? []), ...groupNames(header)];
  const kindOf = kindsUnder(header);
  let above: Row | undefined;
  let isUnderExampleLabel = false;

  for await (const row of inTurns(sheet.rows)) {
    if (header.rows.includes(row)) continue;
    const { number, cells } = row;
    let kind: RowKind | undefined = kindOf(row);
    if (number < header.rows[0].number && kind !== 'example' && kind !== 'struck') {
      kind = 'note';
      const detail = t(
        `見出しより上に${record.ja}らしい行があります。`,
        `looks like a ${record.en}, but stands above the header`,
      );
      if (looksLikeRecord(row)) faults.add({ pointer: '', detail, row: number });
    } else if (!kind && isUnderExampleLabel) {
      if (hasPlaceholder(row, header)) kind = 'example';
      else faults.add({ pointer: '', detail: MAY_BE_EXAMPLE, row: number });
    }
    isUnderExampleLabel = kind === 'note' && number > header.rows[0].number && marksExample(textOf(cells), false);

    if (kind) {
      sorted.skipped.push({ row: number, reason: reasonFor(kind, row) });
      if (kind === 'note') notes.push({ row: number, text: textOf(cells) });
      if (kind === 'example' || kind === 'struck') above = undefined;
      continue;
    }
    above = { ...row, cells: resolveDittos(row, above?.cells, header.headings) };
    records.push(above);
    if (!hasFigures(above, header)) faults.add({ pointer: '', detail: NO_FIGURES, row: number });
    if (warnings.length < LIMITS.warningsListed) warnings.push(...warningsOn(above, header));
    const text = textOf(header.remarks.map((index) => cells[index]));
    if (text) sorted.notes.push([{ row: number, text }, 'row']);
  }

  if (warnings.length >= LIMITS.warningsListed) warnings.push({ message: MORE_WARNINGS });
  for (const { index, text } of header.headings) {
    if (sheet.hiddenColumns?.has(index)) warnings.push({ column: text, message: HIDDEN_COLUMN });
  }
  return { ...sorted, notes: [...scoped(notes, records), ...sorted.notes] };
}

const MAY_BE_EXAMPLE = t(
  '「記入例」の直後の行です。例であれば行を、そうでなければ「記入例」の行を削除してください。',
  'stands right under 記入例; delete this row if it is the example, and otherwise that label',
);
const NO_FIGURES = t(
  '数値がなく、注記とも判断できない行です。記入を終えるか、行を削除するか、注記であれば先頭に ※ を付けてください。',
  'has no figures, and is not marked as a note; fill the row in, delete it, or put ※ before it',
);
const MORE_WARNINGS = t(
  '警告が多いため、これより後の行については省略しました。',
  'There are many warnings. Those on later rows are left out.',
);
const HIDDEN_COLUMN = t('非表示の列ですが、取り込みの対象です。', 'The column is hidden, and is read all the same.');

/** A row of hints, a second header or a stray word would otherwise be a fault in each of its columns. */
function hasFigures({ cells }: Row, { headings }: Header): boolean {
  const figures = headings.filter(({ column }) => column.units);
  return (
    figures.length === 0 ||
    figures.some(({ index }) => typeof cells[index] === 'object' || /[\d０-９]/.test(String(cells[index])))
  );
}

function looksLikeRecord({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== undefined);
  return (
    filled.length >= CELLS_OF_A_RECORD && filled.filter(isFigure).length >= FIGURES_OF_A_RECORD && !isNumbering(cells)
  );
}

/** The upper rows of a header can say as much as a note: 位置は日本測地系による. */
function groupNames({ rows }: Header): Note[] {
  return rows
    .slice(0, -1)
    .flatMap(({ number, cells }) => cells.map((cell) => ({ row: number, text: textOf([cell]) })))
    .filter(({ text }) => /は|測地系|度分秒/.test(text));
}

/** A note among the records, or one whose mark a record bears, speaks of some rows only. */
function scoped(notes: Note[], records: Row[]): SortedRows['notes'] {
  const footnotes = notes.map(({ text }) => text.slice(0, 8).match(FOOTNOTE)?.[0]);
  const borne = new Set(
    footnotes.some(Boolean) ? records.flatMap(({ cells }) => textOf(cells).match(FOOTNOTE) ?? []) : [],
  );
  return notes.map((note, index) => {
    const { row = 0 } = note;
    const isAmong = records.length > 0 && row >= records[0].number && row <= records.at(-1)!.number;
    return [note, isAmong || borne.has(footnotes[index]!) ? 'some' : 'table'];
  });
}

function* warningsOn(record: Row, header: Header): Iterable<Warning> {
  const { number: row, cells, isHidden, rounded } = record;
  if (isHidden)
    yield { row, message: t('非表示の行ですが、取り込みの対象です。', 'The row is hidden, and is read all the same.') };
  if (hasPlaceholder(record, header)) {
    yield {
      row,
      message: t(
        '「○○」などを含みます。記入例ではないか確認してください。',
        'The row has a placeholder such as ○○. Is it an example?',
      ),
    };
  }
  const asides = [...cells.slice(0, header.headings[0].index), ...header.remarks.map((index) => cells[index])];
  const word = WITHDRAWN.exec(textOf(asides))?.[0];
  if (word)
    yield {
      row,
      message: t(
        `「${word}」と記載されていますが、取り込みの対象です。`,
        `The row says ${word}, and is read all the same.`,
      ),
    };
  for (const { index, text } of rounded ? header.headings : []) {
    const [shown, held] = [rounded!.get(index), textOf([cells[index]])];
    if (!shown) continue;
    const message = t(
      `表示は ${shown} ですが、セルの値 ${held} を読み取りました。`,
      `The cell shows ${shown} but holds ${held}, which is what was read.`,
    );
    yield { row, column: text, message };
  }
}
