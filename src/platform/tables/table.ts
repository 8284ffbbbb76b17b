import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { t, type Words } from '../words.js';

/** A cell that holds no usable value. It matters only if its column is read. */
export interface BadCell {
  fault: Words;
  /** All of it is struck out. */
  isStruck?: true;
  /** It shows this date, which is a fault anywhere but in a column of days. */
  day?: string;
}

/** What a cell shows. Text is trimmed, and an empty cell is undefined. */
export type Cell = string | number | BadCell | undefined;

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Cell[];
  isHidden?: boolean;
  /** By column: a figure as it is shown, where the format rounds much of it away. */
  rounded?: Map<number, string>;
  /** By column: the first column of the merged cell that covers it from the left. */
  mergedFrom?: Map<number, number>;
}

/** Words beside a table, which may say how to read it. */
export interface Note {
  text: string;
  row?: number;
}

/** Something that was accepted, but that a person should look at. */
export interface Warning {
  row?: number;
  column?: string;
  message: Words;
}

export interface Skipped {
  row: number;
  reason: Words;
}

export interface Sheet {
  name: string;
  /** Those that are not empty. */
  rows: Row[];
  /** Whether the format itself says that a point is the decimal mark. */
  impliesDecimalPoint: boolean;
  hiddenColumns?: Set<number>;
  /** Text boxes and comments. */
  notes?: Note[];
  warnings?: Warning[];
}

export type HeaderTest = (cells: Cell[]) => boolean;

export type OutputRow = readonly (string | number | boolean | undefined)[];
export type OutputRows = Iterable<OutputRow> | AsyncIterable<OutputRow>;

/** The header stands within this many rows that are not empty. */
export const HEADER_ROWS = 50;

/** People fill a cell that does not apply with a dash. */
export function isBlank(cell: Cell): boolean {
  return (
    cell === undefined ||
    (typeof cell === 'string' && /^([-－−–—―ー‐ｰ─]{1,3}|[/／]|(該当)?(なし|無し)|n\/a)$/i.test(cell))
  );
}

export function isStruck(cell: Cell): boolean {
  return typeof cell === 'object' && cell.isStruck === true;
}

/** A row read as a line of prose. */
export function textOf(cells: Cell[]): string {
  return cells.filter((cell) => cell !== undefined && typeof cell !== 'object').join(' ');
}

export function tooManyRows(): Problem {
  const { importRows } = LIMITS;
  return new Problem(
    413,
    t(
      `一度に取り込める表は${importRows}行までです。ファイルを分けてください。`,
      `A table may hold at most ${importRows} rows. Split the file.`,
    ),
  );
}

export function tooManyColumns(row: number): Problem {
  const { importColumns } = LIMITS;
  return new Problem(
    413,
    t(
      `表は${importColumns}列までです。${row}行目がこれを超えています。`,
      `A table may have at most ${importColumns} columns, and row ${row} has more.`,
    ),
  );
}

/** A fault of the file as a whole. Its English follows "The file". */
export function refusedFile(status: 400 | 422, detail: Words, row?: number): Problem {
  return new Problem(status, t(detail.ja, `The file ${detail.en}.`), [{ pointer: '', detail, ...(row && { row }) }]);
}

/** Counts what one file makes the service hold. A workbook can repeat one long text in every cell at no cost. */
export class Allowance {
  private left = LIMITS.importBodyBytes;

  spend(characters: number): void {
    this.left -= characters;
    if (this.left >= 0) return;
    const most = LIMITS.importBodyBytes;
    throw new Problem(
      413,
      t(`ファイル全体の文字数は${most}字までです。`, `A file may hold at most ${most} characters in all.`),
    );
  }

  /** Adds a row to a sheet's rows, unless it is empty. */
  keep(rows: Row[], row: Row): void {
    const width = row.cells.findLastIndex((cell) => cell !== undefined) + 1;
    if (width === 0) return;
    if (width > LIMITS.importColumns) throw tooManyColumns(row.number);
    if (rows.length >= LIMITS.importRows + HEADER_ROWS) throw tooManyRows();
    const cells = row.cells.slice(0, width);
    this.spend(cells.reduce<number>((sum, cell) => sum + (typeof cell === 'string' ? cell.length : 0), width));
    rows.push({ ...row, cells });
  }
}

/** A, B, … Z, AA for 0, 1, … 25, 26. */
export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
