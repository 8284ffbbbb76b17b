import { excerpt } from '../input/typed.js';
import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { cellText } from './guard.js';
import type { Cell } from './table.js';
import type { XlsxPackage } from './xlsx-package.js';

/** What a number format changes in the meaning of a cell: a date, or the width to which zeros pad it. */
type NumberFormat = 'date' | number | undefined;

export interface Lookups {
  strings: (string | undefined)[];
  /** By style index. */
  formats: NumberFormat[];
}

const MOST_STRINGS = 40 * LIMITS.importRows;
const MOST_STYLES = 65_536;
const LONGEST_TEXT = 8 * 32_767;

/** Gathers a value or the runs of a rich text. It leaves out furigana (rPh), which Japanese Excel adds unseen. */
export class CellContent {
  private content = '';
  private inValue = false;
  private inFurigana = false;

  mark(element: string, isOpen: boolean): void {
    if (element === 'rPh') this.inFurigana = isOpen;
    else if (element === 't' || element === 'v') this.inValue = isOpen;
  }

  add(text: string): void {
    if (this.inValue && !this.inFurigana) this.content += text;
    if (this.content.length > LONGEST_TEXT) throw new Error('a cell is longer than Excel allows');
  }

  take(): string {
    const text = this.content.replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
    this.content = '';
    return text;
  }
}

export async function readSharedStrings(xlsx: XlsxPackage, path: string): Promise<Lookups['strings']> {
  const strings: Lookups['strings'] = [];
  const content = new CellContent();
  await xlsx.visit(path, {
    open: (element) => content.mark(element, true),
    text: (text) => content.add(text),
    close(element) {
      content.mark(element, false);
      if (element === 'si' && strings.push(cellText(content.take())) > MOST_STRINGS) {
        throw new Problem(413, `A workbook may hold at most ${MOST_STRINGS} different texts.`);
      }
    },
  });
  return strings;
}

export async function readNumberFormats(xlsx: XlsxPackage, path: string): Promise<NumberFormat[]> {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await xlsx.visit(path, {
    open(element, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (element === 'numFmt') custom.set(id, customFormat(formatCode.slice(0, 255)));
      if (element === 'cellXfs') inCellStyles = true;
      if (element === 'xf' && inCellStyles) formats.push(custom.has(id) ? custom.get(id) : builtInFormat(id));
      if (custom.size > MOST_STYLES || formats.length > MOST_STYLES) throw new Error('more styles than Excel allows');
    },
    close: (element) => void (inCellStyles &&= element !== 'cellXfs'),
  });
  return formats;
}

function customFormat(code: string): NumberFormat {
  if (/^00+$/.test(code)) return code.length;
  return /[ymdhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '')) ? 'date' : undefined;
}

/** 27–36 and 50–58 are the East Asian dates. */
function builtInFormat(id: number): NumberFormat {
  const isWithin = (first: number, last: number): boolean => id >= first && id <= last;
  return isWithin(14, 22) || isWithin(27, 36) || isWithin(45, 47) || isWithin(50, 58) ? 'date' : undefined;
}

export interface RawCell {
  type?: string;
  style: number;
  isFormula: boolean;
}

const DATE = { fault: 'was turned into a date or time by the spreadsheet; format the cell as text and type it again' };
const NO_RESULT = { fault: 'is a formula with no saved result; open the workbook in a spreadsheet and save it' };

export function toCell({ type, style, isFormula }: RawCell, content: string, { strings, formats }: Lookups): Cell {
  if (type === 'str' || type === 'inlineStr') return cellText(content);
  if (content === '') return isFormula ? NO_RESULT : undefined;
  if (type === 'e') return { fault: `holds the spreadsheet error ${excerpt(content)}` };
  if (type === 'b') return content === '1' ? 'TRUE' : 'FALSE';
  const value = Number(content);
  if (type === 's') {
    if (!(value in strings)) throw new Error('a cell names a text that is missing');
    return strings[value];
  }
  const format = formats[style];
  if (type === 'd' || format === 'date') return DATE;
  if (!Number.isFinite(value)) return { fault: 'holds a damaged number' };
  if (format && /^\d+$/.test(content)) return content.padStart(format, '0');
  // Excel shows 15 digits. Those after them, in a result, are the noise of binary arithmetic.
  return isFormula ? Number(value.toPrecision(15)) : value;
}
