import { excerpt, readNumber, toHalfWidth } from '../input/typed.js';
import { t } from '../words.js';
import type { BadCell, Cell } from './table.js';

export type DecimalMark = '.' | ',';

/** Each unit as it is spelt, with the power of ten or the function that turns it into the first. */
export type Units = Record<string, number | ((figure: number) => number)>;

const IN_KANA: Record<string, string> = {
  メートル: 'm',
  キロメートル: 'km',
  センチメートル: 'cm',
  フィート: 'ft',
  ワット: 'W',
  キロワット: 'kW',
  キロヘルツ: 'kHz',
  メガヘルツ: 'MHz',
  ギガヘルツ: 'GHz',
  デシベル: 'dB',
};

const SPELLINGS = new WeakMap<Units, Map<string, string>>();

/** The units by each of their spellings, in lower case. */
export function spellingsOf(units: Units): Map<string, string> {
  if (!SPELLINGS.has(units)) {
    const symbols = Object.keys(units).map((unit): [string, string] => [unit.toLowerCase(), unit]);
    SPELLINGS.set(units, new Map([...symbols, ...Object.entries(IN_KANA).filter(([, unit]) => unit in units)]));
  }
  return SPELLINGS.get(units)!;
}

const LONGEST_QUANTITY = 64;
const QUANTITY = /^([+-]?[\d.,][\d.,\s'’]*(?:e[+-]?\d+)?)\s*(.*)$/is;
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
  if (!parts || value === undefined || /\d/.test(parts.unit)) {
    const typed = excerpt(String(cell).replace(/\s+/g, ' '));
    return {
      fault: t(`数値を一つだけ入力してください（「${typed}」は読み取れません）。`, `must be a number, not “${typed}”`),
    };
  }
  if (!known && value !== (byComma ?? value)) {
    return {
      fault: t(
        `${byPoint} とも ${byComma} とも読めます。小数点の記号を統一し、桁区切りは付けないでください。`,
        `could mean ${byPoint} or ${byComma}; use one decimal mark throughout, and no thousands separator`,
      ),
    };
  }
  const unit = parts.unit
    ? spellingsOf(units).get(parts.unit.replace(/^[([](.*)[)\]]$/, '$1').toLowerCase())
    : columnUnit;
  if (!unit) return unknownUnit(units, parts.unit);
  const conversion = units[unit];
  // Twelve digits drop the noise of binary arithmetic, so that 60 dBm is 1000 W.
  if (typeof conversion === 'function') return Number(conversion(value).toPrecision(12));
  // Moving the exponent is exact, where 1.1 × 1000 is not.
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + conversion}`);
}

function unknownUnit(units: Units, found: string): BadCell {
  const names = Object.keys(units);
  return {
    fault: t(
      `${found && `「${excerpt(found)}」は単位として読み取れません。`}単位（${names.join('、')}）を見出しかセルに記載してください。`,
      `must be in ${names.join(' or ')}, stated in the header or in the cell${found && `, not “${excerpt(found)}”`}`,
    ),
  };
}

function split(cell: string): { figure: string; unit: string } | undefined {
  // ▲ is the minus sign of Japanese tables.
  const match = cell.length <= LONGEST_QUANTITY && QUANTITY.exec(toHalfWidth(cell).replace(/^[▲△]\s*/, '-'));
  return match ? { figure: match[1].trim(), unit: match[2].normalize('NFKC') } : undefined;
}

function valueOf(figure: string, mark: DecimalMark): number | undefined {
  // Two lines are two figures, though a space may part thousands.
  if (!FORMS[mark].test(figure) || /[\r\n\t]/.test(figure)) return undefined;
  return readNumber(figure.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '').replace(',', '.'));
}
