import { excerpt } from '../input/typed.js';
import { LIMITS } from '../limits.js';
import { t } from '../words.js';
import { type Allowance, type Row, type Sheet, tooManyColumns, type Warning } from './table.js';
import { type RawCell, showCell, type Workbook } from './xlsx-cells.js';
import type { XlsxPackage } from './xlsx-package.js';
import { isOn, TextGatherer } from './xlsx-text.js';

const LONGEST_FORMULA = 8192;

/** The rows of one worksheet that are not empty, and what is known of how they look. */
export async function readRows(
  xlsx: XlsxPackage,
  path: string,
  workbook: Workbook,
  allowance: Allowance,
): Promise<Pick<Sheet, 'rows' | 'hiddenColumns' | 'warnings'>> {
  const rows: Row[] = [];
  const hiddenColumns = new Set<number>();
  const gatherer = new TextGatherer();
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let raw: RawCell = { style: 0 };
  let inFormula = false;
  let byNumber: Map<number, Row> | undefined;
  let conditionalRange = '';
  let alteredRange: string | undefined;

  await xlsx.visit(path, {
    open(element, attributes) {
      gatherer.open(element, attributes);
      const { r, ref, hidden = '0' } = attributes;
      if (element === 'c') {
        column = r ? addressOf(r).column : column + 1;
        raw = { type: attributes.t, style: Number(attributes.s ?? 0) };
        gatherer.take();
      } else if (element === 'v') {
        raw.hasValue = true;
      } else if (element === 'f') {
        [raw.formula, inFormula] = ['', true];
      } else if (element === 'row') {
        row = { number: parseInt(r ?? '') || row.number + 1, cells: [], isHidden: isOn(hidden) };
        column = -1;
      } else if (element === 'col' && isOn(hidden)) {
        const last = Math.min(Number(attributes.max), LIMITS.importColumns);
        for (let at = Math.max(1, parseInt(attributes.min ?? '')); at <= last; at++) hiddenColumns.add(at - 1);
      } else if (element === 'mergeCell' && ref) {
        byNumber ??= new Map(rows.map((kept) => [kept.number, kept]));
        merge(ref, byNumber, allowance);
      } else if (element === 'conditionalFormatting') {
        conditionalRange = attributes.sqref ?? '';
      } else if (element === 'cfRule' && workbook.styles.altersReading[Number(attributes.dxfId)]) {
        alteredRange ??= conditionalRange;
      }
    },
    text(text) {
      if (inFormula) raw.formula = `${raw.formula}${text}`.slice(0, LONGEST_FORMULA);
      else gatherer.add(text);
    },
    close(element) {
      gatherer.close(element);
      inFormula = false;
      if (element === 'row') allowance.keep(rows, row);
      if (element !== 'c') return;
      const { cell, rounded } = showCell(raw, gatherer.take(), workbook);
      if (cell === undefined) return;
      if (column >= LIMITS.importColumns) throw tooManyColumns(row.number);
      row.cells[column] = cell;
      // A fault and its words weigh about as much as a line of text.
      if (typeof cell === 'object' || rounded) allowance.spend(32);
      if (rounded) (row.rounded ??= new Map()).set(column, rounded);
    },
  });
  return { rows, hiddenColumns, warnings: alteredRange === undefined ? [] : [conditional(excerpt(alteredRange))] };
}

function conditional(range: string): Warning {
  return {
    message: t(
      `${range} の条件付き書式（取り消し線または表示形式）は反映していません。読み取った内容を確認してください。`,
      `A conditional format on ${range} can strike out cells or change how they read. It was not applied.`,
    ),
  };
}

/** A merged cell is stored in its first corner, and is meant for each of its rows. What it covers is not seen. */
function merge(range: string, rows: Map<number, Row>, allowance: Allowance): void {
  const [first, last = first] = range.split(':', 2).map(addressOf);
  const cell = rows.get(first.row)?.cells[first.column];
  const lastColumn = Math.min(last.column, LIMITS.importColumns - 1);
  if (first.column > lastColumn) return;
  for (let number = first.row; number <= last.row; number++) {
    const row = rows.get(number);
    allowance.spend(row ? (typeof cell === 'string' ? cell.length : 1) + 4 * (lastColumn - first.column) : 1);
    if (!row) continue;
    row.cells[first.column] = cell;
    for (let column = first.column + 1; column <= lastColumn; column++) {
      if (column < row.cells.length) row.cells[column] = undefined;
      (row.mergedFrom ??= new Map()).set(column, first.column);
    }
  }
}

export function addressOf(reference: string): { column: number; row: number } {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!letters) throw new Error('a cell has a bad address');
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { column, row: Number(digits) };
}
