import { KM_PER_DEGREE } from '../radio/geodesy.js';
import { RADIANS_PER_DEGREE } from '../radio/units.js';
import type { Footprint } from './footprints.js';
import { boundsOf, isInMetres } from './plane.js';
import type { Bounds, Grid, Raster } from './raster.js';

/** A raster with the place of its first sample in a mosaic. */
export interface Piece extends Footprint {
  raster: Raster;
}

/** Rasters whose samples lie on one lattice, so that they read as one grid with no seams. */
export interface Mosaic {
  /** The rectangle around all the pieces. */
  grid: Grid;
  bounds: Bounds;
  /** The side of a square as large as a cell in the middle of the mosaic. */
  resolutionM: number;
  pieces: Piece[];
}

/** How far from a lattice's nodes, in steps, a file's samples may lie: headers round their coordinates. */
const TOLERANCE = 0.01;

/** Finest first. Ties, and the pieces of each mosaic, keep the order of `rasters`. */
export function mosaicsOf(rasters: Raster[]): Mosaic[] {
  const groups: Piece[][] = [];
  for (const raster of rasters) {
    const group = groups.find(([first]) => placeOn(first.raster.grid, raster));
    const piece = placeOn((group?.[0].raster ?? raster).grid, raster)!;
    if (group) group.push(piece);
    else groups.push([piece]);
  }
  return groups.map(join).sort((a, b) => a.resolutionM - b.resolutionM);
}

function placeOn(lattice: Grid, raster: Raster): Piece | undefined {
  const { grid } = raster;
  const [x, y] = [(grid.x - lattice.x) / lattice.stepX, (lattice.y - grid.y) / lattice.stepY];
  const [column, row] = [Math.round(x), Math.round(y)];
  const errorX = Math.abs(x - column) + grid.width * Math.abs(grid.stepX / lattice.stepX - 1);
  const errorY = Math.abs(y - row) + grid.height * Math.abs(grid.stepY / lattice.stepY - 1);
  const isSamePlane = grid.mercator === lattice.mercator && grid.projection === lattice.projection;
  const { width, height, margin } = grid;
  return isSamePlane && Math.max(errorX, errorY) < TOLERANCE
    ? { raster, column, row, width, height, margin }
    : undefined;
}

function join(pieces: Piece[]): Mosaic {
  let [left, top, right, bottom] = [0, 0, 0, 0];
  for (const { raster, column, row } of pieces) {
    [left, right] = [Math.min(left, column), Math.max(right, column + raster.grid.width)];
    [top, bottom] = [Math.min(top, row), Math.max(bottom, row + raster.grid.height)];
  }
  const first = pieces[0].raster.grid;
  const grid = {
    ...first,
    x: first.x + left * first.stepX,
    y: first.y - top * first.stepY,
    width: right - left,
    height: bottom - top,
    margin: pieces.some(({ raster }) => raster.grid.margin > 0) ? 0.5 : 0,
  };
  const bounds = boundsOf(grid);
  const shrink = Math.cos(((bounds.south + bounds.north) / 2) * RADIANS_PER_DEGREE) ** (grid.mercator ? 2 : 1);
  return {
    grid,
    bounds,
    resolutionM: isInMetres(grid)
      ? Math.sqrt(grid.stepX * grid.stepY)
      : 1000 * KM_PER_DEGREE * Math.sqrt(grid.stepX * grid.stepY * Math.abs(shrink)),
    pieces: pieces.map((piece) => ({ ...piece, column: piece.column - left, row: piece.row - top })),
  };
}
