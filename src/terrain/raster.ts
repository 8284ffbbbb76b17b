import { KM_PER_DEGREE } from '../radio/geodesy.js';
import { RADIANS_PER_DEGREE } from '../radio/units.js';
import type { Content } from './terrain-file.js';

/** Where a raster's samples lie. Columns run east and rows south. */
export interface Grid {
  /** Whether `y` is the latitude or the Web Mercator ordinate, in degrees. `x` is the longitude. */
  mercator: boolean;
  /** A PROJ definition, where `x` and `y` are instead on a map plane or an older datum. */
  projection?: string;
  /** The centre of the north-west sample. */
  x: number;
  y: number;
  stepX: number;
  stepY: number;
  width: number;
  height: number;
  /** How far the data reaches past the outermost centres, in steps: 0.5 for cells, 0 for nodes. */
  margin: number;
}

/** One elevation file as a grid of equal blocks, each of which can be read alone. */
export interface Raster {
  file: Content;
  format: 'GeoTIFF' | 'GSI GML' | 'GSI PNG' | 'GSI text' | 'GSI sea' | 'SRTM HGT';
  credit: string | undefined;
  grid: Grid;
  /** Among rasters on one lattice the lowest is preferred. It is 0 unless the name tells of a better or worse survey. */
  rank?: number;
  blockWidth: number;
  blockHeight: number;
  /** Heights in metres in rows of `blockWidth`: `NO_DATA`, or NaN for a void, where there is none. */
  readBlock(blockColumn: number, blockRow: number): Float32Array;
}

/** A sample that is sea, unless a coarser source has a height there. A void (NaN) is unknown unless one has. */
export const NO_DATA = -Infinity;

export interface Bounds {
  west: number;
  south: number;
  east: number;
  north: number;
}

export const mercatorY = (latitude: number): number =>
  Math.atanh(Math.sin(latitude * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE;
export const mercatorLatitude = (y: number): number =>
  Math.atan(Math.sinh(y * RADIANS_PER_DEGREE)) / RADIANS_PER_DEGREE;

export function boundsAround(latitude: number, longitude: number, radiusKm: number): Bounds {
  const alongMeridian = radiusKm / KM_PER_DEGREE;
  const sine = Math.sin(Math.min(alongMeridian, 90) * RADIANS_PER_DEGREE) / Math.cos(latitude * RADIANS_PER_DEGREE);
  const alongParallel = sine < 1 ? Math.asin(sine) / RADIANS_PER_DEGREE : 360;
  return {
    west: longitude - alongParallel,
    south: Math.max(latitude - alongMeridian, -90),
    east: longitude + alongParallel,
    north: Math.min(latitude + alongMeridian, 90),
  };
}
