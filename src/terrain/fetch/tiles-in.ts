import type { Tile } from '../gsi.js';
import { mercatorY, type Bounds } from '../raster.js';

export function tileOf(latitude: number, longitude: number, z: number): Tile {
  const index = (degrees: number): number => Math.min(Math.floor((degrees / 360) * 2 ** z), 2 ** z - 1);
  return { z, x: index(longitude + 180), y: index(180 - mercatorY(latitude)) };
}

export function tilesIn({ west, south, east, north }: Bounds, z: number, maxTiles: number): Tile[] {
  if (!(west >= -180 && west < east && east <= 180 && south >= -85 && south < north && north <= 85)) {
    throw new RangeError(
      `West ${west}, south ${south}, east ${east}, north ${north} is not an area: ` +
        'it needs -180 ≤ west < east ≤ 180 and -85 ≤ south < north ≤ 85',
    );
  }
  const [first, last] = [tileOf(north, west, z), tileOf(south, east, z)];
  const across = last.x - first.x + 1;
  const length = across * (last.y - first.y + 1);
  if (length > maxTiles) {
    throw new RangeError(
      `The area has ${length} tiles at zoom ${z}, over the limit of ${maxTiles}. ` +
        'Choose a smaller area or zoom, or raise --max-tiles',
    );
  }
  return Array.from({ length }, (_, i) => ({ z, x: first.x + (i % across), y: first.y + Math.floor(i / across) }));
}
