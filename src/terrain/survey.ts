import { KM_PER_DEGREE } from '../radio/geodesy.js';
import { RADIANS_PER_DEGREE } from '../radio/units.js';
import { canonical } from './digest.js';
import { mosaicsOf, type Mosaic } from './mosaic.js';
import { readBlock } from './pages.js';
import { boundsOf, type Bounds, type Raster } from './raster.js';
import { creditsOf, scan } from './scan.js';
import { TerrainError } from './terrain-error.js';

export interface Source {
  /** How many files there are of each format. */
  files: Partial<Record<Raster['format'], number>>;
  resolutionM: number;
  bounds: Bounds;
  /** Sea and voids included. */
  areaKm2: number;
}

export interface Survey {
  /** Finest first, as they are consulted. */
  sources: Source[];
  digest: string;
  credits: string[];
  errors: TerrainError[];
  ignored: string[];
}

/** What a terrain folder covers. Unlike opening it, this decodes every height and goes on past a corrupt file. */
export async function survey(dir: string, credit?: string): Promise<Survey> {
  const found = await scan(dir);
  const errors = [...found.errors];
  const sound = found.rasters.filter((raster) => {
    try {
      readThrough(raster);
      return true;
    } catch (error) {
      errors.push(TerrainError.from(raster.file.path, error));
      return false;
    }
  });
  const { rasters, digest } = canonical(sound);
  return {
    sources: mosaicsOf(rasters).map(sourceOf),
    digest,
    credits: creditsOf(sound, credit),
    errors,
    ignored: found.ignored,
  };
}

function readThrough(raster: Raster): void {
  for (let row = 0; row * raster.blockHeight < raster.grid.height; row++) {
    for (let column = 0; column * raster.blockWidth < raster.grid.width; column++) readBlock(raster, column, row);
  }
}

function sourceOf({ pieces, resolutionM, bounds }: Mosaic): Source {
  const files: Source['files'] = {};
  const areasKm2 = new Map<string, number>();
  for (const { raster, column, row } of pieces) {
    files[raster.format] = (files[raster.format] ?? 0) + 1;
    // One tile in two encodings covers its ground once.
    areasKm2.set(`${column} ${row}`, areaKm2Of(boundsOf(raster.grid)));
  }
  return { files, resolutionM, bounds, areaKm2: areasKm2.values().reduce((sum, area) => sum + area) };
}

function areaKm2Of({ west, south, east, north }: Bounds): number {
  return (
    (KM_PER_DEGREE ** 2 *
      (east - west) *
      (Math.sin(north * RADIANS_PER_DEGREE) - Math.sin(south * RADIANS_PER_DEGREE))) /
    RADIANS_PER_DEGREE
  );
}
