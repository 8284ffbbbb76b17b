import { KM_PER_DEGREE } from '../radio/geodesy.js';
import { RADIANS_PER_DEGREE } from '../radio/units.js';
import type { Mosaic } from './mosaic.js';
import { boundsOf, isInMetres } from './plane.js';
import type { Bounds, Grid, Raster } from './raster.js';

/** A mosaic as `terrain info` lists it. */
export interface Source {
  /** How many files there are of each format. */
  files: Partial<Record<Raster['format'], number>>;
  resolutionM: number;
  bounds: Bounds;
  /** Sea and voids included. */
  areaKm2: number;
}

export function sourceOf({ pieces, resolutionM, bounds }: Mosaic): Source {
  const files: Source['files'] = {};
  const areasKm2 = new Map<string, number>();
  for (const { raster, column, row } of pieces) {
    files[raster.format] = (files[raster.format] ?? 0) + 1;
    // One tile in two encodings covers its ground once.
    areasKm2.set(`${column} ${row}`, areaKm2Of(raster.grid));
  }
  return { files, resolutionM, bounds, areaKm2: areasKm2.values().reduce((sum, area) => sum + area) };
}

function areaKm2Of(grid: Grid): number {
  if (isInMetres(grid)) return (grid.width * grid.stepX * grid.height * grid.stepY) / 1e6;
  const { west, south, east, north } = boundsOf(grid);
  return (
    (KM_PER_DEGREE ** 2 *
      (east - west) *
      (Math.sin(north * RADIANS_PER_DEGREE) - Math.sin(south * RADIANS_PER_DEGREE))) /
    RADIANS_PER_DEGREE
  );
}
