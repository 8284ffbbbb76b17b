import type { Words } from '../words.js';
import type { Units } from './numbers.js';

/** What a header says of its column besides the name. */
export interface Traits {
  unit?: string;
  /** Set on a column that holds one piece of a value, such as its unit or the minutes of an angle. */
  part?: string;
  [trait: string]: string | undefined;
}

export interface Column {
  /** Headers for it besides its name, without their unit. The first is the usual one in Japanese. */
  aliases: string[];
  required?: true;
  /** Free text, in which a dash is a dash; or a day, which is read as YYYY-MM-DD when the cell is a date. */
  holds?: 'text' | 'day';
  /** Present on a column of figures. A header that states none means the first, unless `needsUnit`. */
  units?: Units;
  needsUnit?: true;
  /** Words that may follow the name in a header, and what each says. */
  qualifiers?: Record<string, Traits>;
  /** Shorter words by which a note may mean it, as 電力. */
  subjects?: string[];
  /** Words that make it another quantity when a note or a group header uses them, as 海抜 does a mast's height. */
  contrary?: RegExp;
}

/** One kind of table: its columns by name. */
export interface Layout<Name extends string> {
  columns: Record<Name, Column>;
  /** Headers of columns that are passed over, besides running numbers and remarks. */
  ignored: readonly string[];
  /** What one row is, as 無線局 and station. */
  record: Words;
}

export interface Heading<Name extends string = string> {
  name: Name;
  column: Column;
  traits: Traits;
  index: number;
  /** As written. */
  text: string;
}

export function columnsOf<Name extends string>({ columns }: Layout<Name>): [Name, Column][] {
  return Object.entries(columns) as [Name, Column][];
}

/** The unit of a figure that states none itself. */
export function unitOf({ column: { units = {}, needsUnit }, traits }: Heading): string | undefined {
  return traits.unit ?? (needsUnit ? undefined : Object.keys(units)[0]);
}
