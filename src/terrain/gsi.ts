import { plausibleHeightM } from './heights.js';
import { readPng } from './png.js';
import { NO_DATA, type Raster } from './raster.js';
import type { Content } from './terrain-file.js';

export interface Tile {
  z: number;
  x: number;
  y: number;
}

/** A tile's file ending. An empty `.sea` file records that the server has no such tile. */
export type TileKind = 'png' | 'txt' | 'sea';

const SIDE = 256;
const SEA_TILE = new Float32Array(SIDE * SIDE).fill(NO_DATA);
const FORMATS = { png: 'GSI PNG', txt: 'GSI text', sea: 'GSI sea' } as const;
const TILE_PATH = /[\\/](\d{1,2})[\\/](\d+)[\\/](\d+)\.(png|txt|sea)$/i;

/** Several times the largest real tile, which is text. */
export const MAX_TILE_BYTES = 4 << 20;

export function tileAt(path: string): (Tile & { kind: TileKind }) | undefined {
  const match = TILE_PATH.exec(path);
  return match ? { z: +match[1], x: +match[2], y: +match[3], kind: match[4].toLowerCase() as TileKind } : undefined;
}

/** GSI's surveys, best first: airborne laser, then photogrammetry. Its 10 m set, from contours, has rank 0. */
const BETTER_SURVEYS = ['dem1a', 'dem5a', 'dem5b', 'dem5c'];

/** The rank of the survey that the name of a tile set or a GML file tells of. */
export function surveyRank(name: string): number {
  const place = BETTER_SURVEYS.findIndex((survey) => name.toLowerCase().includes(survey));
  return place < 0 ? 0 : place - BETTER_SURVEYS.length;
}

/** An elevation tile of 国土地理院 (GSI): 256 × 256 cells of Web Mercator. */
export function openGsiTile(file: Content, { z, x, y, kind }: Tile & { kind: TileKind }): Raster {
  if (z > 20 || Math.max(x, y) >= 2 ** z) throw new Error(`there is no tile ${z}/${x}/${y} (zoom/x/y)`);
  if (kind === 'sea' ? file.size > 0 : file.size === 0 || file.size > MAX_TILE_BYTES) {
    throw new Error(`a .${kind} tile cannot have ${file.size} bytes`);
  }
  const step = 360 / (SIDE * 2 ** z);
  const centre = { x: (x * SIDE + 0.5) * step - 180, y: 180 - (y * SIDE + 0.5) * step };
  return {
    file,
    format: FORMATS[kind],
    credit: '出典：国土地理院（標高タイル）',
    grid: { mercator: true, ...centre, stepX: step, stepY: step, width: SIDE, height: SIDE, margin: 0.5 },
    rank: surveyRank(file.path.split(/[\\/]/).at(-4) ?? ''),
    blockWidth: SIDE,
    blockHeight: SIDE,
    readBlock: () => decodeTile(kind, file.read()),
  };
}

export function decodeTile(kind: TileKind, bytes: Buffer): Float32Array {
  if (kind === 'sea') return SEA_TILE;
  return kind === 'png' ? decodePng(bytes) : decodeText(bytes);
}

/** A pixel is a signed 24-bit count of centimetres; the most negative one, or a transparent pixel, is no data. */
function decodePng(bytes: Buffer): Float32Array {
  const rgba = readPng(bytes, SIDE);
  const heights = new Float32Array(SIDE * SIDE).fill(NO_DATA);
  for (let i = 0; i < heights.length; i++) {
    const centimetres = ((rgba[4 * i] << 24) | (rgba[4 * i + 1] << 16) | (rgba[4 * i + 2] << 8)) >> 8;
    if (centimetres !== -(2 ** 23) && rgba[4 * i + 3] !== 0) heights[i] = plausibleHeightM(centimetres / 100);
  }
  return heights;
}

/** 256 lines of 256 heights in metres, with `e` for no data. */
function decodeText(bytes: Buffer): Float32Array {
  // Windows PowerShell saves a redirected download as UTF-16.
  const text = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
  const lines = text.trimEnd().split(/\r\n?|\n/);
  if (lines.length !== SIDE) throw new Error(`a GSI text tile has 256 lines, not ${lines.length}`);
  if (/,-?\d+$/.test(text.slice(-10))) throw new Error('its last value is cut short');
  const heights = new Float32Array(SIDE * SIDE).fill(NO_DATA);
  lines.forEach((line, row) => {
    const values = line.split(',');
    if (values.length !== SIDE) throw new Error(`line ${row + 1} has ${values.length} comma-separated values, not 256`);
    values.forEach((padded, column) => {
      const value = padded.trim();
      if (value === 'e') return;
      if (!/^-?\d+(\.\d+)?$/.test(value)) {
        throw new Error(
          `value ${column + 1} of line ${row + 1} is ${JSON.stringify(value.slice(0, 20))}, not a height or e`,
        );
      }
      heights[row * SIDE + column] = plausibleHeightM(Number(value));
    });
  });
  return heights;
}
