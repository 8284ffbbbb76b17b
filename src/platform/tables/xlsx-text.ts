import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { cellText } from './guard.js';
import type { BadCell } from './table.js';
import type { XlsxPackage, XmlAttributes } from './xlsx-package.js';

/** A stretch of text. With no font of its own it has the cell's, and `isStruck` is undefined. */
interface Run {
  text: string;
  isStruck?: boolean;
  isRaised?: boolean;
}

/** Runs are kept apart only when their fonts can change what they say. */
export type RichText = string | Run[];

const MOST_STRINGS = 40 * LIMITS.importRows;
const LONGEST_TEXT = 8 * 32_767;
const FOOTNOTE_MARK = /^\s*([(（]?[※*＊†注]+[\d０-９]*[)）]?|[(（]?[\d０-９]+[)）])\s*$/;

export const STRUCK: BadCell = {
  fault: t(
    '取り消し線が引かれています。正しい値を入力するか、空欄にしてください。',
    'is struck out; write the value that holds, or empty the cell',
  ),
  isStruck: true,
};

/** An XML boolean that is true when its element stands bare, as in `<strike/>`. */
export function isOn(value = '1'): boolean {
  return value === '1' || value === 'true';
}

/** Gathers a value or the runs of a rich text. It leaves out furigana (rPh), which Japanese Excel adds unseen. */
export class TextGatherer {
  private runs: Run[] = [];
  private run: Run = { text: '' };
  private length = 0;
  private inValue = false;
  private inFurigana = false;

  open(element: string, { val }: XmlAttributes): void {
    if (element === 't' || element === 'v') this.inValue = true;
    else if (element === 'rPh') this.inFurigana = true;
    else if (element === 'rPr') this.run.isStruck = false;
    else if (element === 'strike') this.run.isStruck = isOn(val);
    else if (element === 'vertAlign') this.run.isRaised = val === 'superscript';
    else if (element === 'r') this.endRun();
  }

  close(element: string): void {
    if (element === 't' || element === 'v') this.inValue = false;
    else if (element === 'rPh') this.inFurigana = false;
  }

  add(text: string): void {
    if (!this.inValue || this.inFurigana) return;
    this.run.text += text;
    if ((this.length += text.length) > LONGEST_TEXT) throw new Error('a cell is longer than Excel allows');
  }

  take(): RichText {
    this.length = 0;
    if (this.runs.length === 0 && this.run.isStruck === undefined) {
      const { text } = this.run;
      this.run.text = '';
      return text.includes('_x') ? unescaped(text) : text;
    }
    this.endRun();
    const runs = this.runs.map((run) => ({ ...run, text: unescaped(run.text) }));
    this.runs = [];
    return runs.every(({ isStruck }) => isStruck === undefined) ? plainText(runs) : runs;
  }

  private endRun(): void {
    if (this.run.text) this.runs.push(this.run);
    this.run = { text: '' };
  }
}

function unescaped(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

export function plainText(text: RichText): string {
  return typeof text === 'string' ? text : text.map((run) => run.text).join('');
}

/** What is left to read once the struck-out runs and the raised footnote marks are gone. */
export function standingText(rich: RichText, isCellStruck: boolean): string | BadCell | undefined {
  if (typeof rich === 'string' && !isCellStruck) return cellText(rich);
  const runs: Run[] = typeof rich === 'string' ? [{ text: rich }] : rich;
  const standing = runs.filter(({ isStruck = isCellStruck }) => !isStruck);
  const text = standing.map((run) => (run.isRaised ? raised(run.text) : run.text)).join('');
  if (standing.length === runs.length) return cellText(text);
  // A correction is often written 18→25, with the 18 struck out.
  return cellText(text.replace(/^\s*(?:[→⇒⇨➡]|->)/, '')) ?? (plainText(rich).trim() ? STRUCK : undefined);
}

/** Raised digits stay raised, or 25 with footnote 1 would be 251. */
function raised(text: string): string {
  if (FOOTNOTE_MARK.test(text)) return '';
  return text.replace(/[\d０-９]/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit.normalize('NFKC'))]);
}

export async function readSharedStrings(xlsx: XlsxPackage, path: string): Promise<RichText[]> {
  const strings: RichText[] = [];
  const gatherer = new TextGatherer();
  let count = 0;
  await xlsx.visit(path, {
    open: (element, attributes) => gatherer.open(element, attributes),
    text: (text) => gatherer.add(text),
    close(element) {
      gatherer.close(element);
      if (element !== 'si') return;
      const text = gatherer.take();
      strings.push(text);
      if ((count += typeof text === 'string' ? 1 : text.length) <= MOST_STRINGS) return;
      throw new Problem(
        413,
        t(
          `ブック内の文字列は${MOST_STRINGS}種類までです。`,
          `A workbook may hold at most ${MOST_STRINGS} different texts.`,
        ),
      );
    },
  });
  return strings;
}
