import { dateFromSerial, format, formatColor, isValidFormat } from 'numfmt';
import { excerpt } from '../input/typed.js';
import { t } from '../words.js';
import type { BadCell, Cell } from './table.js';

export interface NumberFormat {
  code: string;
  kind: 'figure' | 'elapsed' | 'day' | 'time';
}

/** A number as a person reads it off the sheet. */
export interface Shown {
  cell: Cell;
  /** The figure on the sheet, where it is rounded by more than a hundredth. `cell` keeps every digit. */
  rounded?: string;
}

const OPTIONS = { nbsp: false, throws: false };
const FIGURE = /(?:\d[\d,]*\.?\d*|\.\d+)(?:E[+-]\d+)?/g;
/** A trailing comma divides by a thousand, and a percent sign multiplies by a hundred. */
const SCALES = [1, 1e-3, 1e-6, 1e-9, 100];
const DAYS_FROM_1900_TO_1904 = 1462;

export const DATE_FAULT = t(
  '表計算ソフトによって日付または時刻に変換されています。セルの書式を文字列にして入力し直してください。',
  'was turned into a date or time by the spreadsheet; format the cell as text and type it again',
);
const HIDDEN: BadCell = {
  fault: t(
    'セルの値が表示形式によって隠されています。表示形式を標準に戻すか、値を消してください。',
    'holds a value that its format hides; show it, or empty the cell',
  ),
};

/** Undefined for a format that shows a value as it is. */
export function numberFormat(code: string): NumberFormat | undefined {
  if (/^(General|G\/標準|@|)$/i.test(code)) return undefined;
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]|General/gi, '');
  // Surveyors keep an angle as hours, and show it with [h]°mm′ss″.
  if (/\[h/i.test(letters)) return { code, kind: 'elapsed' };
  if (/[ye]/i.test(letters) && /d/i.test(letters)) return { code, kind: 'day' };
  return { code, kind: /[ymdhs]/i.test(letters) ? 'time' : 'figure' };
}

export function showNumber(value: number, { code, kind }: NumberFormat, countsFrom1904: boolean): Shown {
  if (kind === 'time') return { cell: { fault: DATE_FAULT } };
  if (kind === 'day') return { cell: dayCell(value + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0)) };
  if (!isValidFormat(code)) return { cell: /["\\,%]/.test(code) ? unknownFormat(code) : value };
  const text = format(code, value, OPTIONS).trim();
  const figures = text.match(FIGURE) ?? [];
  // Ledgers show a nought as a dash, or as nothing.
  if (figures.length === 0) return { cell: value === 0 && /^[-－―]?$/.test(text) ? 0 : text || HIDDEN };
  if (figures.length > 1) return { cell: /\?\//.test(code) && !code.includes('"') ? value : text };
  return showFigure(value, code, text, figures[0]!);
}

/** Keeps the words around the one figure of `text`, and gives the figure back the digits that were rounded away. */
function showFigure(value: number, code: string, text: string, figure: string): Shown {
  const seen = Number(figure.replaceAll(',', ''));
  const [, decimals = '', exponent = 0] = /(?:\.(\d*))?(?:E(.*))?$/.exec(figure)!;
  const halfStep = 0.5001 * 10 ** (Number(exponent) - decimals.length);
  const scale = SCALES.find((candidate) => Math.abs(Math.abs(value) * candidate - seen) <= halfStep);
  if (scale === undefined) return { cell: text };
  const size = scale === 1 ? Math.abs(value) : Number((Math.abs(value) * scale).toPrecision(15));
  const rounded = Math.abs(size - seen) > size / 100 ? text : undefined;

  // Brackets and red ink are minus signs too.
  const isNegative = value < 0 && (seen === 0 || /[-−▲△(]/.test(text) || Boolean(formatColor(code, value, OPTIONS)));
  const [before, after] = (isNegative ? text.replace(/[-−▲△()]/g, '') : text).split(figure);
  const digits = /^0\d/.test(figure) && seen === size ? figure : String(size);
  if (!`${before}${after}`.trim() && (digits === String(size) || isNegative || digits.includes('.'))) {
    return { cell: isNegative ? -size : size, rounded };
  }
  return { cell: `${before}${isNegative ? '-' : ''}${digits}${after ?? ''}`.trim(), rounded };
}

/** A format can add to text as well, as `@"局"` does. */
export function showText(text: string, { code }: NumberFormat): Cell {
  return isValidFormat(code) ? format(code, text, OPTIONS).trim() || HIDDEN : text;
}

function dayCell(serial: number): BadCell {
  const [year, month, day] = dateFromSerial(serial).map((part) => String(part).padStart(2, '0'));
  return { fault: DATE_FAULT, day: `${year}-${month}-${day}` };
}

function unknownFormat(code: string): BadCell {
  return {
    fault: t(
      `セルの表示形式（${excerpt(code)}）を解釈できません。表示形式を標準に戻してください。`,
      `has a number format that cannot be read (${excerpt(code)}); set it to General`,
    ),
  };
}
