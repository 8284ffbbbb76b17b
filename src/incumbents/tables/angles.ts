import { toHalfWidth } from '../../platform/input/typed.js';
import type { Header } from '../../platform/tables/header.js';
import type { Heading } from '../../platform/tables/layout.js';
import { type Cell, isBlank, textOf } from '../../platform/tables/table.js';
import { t } from '../../platform/words.js';

/** A figure with no mark of degrees, minutes or seconds, between whatever names its hemisphere. */
const BARE = /^([^\d.]*?)(\d+)(?:\.(\d*))?(\s*(?:[NE]|北緯|東経)?)$/i;
const MARKS = [/[°度º˚゜]$/, /['′’分]$/, /["″”秒]$/];

const INCOMPLETE = {
  fault: t(
    '度、分、秒の欄をすべて数値で埋めてください。',
    'must have a figure in each of its cells for degrees, minutes and seconds',
  ),
};

/** The columns after an angle's own that hold its minutes and seconds: named so, or under one header with it. */
export function columnsAfter({ name, index }: Heading, { headings, occupied }: Header): number[] {
  const named = ['minutes', 'seconds'].map((part) =>
    headings.find((other) => other.name === name && other.traits.part === part),
  );
  if (named.some(Boolean)) return named.slice(0, named[1] ? 2 : 1).map((heading) => heading?.index ?? -1);
  const next = Math.min(...[...occupied].filter((at) => at > index), index + 6);
  return next - index > 2 ? Array.from({ length: next - index - 1 }, (_, offset) => index + 1 + offset) : [];
}

/** One angle from its cells. A form may print 度, 分 and 秒 in cells of their own between the figures. */
export function joinAngle(cells: Cell[]): Cell {
  if (cells.slice(1).every(isBlank)) return cells[0];
  const bad = cells.find((cell) => typeof cell === 'object');
  if (bad) return bad;
  const texts = cells.map((cell) => (isBlank(cell) ? '' : toHalfWidth(textOf([cell]))));
  const figures = texts.filter((text) => !MARKS.some((mark) => text.replace(mark, '') === '' && text !== ''));
  while (figures.length > 3 && figures.at(-1) === '') figures.pop();
  if (figures.length > 3 || figures.includes('')) return INCOMPLETE;
  return figures.map((figure, place) => figure.replace(MARKS[place], '') + '°′″'[place]).join('');
}

export interface Packed {
  /** With its marks: 35°39′45″. */
  marked: string;
  /** The minutes and the seconds are under 60. */
  isPossible: boolean;
  /** It would pass for decimal degrees as well. */
  isAmbiguous: boolean;
}

/** A bare figure taken as degrees, minutes and seconds run together: 35.3945 or 353945. */
export function unpack(angle: string): Packed | undefined {
  const [, before, whole, fraction = '', after] = BARE.exec(toHalfWidth(angle)) ?? [];
  if (!whole) return undefined;
  const isAmbiguous = whole.length <= 3;
  if (!isAmbiguous && whole.length !== 6 && whole.length !== 7) return undefined;
  // A spreadsheet drops the last zeros of 35.3900.
  const digits = isAmbiguous ? fraction.padEnd(4, '0') : whole.slice(-4) + fraction;
  const [minutes, seconds] = [digits.slice(0, 2), digits.slice(2, 4)];
  return {
    marked: `${before}${isAmbiguous ? whole : whole.slice(0, -4)}°${minutes}′${seconds}.${digits.slice(4) || 0}″${after}`,
    isPossible: Number(minutes) < 60 && Number(seconds) < 60,
    isAmbiguous,
  };
}
