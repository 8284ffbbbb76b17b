import { KM_PER_DEGREE } from '../radio/geodesy.js';
import type { HeightRange, Terrain } from '../radio/terrain.js';
import { RADIANS_PER_DEGREE } from '../radio/units.js';
import { heightCache, type HeightCache } from './height-cache.js';
import { Layer } from './layer.js';
import type { Mosaic } from './mosaic.js';
import { boundsAround } from './raster.js';

/** Answers from the finest mosaic that knows a point. */
export class LayeredTerrain implements Terrain {
  private readonly layers: Layer[] = [];
  private readonly cache: HeightCache;

  constructor(mosaics: Mosaic[], cacheMb: number) {
    this.cache = heightCache(cacheMb);
    let firstKey = 0;
    for (const mosaic of mosaics) {
      this.layers.push(new Layer(mosaic, this.cache, firstKey));
      firstKey += Layer.keysFor(mosaic);
    }
  }

  get cachedBytes(): number {
    return this.cache.calculatedSize;
  }

  heightM(latitude: number, longitude: number): number {
    for (let i = 0; i < this.layers.length; i++) {
      const heightM = this.layers[i].heightM(latitude, longitude);
      if (!Number.isNaN(heightM)) return heightM;
    }
    return NaN;
  }

  /** A coarser sample counts only where nothing finer is known. A circle with no sample has the height of its centre. */
  rangeWithin(latitude: number, longitude: number, radiusKm: number): HeightRange | undefined {
    const centreM = this.heightM(latitude, longitude);
    if (Number.isNaN(centreM)) return undefined;
    const limit = haversine(radiusKm / KM_PER_DEGREE);
    const cosine = Math.cos(latitude * RADIANS_PER_DEGREE);
    let [lowestM, highestM] = [Infinity, -Infinity];
    this.layers.forEach((layer, rank) => {
      layer.eachSample(boundsAround(latitude, longitude, radiusKm), (lat, lon, heightM) => {
        if (heightM >= lowestM && heightM <= highestM) return;
        if (
          haversine(lat - latitude) + cosine * Math.cos(lat * RADIANS_PER_DEGREE) * haversine(lon - longitude) >
          limit
        )
          return;
        if (this.layers.some((finer, i) => i < rank && !Number.isNaN(finer.heightM(lat, lon)))) return;
        [lowestM, highestM] = [Math.min(lowestM, heightM), Math.max(highestM, heightM)];
      });
    });
    return lowestM <= highestM ? { lowestM, highestM } : { lowestM: centreM, highestM: centreM };
  }
}

const haversine = (degrees: number): number => Math.sin((degrees * RADIANS_PER_DEGREE) / 2) ** 2;
