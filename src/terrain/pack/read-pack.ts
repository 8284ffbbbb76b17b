import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { Footprints, PAGE_BITS, PAGE_SIDE } from '../footprints.js';
import type { Lattice } from '../layer.js';
import { NO_DATA, type Grid } from '../raster.js';
import { TerrainError } from '../terrain-error.js';
import { sampleOf } from './block.js';
import * as format from './format.js';

const { BLOCK_BITS, BLOCK_SIDE, BLOCKS, BLOCKS_ACROSS, CHECKSUM_BYTES, DIRECTORY_BYTES, MAGIC, TRAILER_BYTES } = format;
const MOST_INDEX_BYTES = 256 << 20;
/** Places in the cache are 32-bit. */
const MOST_CACHE_BYTES = 2 ** 31 - 1;
const CORRUPT = 'it is cut short or corrupt; pack the source again';

const descriptors = new FinalizationRegistry(closeSync);

/**
 * An open pack. The file stays open, so replacing or removing it does not disturb a running service. Records are cached
 * as they are, end to end in one buffer that is emptied when full: reading one again costs less than tracking its use.
 */
export class Pack {
  readonly index: format.PackIndex;
  readonly lattices: Lattice[];
  readonly view: DataView;
  /** How many times the cache has been emptied. A place in it holds only while this stays the same. */
  sweeps = 0;
  private readonly descriptor: number;
  private readonly seed: number;
  private readonly cache: Uint8Array;
  private cachedBytes = 0;
  /** For each page with a directory: its offset in the file. */
  private readonly directories: number[] = [];
  /** For each such page: 1 more than the place in the cache of each block and then of the directory, or 0. */
  private readonly places: Int32Array;

  constructor(
    private readonly path: string,
    cacheBytes: number,
  ) {
    try {
      this.descriptor = openSync(path, 'r');
      descriptors.register(this, this.descriptor);
      const { size } = fstatSync(this.descriptor);
      this.index = this.readIndex(size);
      this.seed = format.seedOf(this.index.digest);
      const number = (offset: number): number => this.directories.push(offset) - 1;
      this.lattices = this.index.layers.map((layer) => new PackedLattice(layer, this, number));
      this.places = new Int32Array(this.directories.length * (BLOCKS + 1));
      this.cache = new Uint8Array(Math.min(cacheBytes, size, MOST_CACHE_BYTES));
      this.view = new DataView(this.cache.buffer);
    } catch (cause) {
      throw TerrainError.from(path, cause);
    }
  }

  /** Where a block lies in `view`. */
  placeOf(page: number, block: number): number {
    const slot = page * (BLOCKS + 1);
    if (this.places[slot + block] > 0) return this.places[slot + block] - 1;
    const offset = this.directories[page];
    if (this.places[slot + BLOCKS] === 0) this.load(slot + BLOCKS, offset, DIRECTORY_BYTES);
    const directory = this.places[slot + BLOCKS] - 1;
    const start = this.view.getUint32(directory + 4 * block, true);
    const end = this.view.getUint32(directory + 4 * (block + 1), true);
    return this.load(slot + block, offset - this.view.getUint32(directory + 4 * BLOCKS, true) + start, end - start);
  }

  /** Checks every record. */
  readThrough(): void {
    for (let page = 0; page < this.directories.length; page++) {
      for (let block = 0; block < BLOCKS; block++) this.placeOf(page, block);
    }
  }

  private load(slot: number, offset: number, length: number): number {
    if (this.cachedBytes + length > this.cache.length) {
      this.places.fill(0);
      this.cachedBytes = 0;
      this.sweeps++;
    }
    const [place, end] = [this.cachedBytes, this.cachedBytes + length - CHECKSUM_BYTES];
    try {
      const isWhole = readSync(this.descriptor, this.cache, place, length, offset) === length;
      const checksum = format.checksumOf(this.cache.subarray(place, end), offset, this.seed);
      if (!isWhole || checksum !== this.view.getUint32(end, true)) throw new Error(CORRUPT);
    } catch (cause) {
      throw TerrainError.from(this.path, cause);
    }
    this.cachedBytes += length;
    this.places[slot] = place + 1;
    return place;
  }

  private readIndex(size: number): format.PackIndex {
    const read = (offset: number, length: number): Buffer => {
      if (offset < 0 || length < 0 || length > MOST_INDEX_BYTES) throw new Error(CORRUPT);
      const bytes = Buffer.alloc(length);
      readSync(this.descriptor, bytes, 0, length, offset);
      return bytes;
    };
    if (!read(0, MAGIC.length).equals(MAGIC)) throw new Error('it is not a pack that this version can read');
    const trailer = read(size - TRAILER_BYTES, TRAILER_BYTES);
    const offset = trailer.readUIntLE(0, 6);
    const json = read(offset, size - TRAILER_BYTES - offset);
    if (json.length === 0 || crc32(json) !== trailer.readUInt32LE(6)) throw new Error(CORRUPT);
    return JSON.parse(json.toString()) as format.PackIndex;
  }
}

const [ABSENT, SEA] = [-1, -2];
const LAST = BLOCK_SIDE - 1;

class PackedLattice implements Lattice {
  readonly grid: Grid;
  private readonly pagesAcross: number;
  /** The pack's number for each page, or `SEA`. */
  private readonly pages = new Map<number, number>();
  private knownFootprints: Footprints | undefined;
  // The four samples around a point mostly lie in one block.
  private blockColumn = -1;
  private blockRow = -1;
  private place = ABSENT;
  private sweeps = 0;

  constructor(
    private readonly layer: format.PackedLayer,
    private readonly pack: Pack,
    number: (directoryOffset: number) => number,
  ) {
    this.grid = layer.grid;
    this.pagesAcross = Math.ceil(layer.grid.width / PAGE_SIDE);
    for (let i = 0; i < layer.pages.length; i += 3) {
      const offset = layer.pages[i + 2];
      this.pages.set(
        layer.pages[i + 1] * this.pagesAcross + layer.pages[i],
        offset === format.OPEN_SEA ? SEA : number(offset),
      );
    }
  }

  /** Only a point at the edge of the data needs them. */
  get footprints(): Footprints {
    const numbers = this.layer.footprints;
    return (this.knownFootprints ??= new Footprints(
      Array.from({ length: numbers.length / 5 }, (_, i) => {
        const [column, row, width, height, margin] = numbers.slice(5 * i, 5 * i + 5);
        return { column, row, width, height, margin };
      }),
    ));
  }

  sample(column: number, row: number): number {
    const isSameBlock = column >> BLOCK_BITS === this.blockColumn && row >> BLOCK_BITS === this.blockRow;
    if (!isSameBlock || this.sweeps !== this.pack.sweeps) this.turnTo(column, row);
    if (this.place < 0) return this.place === SEA ? NO_DATA : NaN;
    return sampleOf(this.pack.view, this.place, ((row & LAST) << BLOCK_BITS) | (column & LAST));
  }

  readCorners(column: number, row: number, corners: Float64Array): void {
    corners[0] = this.sample(column, row);
    if (this.place < 0) return void corners.fill(corners[0]);
    for (let i = 1; i < 4; i++) corners[i] = this.sample(column + (i & 1), row + (i >> 1));
  }

  private turnTo(column: number, row: number): void {
    const page = this.pages.get((row >> PAGE_BITS) * this.pagesAcross + (column >> PAGE_BITS)) ?? ABSENT;
    const blockColumn = column >> BLOCK_BITS;
    const blockRow = row >> BLOCK_BITS;
    const block = (blockRow % BLOCKS_ACROSS) * BLOCKS_ACROSS + (blockColumn % BLOCKS_ACROSS);
    this.place = page < 0 ? page : this.pack.placeOf(page, block);
    this.blockColumn = blockColumn;
    this.blockRow = blockRow;
    this.sweeps = this.pack.sweeps;
  }
}
