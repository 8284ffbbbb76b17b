import { KM_PER_DEGREE } from '../radio/geodesy.js';
import { RADIANS_PER_DEGREE } from '../radio/units.js';
import type { TerrainFile } from './terrain-file.js';

/** Where a raster's samples lie. Columns run east and rows south. */
export interface Grid {
  /** Whether `y` is the latitude or the Web Mercator ordinate, in degrees. `x` is always the longitude. */
  mercator: boolean;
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
  file: TerrainFile;
  format: 'GeoTIFF' | 'GSI PNG' | 'GSI text' | 'GSI sea' | 'SRTM HGT';
  credit: string | undefined;
  grid: Grid;
  blockWidth: number;
  blockHeight: number;
  /** Heights in metres in rows of `blockWidth`: 0 for sea, NaN for a void. */
  readBlock(blockColumn: number, blockRow: number): Float32Array;
}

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

export function boundsOf({ mercator, x, y, stepX, stepY, width, height, margin }: Grid): Bounds {
  const [top, bottom] = [y + margin * stepY, y - (height - 1 + margin) * stepY];
  return {
    west: x - margin * stepX,
    south: mercator ? mercatorLatitude(bottom) : bottom,
    east: x + (width - 1 + margin) * stepX,
    north: mercator ? mercatorLatitude(top) : top,
  };
}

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

/** No land is lower than the Dead Sea or higher than Everest. Such a value must not become a mountain on a path. */
export function plausibleHeightM(heightM: number): number {
  if (heightM >= -500 && heightM <= 9000) return heightM;
  throw new Error(
    `${heightM} m is not a height of land (-500 to 9000 m): ` +
      'the file is corrupt, is not an elevation model in metres, or does not declare its no-data value',
  );
}
