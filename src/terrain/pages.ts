import { Footprints, PAGE_BITS, PAGE_SIDE } from './footprints.js';
import type { Cached, HeightCache } from './height-cache.js';
import type { Lattice } from './layer.js';
import type { Mosaic, Piece } from './mosaic.js';
import { NO_DATA, type Grid, type Raster } from './raster.js';
import { TerrainError } from './terrain-error.js';

// Local constants are folded into the compiled look-up, which imported bindings are not.
const BITS = PAGE_BITS;
const LAST = PAGE_SIDE - 1;
const NO_PAGE = -1;

/** What a page that no file touches holds. */
const UNKNOWN_PAGE = new Float32Array(PAGE_SIDE ** 2).fill(NaN);
/** Open sea, whose pages share their samples. */
const SEA_PAGES = [NO_DATA, 0].map((sea) => new Float32Array(PAGE_SIDE ** 2).fill(sea));

/** Each mosaic keeps its pages in a cache under numbers of its own. */
const keysTaken = new WeakMap<HeightCache, number>();

export function readBlock(raster: Raster, blockColumn: number, blockRow: number): Float32Array {
  try {
    return raster.readBlock(blockColumn, blockRow);
  } catch (cause) {
    throw TerrainError.from(raster.file.path, cause);
  }
}

/** Cuts a mosaic into square pages, so that a look-up is the same whatever the files' formats, strips and tiles. */
export class Pages implements Lattice {
  readonly grid: Grid;
  readonly footprints: Footprints<Piece>;
  private readonly pagesAcross: number;
  private readonly firstKey: number;
  // Points along a path mostly fall on the page of the point before.
  private pageColumn = NO_PAGE;
  private pageRow = NO_PAGE;
  private page: Float32Array = UNKNOWN_PAGE;

  constructor(
    { grid, pieces }: Mosaic,
    private readonly cache: HeightCache,
  ) {
    this.grid = grid;
    this.footprints = new Footprints(pieces);
    this.pagesAcross = Math.ceil(grid.width / PAGE_SIDE);
    this.firstKey = keysTaken.get(cache) ?? 0;
    keysTaken.set(cache, this.firstKey + this.pagesAcross * Math.ceil(grid.height / PAGE_SIDE));
  }

  sample(column: number, row: number): number {
    if (column >> BITS !== this.pageColumn || row >> BITS !== this.pageRow) this.turnTo(column >> BITS, row >> BITS);
    return this.page[((row & LAST) << BITS) | (column & LAST)];
  }

  readCorners(column: number, row: number, corners: Float64Array): void {
    if (column >> BITS !== this.pageColumn || row >> BITS !== this.pageRow) this.turnTo(column >> BITS, row >> BITS);
    const { page } = this;
    const i = ((row & LAST) << BITS) | (column & LAST);
    corners[0] = page[i];
    corners[1] = page[i + 1];
    corners[2] = page[i + LAST + 1];
    corners[3] = page[i + LAST + 2];
  }

  read(pageColumn: number, pageRow: number): Cached & { samples: Float32Array } {
    const pieces = this.footprints.on(pageColumn, pageRow);
    if (pieces.length === 0) return { samples: UNKNOWN_PAGE, shared: true };
    // Most tiles of an island country are sea, and need no painting.
    const isSeaTile = ({ raster }: Piece): boolean => raster.format === 'GSI sea';
    const isWholePage = ({ column, row }: Piece): boolean => ((column | row) & LAST) === 0;
    if (pieces.every(isSeaTile) && isWholePage(pieces[0])) return { samples: SEA_PAGES[0], shared: true };
    const page = UNKNOWN_PAGE.slice();
    for (const { raster, column, row } of pieces) {
      this.paint(page, raster, pageColumn * PAGE_SIDE - column, pageRow * PAGE_SIDE - row);
    }
    const sea = SEA_PAGES.find((each) => bytesOf(each).equals(bytesOf(page)));
    return sea ? { samples: sea, shared: true } : { samples: page };
  }

  private turnTo(pageColumn: number, pageRow: number): void {
    const key = this.firstKey + pageRow * this.pagesAcross + pageColumn;
    let entry = this.cache.get(key);
    if (!entry) {
      entry = { ...this.read(pageColumn, pageRow), release: this.release };
      this.cache.set(key, entry);
    }
    this.page = entry.samples as Float32Array;
    this.pageColumn = pageColumn;
    this.pageRow = pageRow;
  }

  private readonly release = (): void => {
    this.pageColumn = NO_PAGE;
    this.page = UNKNOWN_PAGE;
  };

  /** `left` and `top` place the page in the raster. */
  private paint(page: Float32Array, raster: Raster, left: number, top: number): void {
    const { blockWidth, blockHeight, grid } = raster;
    const [right, bottom] = [Math.min(left + PAGE_SIDE, grid.width), Math.min(top + PAGE_SIDE, grid.height)];
    for (let y0 = Math.max(top, 0), y1; y0 < bottom; y0 = y1) {
      const blockRow = Math.floor(y0 / blockHeight);
      y1 = Math.min(bottom, (blockRow + 1) * blockHeight);
      for (let x0 = Math.max(left, 0), x1; x0 < right; x0 = x1) {
        const blockColumn = Math.floor(x0 / blockWidth);
        x1 = Math.min(right, (blockColumn + 1) * blockWidth);
        // A block that reaches past this page is kept for the next: one strip feeds a whole row of pages.
        const usedUp = x1 - x0 === blockWidth && y1 - y0 === blockHeight;
        const block = usedUp ? readBlock(raster, blockColumn, blockRow) : this.keptBlock(raster, blockColumn, blockRow);
        for (let y = y0; y < y1; y++) {
          const from = (y % blockHeight) * blockWidth + (x0 % blockWidth);
          overlay(page, (y - top) * PAGE_SIDE + x0 - left, block.subarray(from, from + x1 - x0));
        }
      }
    }
  }

  private keptBlock(raster: Raster, blockColumn: number, blockRow: number): Float32Array {
    const key = `${blockColumn} ${blockRow} ${raster.format} ${raster.file.sha256}`;
    const cached = this.cache.get(key);
    if (cached) return cached.samples as Float32Array;
    const samples = readBlock(raster, blockColumn, blockRow);
    this.cache.set(key, { samples });
    return samples;
  }
}

const bytesOf = (samples: Float32Array): Buffer => Buffer.from(samples.buffer);

/** Where files overlap the first wins, but land wins over sea: a file clipped to a prefecture has no data around it. */
function overlay(page: Float32Array, start: number, heights: Float32Array): void {
  for (let i = 0; i < heights.length; i++) {
    const held = page[start + i];
    if (Number.isNaN(held) || ((held === NO_DATA || held === 0) && heights[i] > NO_DATA)) page[start + i] = heights[i];
  }
}
