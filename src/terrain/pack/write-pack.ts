import { existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { crc32 } from 'node:zlib';
import { canonical } from '../digest.js';
import { PAGE_SIDE } from '../footprints.js';
import { heightCache } from '../height-cache.js';
import { mosaicsOf } from '../mosaic.js';
import { DEFAULT_CACHE_MB } from '../open-terrain.js';
import { Pages } from '../pages.js';
import { NO_DATA } from '../raster.js';
import { creditsOf, requireElevation, scan } from '../scan.js';
import { sourceOf } from '../source.js';
import { TerrainError } from '../terrain-error.js';
import { writeAtomically } from '../write-atomically.js';
import { encodeBlock } from './block.js';
import * as format from './format.js';

const { BLOCK_SIDE, BLOCKS, BLOCKS_ACROSS, CHECKSUM_BYTES, DIRECTORY_BYTES, MAGIC, PACK_NAME } = format;

export interface PackOptions {
  credit?: string;
  onPage?: (done: number, total: number) => void;
}

export interface Packed {
  path: string;
  bytes: number;
  digest: string;
}

/** Packs the terrain under `dir` into the folder `out`. Any fault in the source leaves `out` as it was. */
export async function writePack(dir: string, out: string, { credit, onPage }: PackOptions = {}): Promise<Packed> {
  if (relative(resolve(dir), resolve(out)).split(sep)[0] !== '..')
    throw new TerrainError(out, 'the pack must go in a folder outside its source');
  const cache = heightCache(DEFAULT_CACHE_MB);
  if (existsSync(out) && readdirSync(out).length > 0 && (await scan(out, cache)).rasters.length > 0)
    throw new TerrainError(out, 'a pack needs a folder of its own, and this has elevation files');
  const found = await scan(dir, cache);
  if (found.errors.length > 0) throw found.errors[0];
  if (found.pack) throw new TerrainError(dir, 'it is packed already');
  requireElevation(dir, found);

  const { rasters, digest } = canonical(found.rasters);
  const index: format.PackIndex = {
    digest,
    files: rasters.length,
    credits: creditsOf(found.rasters, credit),
    layers: [],
  };
  const layers = mosaicsOf(rasters).map((mosaic) => {
    const pages = new Pages(mosaic, cache);
    return { mosaic, pages, places: pages.footprints.pages() };
  });
  const total = layers.reduce((sum, { places }) => sum + places.length, 0);
  let [offset, done] = [MAGIC.length, 0];

  function* chunks(): Generator<Buffer> {
    yield MAGIC;
    for (const { mosaic, pages, places } of layers) {
      const footprints = mosaic.pieces.flatMap(({ column, row, width, height, margin }) => [
        column,
        row,
        width,
        height,
        margin,
      ]);
      const layer: format.PackedLayer = { source: sourceOf(mosaic), grid: mosaic.grid, footprints, pages: [] };
      index.layers.push(layer);
      for (const place of places) {
        const { samples, shared } = pages.read(...place);
        if (shared && samples[0] === NO_DATA) layer.pages.push(...place, format.OPEN_SEA);
        else {
          const bytes = encodePage(samples, offset, format.seedOf(digest));
          offset += bytes.length;
          layer.pages.push(...place, offset - DIRECTORY_BYTES);
          yield bytes;
        }
        onPage?.(++done, total);
      }
    }
    const json = Buffer.from(JSON.stringify(index));
    const trailer = Buffer.alloc(format.TRAILER_BYTES);
    trailer.writeUInt32LE(crc32(json), trailer.writeUIntLE(offset, 0, 6));
    offset += json.length + trailer.length;
    yield Buffer.concat([json, trailer]);
  }

  const path = join(out, PACK_NAME);
  await writeAtomically(path, chunks());
  return { path, bytes: offset, digest };
}

function encodePage(page: Float32Array, offset: number, seed: number): Buffer {
  const parts: Buffer[] = [];
  let length = 0;
  const addRecord = (body: Buffer): void => {
    const checksum = Buffer.allocUnsafe(CHECKSUM_BYTES);
    checksum.writeUInt32LE(format.checksumOf(body, offset + length, seed));
    parts.push(body, checksum);
    length += body.length + CHECKSUM_BYTES;
  };
  const directory = Buffer.alloc(DIRECTORY_BYTES - CHECKSUM_BYTES);
  const samples = new Float32Array(BLOCK_SIDE ** 2);
  for (let block = 0; block < BLOCKS; block++) {
    const corner = BLOCK_SIDE * (Math.floor(block / BLOCKS_ACROSS) * PAGE_SIDE + (block % BLOCKS_ACROSS));
    for (let row = 0, from = corner; row < BLOCK_SIDE; row++, from += PAGE_SIDE) {
      samples.set(page.subarray(from, from + BLOCK_SIDE), row * BLOCK_SIDE);
    }
    addRecord(encodeBlock(samples));
    directory.writeUInt32LE(length, 4 * (block + 1));
  }
  addRecord(directory);
  return Buffer.concat(parts);
}
