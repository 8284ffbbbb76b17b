import { posix } from 'node:path';
import { excerpt } from '../input/typed.js';
import { Problem } from '../problem.js';
import { Allowance, type Sheet, unreadable } from './table.js';
import { readNumberFormats, readSharedStrings } from './xlsx-cells.js';
import { XlsxPackage } from './xlsx-package.js';
import { readRows } from './xlsx-rows.js';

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
    throw unreadable(`is damaged, or is not an xlsx workbook (${excerpt((error as Error).message, 100)})`);
  }
}

async function readSheets(xlsx: XlsxPackage): Promise<Sheet[]> {
  const workbook = (await relationshipsOf(xlsx, '')).find(({ type }) => type === 'officeDocument');
  if (!workbook) throw new Error('no workbook in it');
  const related = await relationshipsOf(xlsx, workbook.path);
  const pathOf = (wanted: string): string | undefined => related.find(({ type }) => type === wanted)?.path;
  const [stringsPath, stylesPath] = [pathOf('sharedStrings'), pathOf('styles')];
  const allowance = new Allowance();
  const lookups = {
    strings: stringsPath ? await readSharedStrings(xlsx, stringsPath) : [],
    formats: stylesPath ? await readNumberFormats(xlsx, stylesPath) : [],
  };

  const worksheets = new Map(related.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]));
  const visible = new Map<string, string>();
  await xlsx.visit(workbook.path, {
    open(element, attributes) {
      if (element !== 'sheet' || (attributes.state ?? 'visible') !== 'visible') return;
      const path = worksheets.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (path) visible.set(path, attributes.name ?? '');
    },
  });

  const sheets: Sheet[] = [];
  for (const [path, name] of visible) {
    sheets.push({ name, rows: await readRows(xlsx, path, lookups, allowance), impliesDecimalPoint: true });
  }
  return sheets;
}

async function relationshipsOf(xlsx: XlsxPackage, part: string): Promise<Relationship[]> {
  const { dir, base } = posix.parse(part);
  const found: Relationship[] = [];
  await xlsx.visit(posix.join(dir, '_rels', `${base}.rels`), {
    open(_element, { Id, Type, Target }) {
      if (Target) found.push({ id: Id, type: Type?.split('/').pop(), path: posix.resolve('/', dir, Target).slice(1) });
    },
  });
  return found;
}
