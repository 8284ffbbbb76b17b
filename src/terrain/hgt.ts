import { basename } from 'node:path';
import { floodSeaFloor, groundM } from './heights.js';
import type { Raster } from './raster.js';
import type { Content } from './terrain-file.js';

const BLOCK_ROWS = 32;

/** An SRTM tile: a square of big-endian int16 on the nodes of one degree, named after its south-west corner. */
export function openHgt(file: Content): Raster {
  const { south, west } = cornerOf(basename(file.path));
  const side = Math.sqrt(file.size / 2);
  if (side !== 1201 && side !== 3601) {
    throw new Error(`an HGT file holds 1201² or 3601² samples of 2 bytes, but this has ${file.size} bytes`);
  }
  const step = 1 / (side - 1);
  const blockBytes = 2 * side * BLOCK_ROWS;
  return {
    file,
    format: 'SRTM HGT',
    credit: 'NASA Shuttle Radar Topography Mission (SRTM)',
    grid: { mercator: false, x: west, y: south + 1, stepX: step, stepY: step, width: side, height: side, margin: 0 },
    blockWidth: side,
    blockHeight: BLOCK_ROWS,
    readBlock: (_, blockRow) => decode(file.read(blockRow * blockBytes, blockBytes)),
  };
}

function cornerOf(name: string): { south: number; west: number } {
  const [, ns, latitude, ew, longitude] = /^([NS])(\d\d)([EW])(\d{3})(?!\d)/.exec(name.toUpperCase()) ?? [];
  const south = Number(latitude) * (ns === 'S' ? -1 : 1);
  const west = Number(longitude) * (ew === 'W' ? -1 : 1);
  if (south >= -90 && south < 90 && west >= -180 && west < 180) return { south, west };
  throw new Error('an HGT file must be named after its south-west corner, like N35E138.hgt');
}

function decode(bytes: Buffer<ArrayBuffer>): Float32Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const heights = new Float32Array(bytes.length / 2);
  for (let i = 0; i < heights.length; i++) heights[i] = groundM(view.getInt16(2 * i));
  return floodSeaFloor(heights);
}
