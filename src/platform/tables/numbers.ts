import { excerpt, readNumber, toHalfWidth } from '../input/typed.js';
import type { BadCell, Cell } from './table.js';

export type DecimalMark = '.' | ',';

/** Each unit as it is spelt, with the power of ten that turns it into the first. */
export type Units = Record<string, number>;

const LONGEST_QUANTITY = 64;
const QUANTITY = /^([+-]?[\d.,][\d.,\s'’]*(?:e[+-]?\d+)?)\s*(.*)$/i;
const FORMS = {
  '.': /^[+-]?(\d*|[1-9]\d{0,2}([,\s'’]\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i,
  ',': /^[+-]?(\d*|[1-9]\d{0,2}([.\s'’]\d{3})+)(,\d*)?(e[+-]?\d+)?$/i,
};

/** The mark that a table's figures prove (2,5 can only be a decimal comma), if they prove just one. */
export function decimalMarkOf(cells: Iterable<Cell>, impliesPoint: boolean): DecimalMark | undefined {
  const proven = new Set<DecimalMark>();
  for (const cell of cells) {
    const figure = typeof cell === 'string' && /[.,．，]/.test(cell) && split(cell)?.figure;
    if (!figure) continue;
    const [byPoint, byComma] = [valueOf(figure, '.'), valueOf(figure, ',')];
    if ((byPoint === undefined) !== (byComma === undefined)) proven.add(byPoint === undefined ? ',' : '.');
  }
  if (proven.size === 0 && impliesPoint) return '.';
  return proven.size === 1 ? [...proven][0] : undefined;
}

/** A cell's figure in the first of `units`. The cell's own unit counts before that of its column. */
export function readQuantity(
  cell: string | number,
  units: Units,
  columnUnit: string | undefined,
  mark: DecimalMark | undefined,
): number | BadCell {
  const parts = typeof cell === 'number' ? { figure: String(cell), unit: '' } : split(cell);
  const [byPoint, byComma] = parts ? [valueOf(parts.figure, '.'), valueOf(parts.figure, ',')] : [];
  const known = typeof cell === 'number' ? '.' : mark;
  const value = known === ',' ? (byComma ?? byPoint) : (byPoint ?? byComma);
  if (!parts || value === undefined) return { fault: `must be a number, not “${excerpt(String(cell))}”` };
  if (!known && value !== (byComma ?? value)) {
    return {
      fault: `could mean ${byPoint} or ${byComma}; use one decimal mark throughout, and no thousands separator`,
    };
  }
  const spelt = (parts.unit || columnUnit)?.toLowerCase();
  const unit = Object.keys(units).find((name) => name.toLowerCase() === spelt);
  if (!unit) return { fault: `must be in ${Object.keys(units).join(' or ')}, stated in the header or in the cell` };
  // Moving the exponent is exact, where 1.1 × 1000 is not.
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + units[unit]}`);
}

function split(cell: string): { figure: string; unit: string } | undefined {
  // ▲ is the minus sign of Japanese tables.
  const match = cell.length <= LONGEST_QUANTITY && QUANTITY.exec(toHalfWidth(cell).replace(/^[▲△]\s*/, '-'));
  return match ? { figure: match[1].trim(), unit: match[2].normalize('NFKC') } : undefined;
}

function valueOf(figure: string, mark: DecimalMark): number | undefined {
  if (!FORMS[mark].test(figure)) return undefined;
  return readNumber(figure.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '').replace(',', '.'));
}
