import { PAGE_BITS, PAGE_SIDE, type Footprints } from './footprints.js';
import { boundsOf, converted, planeOf, type Plane } from './plane.js';
import { mercatorY, NO_DATA, type Bounds, type Grid } from './raster.js';
import { TerrainError } from './terrain-error.js';

/** The samples of one mosaic, from its files or from a pack. */
export interface Lattice {
  readonly grid: Grid;
  readonly footprints: Footprints;
  /** A height, `NO_DATA` or NaN. A page is whole, with NaN past the grid's edge. */
  sample(column: number, row: number): number;
  /** The same for a place and those east, south and south-east of it, when all are on one page. */
  readCorners(column: number, row: number, corners: Float64Array): void;
}

/** The height that `NO_DATA` stands for at a point. */
export type Fill = (latitude: number, longitude: number) => number;

/** A fault that was met in reading heights, with the ground that it may affect. */
export class UnreadableArea extends TerrainError {
  constructor(
    { file, reason, cause }: TerrainError,
    readonly area: Bounds,
  ) {
    super(file, reason, { cause });
  }
}

// Local constants are folded into the compiled look-up, which imported bindings are not.
const LAST = PAGE_SIDE - 1;
const NONE = NO_DATA;
/** In steps. It keeps a point on a file's very edge inside it despite rounding. */
const EPSILON = 1e-6;

/** The heights of one mosaic. */
export class Layer {
  private readonly grid: Grid;
  private readonly bounds: Bounds;
  private readonly plane: Plane;
  private readonly columnsPerUnit: number;
  private readonly rowsPerUnit: number;
  /** Around the point in hand. */
  private readonly corners = new Float64Array(4);

  constructor(private readonly lattice: Lattice) {
    this.grid = lattice.grid;
    const { west, south, east, north } = boundsOf(this.grid);
    const slack = EPSILON * this.grid.stepY;
    this.bounds = { west: west - slack, south: south - slack, east: east + slack, north: north + slack };
    this.plane = planeOf(this.grid);
    this.columnsPerUnit = 1 / this.grid.stepX;
    this.rowsPerUnit = 1 / this.grid.stepY;
  }

  heightM(latitude: number, longitude: number, fill: Fill): number {
    const { west, south, east, north } = this.bounds;
    if (!(latitude >= south && latitude <= north && longitude >= west && longitude <= east)) return NaN;
    if (this.grid.projection !== undefined) return this.projectedHeightM(latitude, longitude, fill);
    const y = this.rowAt(this.grid.mercator ? mercatorY(latitude) : latitude);
    return this.interpolated(this.columnAt(longitude), y, latitude, longitude, fill);
  }

  /** Visits the samples in `bounds`, and maybe some beside, that are `wanted`. Voids are left out. */
  eachSample(
    bounds: Bounds,
    wanted: (sample: number) => boolean,
    visit: (latitude: number, longitude: number, sample: number) => void,
  ): void {
    const own = this.bounds;
    if (bounds.west > own.east || bounds.east < own.west || bounds.south > own.north || bounds.north < own.south)
      return;
    const { x, y, stepX, stepY, width, height } = this.grid;
    const { west, south, east, north } = converted(bounds, this.grid, 'forward');
    const lastRow = Math.min(height - 1, this.rowAt(south));
    const lastColumn = Math.min(width - 1, this.columnAt(east));
    for (let row = Math.max(0, Math.ceil(this.rowAt(north))); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.ceil(this.columnAt(west))); column <= lastColumn; column++) {
        const sample = this.sample(column, row);
        if (Number.isNaN(sample) || !wanted(sample)) continue;
        const [longitude, latitude] = this.plane.inverse(x + column * stepX, y - row * stepY);
        visit(latitude, longitude, sample);
      }
    }
  }

  private projectedHeightM(latitude: number, longitude: number, fill: Fill): number {
    const [x, y] = this.plane.forward(longitude, latitude);
    return this.interpolated(this.columnAt(x), this.rowAt(y), latitude, longitude, fill);
  }

  private interpolated(x: number, y: number, latitude: number, longitude: number, fill: Fill): number {
    const { corners } = this;
    const column = Math.floor(x);
    const row = Math.floor(y);
    const isOnOnePage = (column & LAST) !== LAST && (row & LAST) !== LAST;
    if (isOnOnePage && this.has(column, row)) this.readCorners(column, row);
    else this.gatherCorners(column, row);
    if (corners[0] === NONE || corners[1] === NONE || corners[2] === NONE || corners[3] === NONE) {
      const fillM = fill(latitude, longitude);
      for (let i = 0; i < 4; i++) if (corners[i] === NONE) corners[i] = fillM;
    }
    const upper = corners[0] + (corners[1] - corners[0]) * (x - column);
    const lower = corners[2] + (corners[3] - corners[2]) * (x - column);
    const heightM = upper + (lower - upper) * (y - row);
    // The two ways round differently. Stored screenings took the second across pages, and must recompute to the bit.
    return isOnOnePage && !Number.isNaN(heightM) ? heightM : this.weighted(x, y);
  }

  private columnAt(x: number): number {
    return (x - this.grid.x) * this.columnsPerUnit;
  }

  private rowAt(y: number): number {
    return (this.grid.y - y) * this.rowsPerUnit;
  }

  /** Beside a void or the end of the data, the known corners share the whole weight. */
  private weighted(x: number, y: number): number {
    const { corners } = this;
    let sum = 0;
    let weights = 0;
    for (let corner = 0; corner < 4; corner++) {
      if (Number.isNaN(corners[corner])) continue;
      const column = Math.floor(x) + (corner & 1);
      const row = Math.floor(y) + (corner >> 1);
      const weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
      sum += weight * corners[corner];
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
          this.lattice.footprints.on(Math.round(x + dx) >> PAGE_BITS, Math.round(y + dy) >> PAGE_BITS),
        ),
      )
      .some(
        ({ column, row, width, height, margin }) =>
          within(x - column, width, margin) && within(y - row, height, margin),
      );
  }

  private has(column: number, row: number): boolean {
    return column >= 0 && row >= 0 && column < this.grid.width && row < this.grid.height;
  }

  private gatherCorners(column: number, row: number): void {
    for (let i = 0; i < 4; i++) this.corners[i] = this.sample(column + (i & 1), row + (i >> 1));
  }

  private readCorners(column: number, row: number): void {
    try {
      this.lattice.readCorners(column, row, this.corners);
    } catch (error) {
      throw this.located(error, column, row);
    }
  }

  private sample(column: number, row: number): number {
    try {
      return this.has(column, row) ? this.lattice.sample(column, row) : NaN;
    } catch (error) {
      throw this.located(error, column, row);
    }
  }

  /** The page fails as a whole, and with it every point that is interpolated from its edge. */
  private located(error: unknown, column: number, row: number): unknown {
    if (!(error instanceof TerrainError)) return error;
    const { x, y, stepX, stepY, width, height } = this.grid;
    const [left, top] = [column & ~LAST, row & ~LAST];
    const size = { width: Math.min(PAGE_SIDE, width - left), height: Math.min(PAGE_SIDE, height - top) };
    const page = { ...this.grid, x: x + left * stepX, y: y - top * stepY, ...size, margin: 1.01 };
    return new UnreadableArea(error, boundsOf(page));
  }
}
