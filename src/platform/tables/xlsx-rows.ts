import { LIMITS } from '../limits.js';
import { type Allowance, type Row, tooManyColumns } from './table.js';
import { CellContent, type Lookups, type RawCell, toCell } from './xlsx-cells.js';
import type { XlsxPackage } from './xlsx-package.js';

/** The rows of one worksheet that are not empty. */
export async function readRows(
  xlsx: XlsxPackage,
  path: string,
  lookups: Lookups,
  allowance: Allowance,
): Promise<Row[]> {
  const rows: Row[] = [];
  const content = new CellContent();
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let raw: RawCell = { style: 0, isFormula: false };
  let byNumber: Map<number, Row> | undefined;

  await xlsx.visit(path, {
    open(element, { r, t, s, ref }) {
      content.mark(element, true);
      if (element === 'row') {
        row = { number: parseInt(r ?? '') || row.number + 1, cells: [] };
        column = -1;
      } else if (element === 'c') {
        column = r ? addressOf(r).column : column + 1;
        raw = { type: t, style: Number(s ?? 0), isFormula: false };
        content.take();
      } else if (element === 'f') {
        raw.isFormula = true;
      } else if (element === 'mergeCell' && ref) {
        byNumber ??= new Map(rows.map((kept) => [kept.number, kept]));
        fillDown(ref, byNumber, allowance);
      }
    },
    text: (text) => content.add(text),
    close(element) {
      content.mark(element, false);
      if (element === 'row') allowance.keep(rows, row);
      const cell = element === 'c' ? toCell(raw, content.take(), lookups) : undefined;
      if (cell === undefined) return;
      if (column >= LIMITS.importColumns) throw tooManyColumns(row.number);
      row.cells[column] = cell;
    },
  });
  return rows;
}

/** A cell merged over several rows is stored in the first alone, but is meant for each. */
function fillDown(range: string, rows: Map<number, Row>, allowance: Allowance): void {
  const [first, last = first] = range.split(':', 2).map(addressOf);
  const cell = rows.get(first.row)?.cells[first.column];
  if (cell === undefined) return;
  for (let number = first.row + 1; number <= last.row; number++) {
    allowance.spend(typeof cell === 'string' ? cell.length : 1);
    const row = rows.get(number);
    if (row) row.cells[first.column] = cell;
  }
}

function addressOf(reference: string): { column: number; row: number } {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!letters) throw new Error('a cell has a bad address');
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { column, row: Number(digits) };
}
