import type { Cached, HeightCache } from './height-cache.js';
import type { Piece } from './mosaic.js';
import type { Raster } from './raster.js';
import { TerrainError } from './terrain-error.js';

export const PAGE_BITS = 8;
export const PAGE_SIDE = 1 << PAGE_BITS;

/** What a page that no file touches holds. */
export const UNKNOWN_PAGE = new Float32Array(PAGE_SIDE ** 2).fill(NaN);
const SEA_PAGE = new Float32Array(PAGE_SIDE ** 2);

export function readBlock(raster: Raster, blockColumn: number, blockRow: number): Float32Array {
  try {
    return raster.readBlock(blockColumn, blockRow);
  } catch (cause) {
    throw TerrainError.from(raster.file.path, cause);
  }
}

/** Cuts a mosaic into square pages, so that a look-up is the same whatever the files' formats, strips and tiles. */
export class Pages {
  private readonly piecesByPageRow = new Map<number, Piece[]>();

  constructor(
    pieces: Piece[],
    private readonly cache: HeightCache,
  ) {
    for (const piece of pieces) {
      const last = (piece.row + piece.raster.grid.height - 1) >> PAGE_BITS;
      for (let pageRow = piece.row >> PAGE_BITS; pageRow <= last; pageRow++) {
        if (!this.piecesByPageRow.get(pageRow)?.push(piece)) this.piecesByPageRow.set(pageRow, [piece]);
      }
    }
  }

  piecesOn(pageColumn: number, pageRow: number): Piece[] {
    const left = pageColumn * PAGE_SIDE;
    const pieces = this.piecesByPageRow.get(pageRow) ?? [];
    return pieces.filter(({ raster, column }) => column < left + PAGE_SIDE && column + raster.grid.width > left);
  }

  read(pageColumn: number, pageRow: number): Cached {
    const pieces = this.piecesOn(pageColumn, pageRow);
    if (pieces.length === 0) return { samples: UNKNOWN_PAGE, shared: true };
    const page = UNKNOWN_PAGE.slice();
    for (const { raster, column, row } of pieces) {
      this.paint(page, raster, pageColumn * PAGE_SIDE - column, pageRow * PAGE_SIDE - row);
    }
    return page.every((heightM) => heightM === 0) ? { samples: SEA_PAGE, shared: true } : { samples: page };
  }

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
    const key = `${blockColumn} ${blockRow} ${raster.file.path}`;
    const cached = this.cache.get(key);
    if (cached) return cached.samples;
    const samples = readBlock(raster, blockColumn, blockRow);
    this.cache.set(key, { samples });
    return samples;
  }
}

/** Where files overlap the first wins, but land wins over sea: a file clipped to a prefecture has no data around it. */
function overlay(page: Float32Array, start: number, heights: Float32Array): void {
  for (let i = 0; i < heights.length; i++) {
    if (!page[start + i] && !Number.isNaN(heights[i])) page[start + i] = heights[i];
  }
}
