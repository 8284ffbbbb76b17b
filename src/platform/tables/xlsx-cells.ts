import { excerpt } from '../input/typed.js';
import { t } from '../words.js';
import { arithmetic } from './arithmetic.js';
import { DATE_FAULT, type Shown, showNumber, showText } from './number-format.js';
import type { BadCell, Cell } from './table.js';
import type { Style, Styles } from './xlsx-styles.js';
import { plainText, type RichText, standingText, STRUCK } from './xlsx-text.js';

/** What the cells of every sheet depend on. */
export interface Workbook {
  strings: RichText[];
  styles: Styles;
  countsFrom1904: boolean;
  /** A program that cannot calculate saves a nought for each result, and asks the spreadsheet to work them out. */
  awaitsCalculation: boolean;
}

export interface RawCell {
  type?: string;
  style: number;
  /** Empty in a cell that shares the formula of another. */
  formula?: string;
  hasValue?: boolean;
}

const NO_RESULT: BadCell = {
  fault: t(
    '数式の計算結果が保存されていません。表計算ソフトで開いて再計算し、保存し直してください。',
    'is a formula with no saved result; open the workbook in a spreadsheet, recalculate and save it',
  ),
};

export function showCell(raw: RawCell, content: RichText, workbook: Workbook): Shown {
  const style = workbook.styles.ofCells[raw.style] ?? {};
  if (raw.type === 'inlineStr') return { cell: textCell(content, style) };
  const saved = plainText(content);
  if (raw.type === 's' && saved !== '') {
    const text = workbook.strings[Number(saved)];
    if (text === undefined) throw new Error('a cell names a text that is missing');
    return { cell: textCell(text, style) };
  }
  const value = raw.formula === undefined ? savedValue(raw, saved) : resultOf(raw, saved, workbook);
  if (typeof value === 'string') return { cell: textCell(value, style) };
  if (value !== undefined && style.isStruck) return { cell: STRUCK };
  if (typeof value !== 'number' || !style.format) return { cell: value };
  return showNumber(value, style.format, workbook.countsFrom1904);
}

function textCell(text: RichText, { format, isStruck = false }: Style): Cell {
  const cell = standingText(text, isStruck);
  return typeof cell === 'string' && format ? showText(cell, format) : cell;
}

function savedValue({ type }: RawCell, saved: string): Cell {
  if (saved === '') return undefined;
  if (type === 'str') return saved;
  if (type === 'b') return saved === '1' ? 'TRUE' : 'FALSE';
  if (type === 'd') return { fault: DATE_FAULT, day: saved.slice(0, 10) };
  if (type === 'e') {
    const error = excerpt(saved);
    return { fault: t(`セルがエラー（${error}）になっています。`, `holds the spreadsheet error ${error}`) };
  }
  const value = Number(saved);
  return Number.isFinite(value) ? value : { fault: t('セルの数値が壊れています。', 'holds a damaged number') };
}

function resultOf(raw: RawCell, saved: string, { awaitsCalculation }: Workbook): Cell {
  const isMissing = saved === '' && !(raw.type === 'str' && raw.hasValue);
  const worked = arithmetic(raw.formula!);
  if (isMissing || (awaitsCalculation && Number(saved) === 0)) return worked === undefined ? NO_RESULT : shown(worked);
  const value = savedValue(raw, saved);
  if (typeof value !== 'number') return value;
  if (worked === undefined || Math.abs(worked - value) <= 1e-9 * Math.max(1, Math.abs(worked))) return shown(value);
  return {
    fault: t(
      `数式（=${raw.formula}）と保存された計算結果（${value}）が一致しません。再計算して保存し直してください。`,
      `is the formula =${raw.formula}, saved with the stale result ${value}; recalculate the workbook and save it`,
    ),
  };
}

/** Excel shows 15 digits. Those after them, in a result, are the noise of binary arithmetic. */
function shown(result: number): number {
  return Number(result.toPrecision(15));
}
