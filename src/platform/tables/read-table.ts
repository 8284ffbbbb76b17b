import { excerpt } from '../input/typed.js';
import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { HEADER_ROWS, type HeaderTest, type Row, type Sheet, tooManyRows } from './table.js';

export interface Table extends Sheet {
  /** Titles and the like. */
  above: Row[];
  header: Row;
}

export function isWorkbook(bytes: Buffer): boolean {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === 'd0cf11e0') {
    throw new Problem(415, 'The file is an old .xls workbook, or has a password. Save it as plain .xlsx or as CSV.');
  }
  return signature === '504b0304';
}

/** The one table among the sheets, or undefined when none has a header with rows under it. */
export function findTable(sheets: Sheet[], isHeader: HeaderTest): Table | undefined {
  const tables = sheets.flatMap((sheet) => {
    const at = sheet.rows.slice(0, HEADER_ROWS).findIndex(({ cells }) => isHeader(cells));
    const rows = at < 0 ? [] : sheet.rows.slice(at + 1).filter((row) => !isNote(row));
    return rows.length > 0 ? [{ ...sheet, above: sheet.rows.slice(0, at), header: sheet.rows[at], rows }] : [];
  });
  if (tables.length > 1) {
    const names = excerpt(tables.map(({ name }) => name).join(', '), 200);
    const detail = `has a table on several sheets (${names}); hide or delete all but the one to import`;
    throw new Problem(422, `The workbook ${detail}.`, [{ pointer: '', detail }]);
  }
  if (tables[0]?.rows.length > LIMITS.importRows) throw tooManyRows();
  return tables[0];
}

function isNote({ cells }: Row): boolean {
  const [first, second] = cells.filter((cell) => cell !== undefined);
  return second === undefined && typeof first === 'string' && /^(#|※|以上$)/.test(first);
}
