import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';

/** A workbook cell that holds no usable value. It matters only if its column is read. */
export interface BadCell {
  fault: string;
}

/** Text is trimmed, and an empty cell is undefined. */
export type Cell = string | number | BadCell | undefined;

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Cell[];
}

export interface Sheet {
  name: string;
  /** Those that are not empty. */
  rows: Row[];
  /** Whether the format itself says that a point is the decimal mark. */
  impliesDecimalPoint: boolean;
}

export type HeaderTest = (cells: Cell[]) => boolean;

export type OutputRow = readonly (string | number | boolean | undefined)[];
export type OutputRows = Iterable<OutputRow> | AsyncIterable<OutputRow>;

/** The header stands within this many rows that are not empty. */
export const HEADER_ROWS = 50;

export function tooManyRows(): Problem {
  return new Problem(413, `A table may hold at most ${LIMITS.importRows} rows. Split the file.`);
}

export function unreadable(detail: string, row?: number): Problem {
  return new Problem(400, `The file ${detail}.`, [{ pointer: '', detail, ...(row && { row }) }]);
}

/** Counts what one file makes the service hold. A workbook can repeat one long text in every cell at no cost. */
export class Allowance {
  private left = LIMITS.importBodyBytes;

  spend(characters: number): void {
    this.left -= characters;
    if (this.left < 0) throw new Problem(413, `A file may hold at most ${LIMITS.importBodyBytes} characters in all.`);
  }

  /** Adds a row to a sheet's rows, unless it is empty. */
  keep(rows: Row[], { number, cells }: Row): void {
    const width = cells.findLastIndex((cell) => cell !== undefined) + 1;
    if (width === 0) return;
    if (width > LIMITS.importColumns) throw tooManyColumns(number);
    if (rows.length >= LIMITS.importRows + HEADER_ROWS) throw tooManyRows();
    const kept = cells.slice(0, width);
    this.spend(kept.reduce<number>((sum, cell) => sum + (typeof cell === 'string' ? cell.length : 0), width));
    rows.push({ number, cells: kept });
  }
}

export function tooManyColumns(row: number): Problem {
  return new Problem(413, `A table may have at most ${LIMITS.importColumns} columns, and row ${row} has more.`);
}

/** A, B, … Z, AA for 0, 1, … 25, 26. */
export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
