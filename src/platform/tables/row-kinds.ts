import { excerpt } from '../input/typed.js';
import { t, type Words } from '../words.js';
import { type Header, isFigure } from './header.js';
import { type Cell, isBlank, isStruck, type Row, textOf } from './table.js';

/** The rows that are not records. */
export type RowKind = 'header' | 'struck' | 'example' | 'total' | 'note' | 'spare';

const EXAMPLE = /^(記入例|記載例|入力例|作成例|例示?|見本|サンプル)$|^(記入|記載|入力)例(です|につき|のため|。|:)/;
const LABELLED_EXAMPLE = /^[(（【※]?(記[入載])?例[)）】:：]|[(（【](記[入載])?例[)）】]$/;
const EXAMPLE_IN_ENGLISH = /^(example|sample|ex|eg)$/i;
const TOTAL =
  /^(.{0,12}(合計|小計|総計|累計)|(.{1,12}[都道府県局内])?計|平均|件数|局数|(sub|grand)?totals?)([(:\d].*)?$/i;
const NOTE_START =
  /^([`#※*＊＃・●○■□◆◇▼【〔<＜《]|[(（]?(注|備考|凡例|単位|出典|出所|資料|作成|更新|担当|問い?合わ?せ|以\s*上|以下\s*余白|notes?\b|source\b))/i;
const PROSE = /[。、：:\s]|現在|時点|管内|地方|通信局|一覧|測地系|^[(（].*[)）]$|^[-=－]/;
const PLACEHOLDER = /[○〇◯●△□×]{2}/;
const CELLS_OF_A_NOTE = 3;

export function reasonFor(kind: RowKind, { cells }: Row): Words {
  const text = excerpt(textOf(cells).replace(/\s+/g, ' '));
  return {
    header: t('見出しの繰り返しです。', 'Repeats the header'),
    struck: t('取り消し線が引かれています。', 'Is struck out'),
    example: t('記入例です。', 'Is marked as an example'),
    total: t('合計の行です。', 'Is a total'),
    note: t(`表題または注記です：${text}`, `Is a title or a note: ${text}`),
    spare: t('取り込む列に値がありません。', 'Has nothing in the columns that are read'),
  }[kind];
}

/** Tells what a row under `header` is. A record has no kind, and so has whatever is in doubt: that is then refused. */
export function kindsUnder({ rows, headings }: Header): (row: Row) => RowKind | undefined {
  const read = new Set(headings.map(({ index }) => index));
  const required = headings.filter(({ column, traits }) => column.required && !traits.part);
  const first = Math.min(...read);

  return ({ cells }) => {
    const filled = [...cells.keys()].filter((index) => !isBlank(cells[index]));
    const values = filled.filter((index) => read.has(index));
    if (rows.some((row) => values.length > 0 && values.every((at) => row.cells[at] === cells[at]))) return 'header';
    if (isNumbering(cells)) return 'header';
    // A cell that is merged with the rows around it is left standing.
    const struck = values.filter((index) => isStruck(cells[index]));
    if (
      struck.includes(required[0]?.index)
        ? 2 * struck.length > values.length
        : struck.length > 0 && struck.length === values.length
    )
      return 'struck';
    if (values.length === 0) return filled.every((index) => isFigure(cells[index])) ? 'spare' : 'note';

    const lacking = required.filter(({ index }) => isBlank(cells[index]) || typeof cells[index] === 'object').length;
    const isSparse = lacking >= Math.min(2, required.length / 3);
    if (isSparse && filled.slice(0, 3).some((index) => TOTAL.test(wordOf(cells[index])))) return 'total';
    if (
      isSparse &&
      isNote(
        filled.map((index) => cells[index]),
        filled[0] <= first,
      )
    )
      return 'note';
    if (values.some((index) => typeof cells[index] === 'string' && LABELLED_EXAMPLE.test(cells[index])))
      return 'example';
    const marks = filled.filter((index) => !read.has(index) || index === first);
    if (marks.some((index) => marksExample(cells[index], !read.has(index)))) return 'example';
  };
}

/** 1, 2, 3 … under the headings, as forms number their columns. */
export function isNumbering(cells: Cell[]): boolean {
  const filled = cells.filter((cell) => cell !== undefined);
  return filled.length > 5 && filled.every((cell, index) => wordOf(cell).replace(/[()]/g, '') === String(index + 1));
}

function isNote(cells: Cell[], startsAtLeft: boolean): boolean {
  const [start] = cells;
  if (typeof start !== 'string' || (cells.length > CELLS_OF_A_NOTE && cells.some(isFigure))) return false;
  if (NOTE_START.test(start) || marksExample(start, false)) return true;
  // A record that was saved with another delimiter stands in one cell too.
  return startsAtLeft && cells.length === 1 && PROSE.test(start) && start.split(/[,;|\t ]\s*[\d.]+/, 6).length < 6;
}

/** An id may well be "example", so English counts only in a column that is not read. */
export function marksExample(cell: Cell, inEnglishToo: boolean): boolean {
  const word = wordOf(cell);
  const bare = word.replace(/[※*#()[\]【】〔〕<>《》.←→⇒↓\d]|:$/g, '');
  return EXAMPLE.test(bare) || LABELLED_EXAMPLE.test(word) || (inEnglishToo && EXAMPLE_IN_ENGLISH.test(bare));
}

/** ○○ stands where a form's reader is to put a name. */
export function hasPlaceholder({ cells }: Row, { headings }: Header): boolean {
  return headings.some(({ index }) => typeof cells[index] === 'string' && PLACEHOLDER.test(cells[index]));
}

function wordOf(cell: Cell): string {
  if (typeof cell === 'object' || cell === undefined) return '';
  return String(cell)
    .slice(0, 60)
    .normalize('NFKC')
    .replace(/[\s【】]/g, '');
}
