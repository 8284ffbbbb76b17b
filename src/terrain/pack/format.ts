/**
 * A pack holds the samples of a terrain folder in blocks so small that a path reads little more than it needs.
 *
 *     MAGIC | for each page: its 64 blocks, then its directory | the index, as JSON | the index's offset and checksum
 *
 * A directory has the offset of each block from the first, and of the end of the last. Blocks and directories are
 * records: each ends in a CRC-32 that is seeded by its offset and the digest, so that bytes from elsewhere do not pass.
 */
import { crc32 } from 'node:zlib';
import { PAGE_SIDE } from '../footprints.js';
import type { Grid } from '../raster.js';
import type { Source } from '../source.js';

export const PACK_NAME = 'terrain.pack';
export const MAGIC = Buffer.from('xband terrain pack 1\n');

export const BLOCK_BITS = 5;
export const BLOCK_SIDE = 1 << BLOCK_BITS;
export const BLOCKS_ACROSS = PAGE_SIDE / BLOCK_SIDE;
export const BLOCKS = BLOCKS_ACROSS ** 2;
export const CHECKSUM_BYTES = 4;
export const DIRECTORY_BYTES = 4 * (BLOCKS + 1) + CHECKSUM_BYTES;
export const TRAILER_BYTES = 6 + CHECKSUM_BYTES;

/** In place of a directory's offset: every sample of the page is `NO_DATA`. */
export const OPEN_SEA = 0;

export interface PackIndex {
  /** Of the files that were packed. */
  digest: string;
  files: number;
  credits: string[];
  /** Finest first. */
  layers: PackedLayer[];
}

export interface PackedLayer {
  source: Source;
  grid: Grid;
  /** Column, row, width, height and margin of each file in turn. */
  footprints: number[];
  /** Column, row and directory offset of each page in turn. */
  pages: number[];
}

export const seedOf = (digest: string): number => parseInt(digest.slice(0, 8), 16);

export const checksumOf = (body: Uint8Array, offset: number, seed: number): number =>
  crc32(body, (offset ^ seed) >>> 0);
