import { basename } from 'node:path';
import { SaxesParser } from 'saxes';
import { surveyRank } from './gsi.js';
import { plausibleHeightM } from './heights.js';
import { NO_DATA, type Grid, type Raster } from './raster.js';
import { messageOf, NotElevation } from './terrain-error.js';
import type { Content } from './terrain-file.js';

/** The place and size of the grid come before the heights, in the first 2 KB. */
const HEAD_BYTES = 16_384;
/** GSI's largest files have 1125 × 750 cells, in about 20 MB. */
const [MOST_MIB, MOST_CELLS] = [64, 2048 * 2048];
const MISSING = -9999;

/** What each kind of point (DEM構成点種別) is where it has no value. The 10 m set calls all その他, the sea included. */
const WITHOUT_VALUE = new Map([
  ['その他', NO_DATA],
  ...['地表面', '表層面', '内水面', '内水底面', 'データなし'].map((kind) => [kind, NaN] as const),
]);
const SEA_KINDS = ['海水面', '海水底面'];

/** The text of each element, and each attribute as `element@attribute`, by names without their prefixes. */
type Fields = Map<string, string>;

/** One mesh of 基盤地図情報（数値標高モデル） in JPGIS GML. */
export function openGml(file: Content): Raster {
  const grid = gridOf(headOf(file));
  if (file.size > MOST_MIB * 2 ** 20) throw new Error(`it is past the limit of ${MOST_MIB} MiB for one mesh`);
  return {
    file,
    format: 'GSI GML',
    credit: '出典：国土地理院（基盤地図情報 数値標高モデル）',
    grid,
    rank: surveyRank(basename(file.path)),
    blockWidth: grid.width,
    blockHeight: grid.height,
    readBlock: () => heightsOf(fieldsOf(textOf(file.read()), true), grid),
  };
}

function headOf(file: Content): Fields {
  const text = textOf(file.head(HEAD_BYTES));
  if (/<(\w+:)?DEM[\s>]/.test(text)) return fieldsOf(text, false);
  // Downloads also hold metadata, and other layers of the base map.
  if (/^FG-GML-[\d-]+DEM/i.test(basename(file.path))) throw new Error('it is named as a DEM of GSI, but holds none');
  throw new NotElevation('it is not a DEM of GSI');
}

/** GSI wrote Shift_JIS until 2016. The bytes decide, since an editor that saves another encoding leaves the declaration. */
function textOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return new TextDecoder('shift_jis').decode(bytes);
  }
}

function fieldsOf(text: string, isWhole: boolean): Fields {
  const fields: Fields = new Map();
  let current = '';
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    current = name.slice(name.indexOf(':') + 1);
    if (current === 'DEM' && fields.has(current)) throw new Error('it has two DEM elements');
    fields.set(current, '');
    for (const [key, value] of Object.entries(attributes)) fields.set(`${current}@${key}`, value);
  });
  const append = (more: string): void => void (current && fields.set(current, fields.get(current) + more));
  parser.on('text', append);
  parser.on('cdata', append);
  parser.on('closetag', () => (current = ''));
  try {
    parser.write(text.trimStart());
    if (isWhole) parser.close();
  } catch (cause) {
    throw new Error(`its XML is cut short or corrupt (${messageOf(cause).slice(0, 200)})`, { cause });
  }
  return fields;
}

function pairOf(fields: Fields, name: string, fallback?: string): number[] {
  const pair = (fields.get(name) ?? fallback ?? '').trim().split(/\s+/).map(Number);
  if (pair.length === 2 && pair.every(Number.isFinite)) return pair;
  throw new Error(`it has no gml:${name} of two numbers; it must be in JPGIS (GML) form`);
}

function gridOf(fields: Fields): Grid {
  const [[south, west], [north, east]] = ['lowerCorner', 'upperCorner'].map((name) =>
    pairOf(fields, name).map(onSecond),
  );
  const system = fields.get('Envelope@srsName') ?? 'not named';
  if (!/jgd20\d\d\.bl$|EPSG\D+(0\/)?(4612|6668|6697)$/i.test(system))
    throw new Error(`its coordinate system (${system.slice(0, 60)}) is not latitude and longitude on JGD2000 or later`);
  if (!(south >= -90 && south < north && north <= 90 && west >= -180 && west < east && east <= 180))
    throw new Error(
      `its corners (${south} ${west}) and (${north} ${east}) are not latitude and longitude, south-west first`,
    );
  const [low, high] = [pairOf(fields, 'low'), pairOf(fields, 'high')];
  const [width, height] = [high[0] - low[0] + 1, high[1] - low[1] + 1];
  if (![width, height].every((size) => Number.isInteger(size) && size > 0) || width * height > MOST_CELLS)
    throw new Error(`its grid of ${width} × ${height} cells is not possible, or is over ${MOST_CELLS} cells`);
  const [stepX, stepY] = [(east - west) / width, (north - south) / height];
  if (Math.min(stepX, stepY) < 1e-7) throw new Error('its cells are under a centimetre');
  return { mercator: false, x: west + stepX / 2, y: north - stepY / 2, stepX, stepY, width, height, margin: 0.5 };
}

/** A mesh's corners are whole seconds, written to nine decimals. Unrounded, distant meshes would not share a lattice. */
function onSecond(degrees: number): number {
  const whole = Math.round(degrees * 3600) / 3600;
  return Math.abs(degrees - whole) < 1e-6 ? whole : degrees;
}

/** Rows run from the north-west. Cells before `startPoint` and after the last value were not surveyed. */
function heightsOf(fields: Fields, { width, height }: Grid): Float32Array {
  const order = `${fields.get('sequenceRule')?.trim() ?? 'Linear'} ${fields.get('sequenceRule@order')?.replaceAll(' ', '') ?? '+x-y'}`;
  if (order !== 'Linear +x-y') throw new Error(`its cells are in the order ${order.slice(0, 40)}, not Linear +x-y`);
  const [low, start] = [pairOf(fields, 'low'), pairOf(fields, 'startPoint', fields.get('low'))];
  const [column, row] = [start[0] - low[0], start[1] - low[1]];
  if (!(start.every(Number.isInteger) && column >= 0 && column < width && row >= 0 && row < height))
    throw new Error(`its startPoint ${start.join(' ')} is outside its grid`);
  const tuples = fields.get('tupleList');
  if (tuples === undefined) throw new Error('it has no gml:tupleList');

  const heights = new Float32Array(width * height).fill(NaN);
  const first = row * width + column;
  let count = 0;
  for (const [tuple, kind, value] of tuples.matchAll(/([^\s,]+)[ \t]*,[ \t]*(-?\d+\.?\d*)(?!\S)|\S+/g)) {
    if (first + count === heights.length)
      throw new Error(`it has more than the ${count} values that its grid has room for`);
    const withoutValue = WITHOUT_VALUE.get(kind);
    if (withoutValue === undefined && !SEA_KINDS.includes(kind))
      throw new Error(`value ${count + 1} is ${JSON.stringify(tuple.slice(0, 30))}, not a kind of point and a height`);
    const isMissing = Number(value) === MISSING || kind === 'データなし';
    heights[first + count++] =
      withoutValue === undefined ? 0 : isMissing ? withoutValue : plausibleHeightM(Number(value));
  }
  return heights;
}
