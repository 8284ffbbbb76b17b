import { posix } from 'node:path';
import { excerpt } from '../input/typed.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { Allowance, type Note, refusedFile, type Sheet } from './table.js';
import type { Workbook } from './xlsx-cells.js';
import { readNotes } from './xlsx-notes.js';
import { XlsxPackage } from './xlsx-package.js';
import { readRows } from './xlsx-rows.js';
import { readStyles } from './xlsx-styles.js';
import { isOn, readSharedStrings } from './xlsx-text.js';

interface Relationship {
  id?: string;
  type?: string;
  path: string;
}

/**
 * The visible sheets of a workbook. exceljs is not used: its streaming reader returns the furigana of a Japanese
 * cell in place of its text, and its other reader builds the whole workbook before any limit can be applied.
 */
export async function readXlsx(bytes: Buffer): Promise<Sheet[]> {
  try {
    return await readSheets(await XlsxPackage.open(bytes));
  } catch (error) {
    if (error instanceof Problem) throw error;
    const cause = excerpt((error as Error).message, 100);
    throw refusedFile(
      400,
      t(
        `ファイルが壊れているか、xlsx 形式のブックではありません（${cause}）。`,
        `is damaged, or is not an xlsx workbook (${cause})`,
      ),
    );
  }
}

async function readSheets(xlsx: XlsxPackage): Promise<Sheet[]> {
  const main = (await relationshipsOf(xlsx, '')).find(({ type }) => type === 'officeDocument');
  if (!main) throw new Error('no workbook in it');
  const related = await relationshipsOf(xlsx, main.path);
  const pathOf = (wanted: string): string | undefined => related.find(({ type }) => type === wanted)?.path;
  const [stringsPath, stylesPath] = [pathOf('sharedStrings'), pathOf('styles')];
  const workbook: Workbook = {
    strings: stringsPath ? await readSharedStrings(xlsx, stringsPath) : [],
    styles: stylesPath ? await readStyles(xlsx, stylesPath) : { ofCells: [], altersReading: [] },
    countsFrom1904: false,
    awaitsCalculation: false,
  };

  const worksheets = new Map(related.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]));
  const visible = new Map<string, string>();
  await xlsx.visit(main.path, {
    open(element, attributes) {
      const { date1904 = '0', fullCalcOnLoad = '0', calcCompleted, state = 'visible' } = attributes;
      if (element === 'workbookPr') workbook.countsFrom1904 ||= isOn(date1904);
      if (element === 'calcPr') workbook.awaitsCalculation = isOn(fullCalcOnLoad) || !isOn(calcCompleted);
      if (element !== 'sheet' || state !== 'visible') return;
      const path = worksheets.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (path) visible.set(path, attributes.name ?? '');
    },
  });

  const allowance = new Allowance();
  const sheets: Sheet[] = [];
  for (const [path, name] of visible) {
    const grid = await readRows(xlsx, path, workbook, allowance);
    sheets.push({ name, ...grid, notes: await notesOn(xlsx, path, allowance), impliesDecimalPoint: true });
  }
  return sheets;
}

async function notesOn(xlsx: XlsxPackage, sheet: string, allowance: Allowance): Promise<Note[]> {
  const parts = (await relationshipsOf(xlsx, sheet)).filter(({ type }) => type === 'drawing' || type === 'comments');
  const notes: Note[][] = [];
  for (const path of new Set(parts.map((part) => part.path))) {
    if (xlsx.has(path)) notes.push(await readNotes(xlsx, path, allowance));
  }
  return notes.flat();
}

async function relationshipsOf(xlsx: XlsxPackage, part: string): Promise<Relationship[]> {
  const { dir, base } = posix.parse(part);
  const path = posix.join(dir, '_rels', `${base}.rels`);
  const found: Relationship[] = [];
  if (!xlsx.has(path)) return found;
  await xlsx.visit(path, {
    open(_element, { Id, Type, Target }) {
      const type = Type?.split('/').pop();
      // A sheet has one for each of its links.
      if (Target && type !== 'hyperlink') found.push({ id: Id, type, path: posix.resolve('/', dir, Target).slice(1) });
    },
  });
  return found;
}
