import { readNumber, toHalfWidth } from '../platform/input/typed.js';

export type Axis = 'latitude' | 'longitude';

export interface Coordinate {
  degrees: number;
  /** Known when the text names a hemisphere. */
  axis?: Axis;
}

const LONGEST_COORDINATE = 64;
const HEMISPHERE = /^(北緯|南緯|東経|西経|[NSEW])|(北緯|南緯|東経|西経|[NSEW])$/g;
const PART = String.raw`(\d+(?:\.\d+)?)`;
const MARKED = new RegExp(`^${PART} ?°(?: ?${PART} ?'(?: ?${PART} ?"?)?)?$`);
const SEPARATED = new RegExp(`^${PART}[ :-]${PART}(?:[ :-]${PART})?$`);
/** 35.40.52.3, as licence documents print it. Two points at least, so it is no decimal. */
const DOTTED = /^(\d{2,3})\.(\d\d?)\.(\d\d?(?:\.\d+)?)$/;

/** Decimal degrees, or degrees, minutes and seconds, with or without a hemisphere. */
export function readCoordinate(typed: string): Coordinate | undefined {
  if (typed.length > LONGEST_COORDINATE) return undefined;
  const text = toHalfWidth(typed).toUpperCase();
  const [hemisphere, second] = text.match(HEMISPHERE) ?? [];
  const degrees = readDegrees(text.replace(HEMISPHERE, '').trim());
  if (degrees === undefined || second) return undefined;
  if (!hemisphere) return { degrees };
  if (degrees < 0) return undefined;
  return {
    degrees: /[南西SW]/.test(hemisphere) ? -degrees : degrees,
    axis: /[緯NS]/.test(hemisphere) ? 'latitude' : 'longitude',
  };
}

function readDegrees(text: string): number | undefined {
  // No angle has thousands, so a comma here would be a decimal mark that readNumber misreads.
  if (text.includes(',')) return undefined;
  const marked = text
    .replace(/\s+/g, ' ')
    .replace(/[度º˚゜ﾟ]/g, '°')
    .replace(/[分′’‘´]/g, "'")
    .replace(/[秒″”“〃゛]|''/g, '"')
    // Survey records put the unit before the fraction: 52秒3.
    .replace(/(\d)"\.?(\d+)$/, '$1.$2"');
  const match = MARKED.exec(marked) ?? SEPARATED.exec(marked) ?? DOTTED.exec(marked);
  if (!match) return readNumber(text);
  const parts = match.slice(1).filter(Boolean).map(Number);
  const [degrees, minutes = 0, seconds = 0] = parts;
  if (minutes >= 60 || seconds >= 60 || !parts.slice(0, -1).every(Number.isInteger)) return undefined;
  return degrees + minutes / 60 + seconds / 3600;
}

/** Six decimals, about 0.1 m. */
export function roundDegrees(degrees: number): number {
  return Math.round(degrees * 1e6) / 1e6;
}

/** Rounds before it splits, so that 35.999999 gives 36°00′00″ and never 60″. */
export function formatDms(degrees: number, secondDecimals = 0): string {
  const perSecond = 10 ** secondDecimals;
  const units = Math.round(Math.abs(degrees) * 3600 * perSecond);
  const minutes = Math.floor(units / (60 * perSecond));
  const seconds = ((units % (60 * perSecond)) / perSecond).toFixed(secondDecimals);
  const sign = degrees < 0 && units > 0 ? '-' : '';
  const padded = (part: string): string => part.replace(/^\d(?!\d)/, '0$&');
  return `${sign}${Math.floor(minutes / 60)}°${padded(String(minutes % 60))}′${padded(seconds)}″`;
}
