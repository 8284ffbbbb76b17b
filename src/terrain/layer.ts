import type { HeightCache } from './height-cache.js';
import type { Mosaic } from './mosaic.js';
import { PAGE_BITS, PAGE_SIDE, Pages, UNKNOWN_PAGE } from './pages.js';
import { mercatorLatitude, mercatorY, type Bounds, type Grid } from './raster.js';

// Local constants are folded into the compiled look-up, which imported bindings are not.
const BITS = PAGE_BITS;
const SIDE = PAGE_SIDE;
const LAST = SIDE - 1;
/** In steps. It keeps a point on a file's very edge inside it despite rounding. */
const EPSILON = 1e-6;
const NO_PAGE = -(2 ** 30);

/** The heights of one mosaic. */
export class Layer {
  private readonly grid: Grid;
  private readonly bounds: Bounds;
  private readonly pages: Pages;
  private readonly columnsPerDegree: number;
  private readonly rowsPerDegree: number;
  // Points along a path mostly fall on the page of the point before.
  private pageColumn = NO_PAGE;
  private pageRow = NO_PAGE;
  private page: Float32Array = UNKNOWN_PAGE;

  /** The layer keeps its pages in the shared cache under the `Layer.keysFor(mosaic)` numbers from `firstKey`. */
  constructor(
    mosaic: Mosaic,
    private readonly cache: HeightCache,
    private readonly firstKey: number,
  ) {
    const { west, south, east, north } = mosaic.bounds;
    const slack = EPSILON * mosaic.grid.stepY;
    this.bounds = { west: west - slack, south: south - slack, east: east + slack, north: north + slack };
    this.grid = mosaic.grid;
    this.columnsPerDegree = 1 / this.grid.stepX;
    this.rowsPerDegree = 1 / this.grid.stepY;
    this.pages = new Pages(mosaic.pieces, cache);
  }

  static keysFor({ grid }: Mosaic): number {
    return ((grid.width >> BITS) + 1) * ((grid.height >> BITS) + 1);
  }

  heightM(latitude: number, longitude: number): number {
    const { west, south, east, north } = this.bounds;
    if (!(latitude >= south && latitude <= north && longitude >= west && longitude <= east)) return NaN;
    const x = this.columnAt(longitude);
    const y = this.rowAt(latitude);
    const column = Math.floor(x);
    const row = Math.floor(y);
    if ((column & LAST) !== LAST && (row & LAST) !== LAST) {
      const page = this.pageOf(column, row);
      const i = ((row & LAST) << BITS) | (column & LAST);
      const upper = page[i] + (page[i + 1] - page[i]) * (x - column);
      const lower = page[i + SIDE] + (page[i + SIDE + 1] - page[i + SIDE]) * (x - column);
      const heightM = upper + (lower - upper) * (y - row);
      if (!Number.isNaN(heightM) || page === UNKNOWN_PAGE) return heightM;
    }
    return this.heightAtEdge(x, y);
  }

  /** Visits every known sample in `bounds`. */
  eachSample(bounds: Bounds, visit: (latitude: number, longitude: number, heightM: number) => void): void {
    const { mercator, x, y, stepX, stepY, width, height } = this.grid;
    const lastRow = Math.min(height - 1, this.rowAt(bounds.south));
    const lastColumn = Math.min(width - 1, this.columnAt(bounds.east));
    for (let row = Math.max(0, Math.ceil(this.rowAt(bounds.north))); row <= lastRow; row++) {
      const latitude = mercator ? mercatorLatitude(y - row * stepY) : y - row * stepY;
      for (let column = Math.max(0, Math.ceil(this.columnAt(bounds.west))); column <= lastColumn; column++) {
        const heightM = this.sample(column, row);
        if (!Number.isNaN(heightM)) visit(latitude, x + column * stepX, heightM);
      }
    }
  }

  private columnAt(longitude: number): number {
    return (longitude - this.grid.x) * this.columnsPerDegree;
  }

  private rowAt(latitude: number): number {
    return (this.grid.y - (this.grid.mercator ? mercatorY(latitude) : latitude)) * this.rowsPerDegree;
  }

  /** Across pages, and beside a void or the end of the data, where the known samples share the whole weight. */
  private heightAtEdge(x: number, y: number): number {
    let sum = 0;
    let weights = 0;
    for (let corner = 0; corner < 4; corner++) {
      const column = Math.floor(x) + (corner & 1);
      const row = Math.floor(y) + (corner >> 1);
      const heightM = this.sample(column, row);
      if (Number.isNaN(heightM)) continue;
      const weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
      sum += weight * heightM;
      weights += weight;
    }
    return weights > 1 - EPSILON || (weights > EPSILON && this.covers(x, y)) ? sum / weights : NaN;
  }

  private covers(x: number, y: number): boolean {
    const within = (at: number, size: number, margin: number): boolean =>
      at >= -margin - EPSILON && at <= size - 1 + margin + EPSILON;
    return [-EPSILON, EPSILON]
      .flatMap((dx) =>
        [-EPSILON, EPSILON].flatMap((dy) =>
          this.pages.piecesOn(Math.round(x + dx) >> BITS, Math.round(y + dy) >> BITS),
        ),
      )
      .some(
        ({ raster: { grid }, column, row }) =>
          within(x - column, grid.width, grid.margin) && within(y - row, grid.height, grid.margin),
      );
  }

  private sample(column: number, row: number): number {
    if (column < 0 || row < 0 || column >= this.grid.width || row >= this.grid.height) return NaN;
    return this.pageOf(column, row)[((row & LAST) << BITS) | (column & LAST)];
  }

  private pageOf(column: number, row: number): Float32Array {
    if (column >> BITS !== this.pageColumn || row >> BITS !== this.pageRow) this.turnTo(column >> BITS, row >> BITS);
    return this.page;
  }

  private turnTo(pageColumn: number, pageRow: number): void {
    const key = this.firstKey + pageRow * ((this.grid.width >> BITS) + 1) + pageColumn;
    let entry = this.cache.get(key);
    if (!entry) {
      entry = { ...this.pages.read(pageColumn, pageRow), release: this.release };
      this.cache.set(key, entry);
    }
    this.page = entry.samples;
    this.pageColumn = pageColumn;
    this.pageRow = pageRow;
  }

  private readonly release = (): void => {
    this.pageColumn = NO_PAGE;
    this.page = UNKNOWN_PAGE;
  };
}
