import { Faults } from '../input/faults.js';
import { inTurns } from '../input/in-turns.js';
import { excerpt } from '../input/typed.js';
import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { findHeader, type Header, isHeaderRow } from './header.js';
import type { Layout } from './layout.js';
import { unitFollower } from './noted-units.js';
import { type Clause, clausesOf } from './notes.js';
import { marksExample } from './row-kinds.js';
import { type SortedRows, sortRows } from './sort-rows.js';
import { type Note, refusedFile, type Sheet, textOf, tooManyRows } from './table.js';
import { Vocabulary } from './vocabulary.js';

export interface Table<Name extends string> extends Omit<SortedRows, 'notes'> {
  header: Header<Name>;
  /** What the titles, notes and remarks say. Their units are already in the headings. */
  clauses: Clause[];
  impliesDecimalPoint: boolean;
}

/** A sheet with more rows than this is another table, and not a cover or a guide. */
const ROWS_OF_A_GUIDE = 100;

/** After so many, each note counts as one clause, which bounds what a file can make the service hold. */
const MOST_CLAUSES = 2 * LIMITS.importRows;

/** The one table of `layout` in a workbook (bytes) or in delimited text, with its records apart from all else. */
export async function readTable<Name extends string>(
  file: Buffer | string,
  layout: Layout<Name>,
): Promise<Table<Name>> {
  const vocabulary = Vocabulary.of(layout);
  const sheets = await sheetsOf(file, vocabulary);
  const { sheet, header } = await chooseSheet(sheets, vocabulary);
  const faults = new Faults();
  for (const fault of header.faults) faults.add(fault);
  faults.throwIfAny();

  const { notes, ...sorted } = await sortRows(sheet, header, layout, faults);
  if (sorted.records.length > LIMITS.importRows) throw tooManyRows();
  const guides = sheets.filter((other) => other !== sheet && other.rows.length <= ROWS_OF_A_GUIDE);
  const clauses: Clause[] = [];
  let followUnits: ((clause: Clause) => void) | undefined;
  for await (const [note, scope] of inTurns([...notes, ...guides.flatMap(sentencesOn)])) {
    if (faults.isFull) break;
    for (const clause of clausesOf(note, scope, clauses.length < MOST_CLAUSES)) {
      (followUnits ??= unitFollower(layout, header.headings, faults, sorted.warnings))(clause);
      clauses.push(clause);
    }
  }
  faults.throwIfAny();
  if (sorted.records.length === 0) throw noRecords(layout);
  return { ...sorted, header, clauses, impliesDecimalPoint: sheet.impliesDecimalPoint };
}

/** The readers load on first use, to keep them out of the service's start-up. */
async function sheetsOf<Name extends string>(file: Buffer | string, vocabulary: Vocabulary<Name>): Promise<Sheet[]> {
  if (typeof file !== 'string') return (await import('./read-xlsx.js')).readXlsx(file);
  const { readDelimited } = await import('./read-delimited.js');
  return [await readDelimited(file, (cells) => isHeaderRow(cells, vocabulary))];
}

async function chooseSheet<Name extends string>(
  sheets: Sheet[],
  vocabulary: Vocabulary<Name>,
): Promise<{ sheet: Sheet; header: Header<Name> }> {
  const headed: { sheet: Sheet; header: Header<Name> }[] = [];
  for await (const sheet of inTurns(sheets)) {
    const header = findHeader(sheet.rows, vocabulary);
    if (header) headed.push({ sheet, header });
  }
  // A form comes with a sheet that shows how to fill it in.
  const forms = headed.filter(({ sheet }) => headed.length === 1 || !marksExample(sheet.name, true));
  const filled = forms.filter(({ sheet, header }) =>
    sheet.rows.some(({ number, cells }) => number > header.rows.at(-1)!.number && cells.filter(Boolean).length > 1),
  );
  if (filled.length > 1) {
    const names = excerpt(filled.map(({ sheet }) => sheet.name).join(', '), 200);
    const detail = t(
      `複数のシート（${names}）に表があります。取り込むシート以外は、非表示にするか削除してください。`,
      `has a table on several sheets (${names}); hide or delete all but the one to import`,
    );
    throw new Problem(422, t(detail.ja, `The workbook ${detail.en}.`), [{ pointer: '', detail }]);
  }
  if (forms.length === 0) throw noRecords(vocabulary.layout);
  return filled[0] ?? forms[0];
}

/** A cover or a guide may say how to read the table. Its bare words are only the choices of a drop-down list. */
function sentencesOn({ rows, notes = [] }: Sheet): [Note, Clause['scope']][] {
  const texts = [...rows.map(({ cells }) => textOf(cells)), ...notes.map(({ text }) => text)];
  return texts.filter((text) => /[は：:]|^[※注]|^測地系|^単位/.test(text)).map((text) => [{ text }, 'table']);
}

function noRecords<Name extends string>({ columns, record }: Layout<Name>): Problem {
  const names = (Object.keys(columns) as Name[]).slice(0, 4);
  const japanese = names.map((name) => columns[name].aliases[0]);
  return refusedFile(
    422,
    t(
      `見出し（${japanese.join('、')}…）とその下の${record.ja}の行が見つかりません。`,
      `has no ${record.en}s under a header (${names.join(', ')}… or ${japanese.join(', ')}…)`,
    ),
  );
}
