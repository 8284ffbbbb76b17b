import { KM_PER_DEGREE } from '../radio/geodesy.js';
import type { HeightRange, Terrain } from '../radio/terrain.js';
import { RADIANS_PER_DEGREE } from '../radio/units.js';
import type { Edition } from './edition.js';
import { Layer, type Fill, type Lattice } from './layer.js';
import { boundsAround, NO_DATA } from './raster.js';

const SEA: Fill = () => 0;
const UNKNOWN: Fill = () => NaN;

/** Answers from the finest lattice that knows a point. */
export class LayeredTerrain implements Terrain {
  private readonly layers: Layer[];
  /** For each layer. */
  private readonly fills: Fill[];

  constructor(
    lattices: Lattice[],
    private readonly edition: Edition,
  ) {
    this.layers = lattices.map((lattice) => new Layer(lattice));
    this.fills = lattices.map((_, rank): Fill => {
      if (!edition.noDataFallsThrough || rank === lattices.length - 1) return SEA;
      return (latitude, longitude) => this.heightFrom(rank + 1, latitude, longitude) || 0;
    });
  }

  heightM(latitude: number, longitude: number): number {
    return this.heightFrom(0, latitude, longitude);
  }

  /** A coarser sample counts only where nothing finer is known. A circle with no sample has the height of its centre. */
  rangeWithin(latitude: number, longitude: number, radiusKm: number): HeightRange | undefined {
    const centreM = this.heightM(latitude, longitude);
    if (Number.isNaN(centreM)) return undefined;
    const limit = haversine(radiusKm / KM_PER_DEGREE);
    const cosine = Math.cos(latitude * RADIANS_PER_DEGREE);
    const { noDataFallsThrough } = this.edition;
    const ownFill = noDataFallsThrough ? UNKNOWN : SEA;
    let [lowestM, highestM] = [Infinity, -Infinity];
    const widens = (sample: number): boolean => orSea(sample) < lowestM || orSea(sample) > highestM;
    this.layers.forEach((layer, rank) => {
      layer.eachSample(boundsAround(latitude, longitude, radiusKm), widens, (lat, lon, sample) => {
        const apart =
          haversine(lat - latitude) + cosine * Math.cos(lat * RADIANS_PER_DEGREE) * haversine(lon - longitude);
        if (apart > limit) return;
        if (this.layers.some((finer, i) => i < rank && !Number.isNaN(finer.heightM(lat, lon, ownFill)))) return;
        if (sample === NO_DATA && noDataFallsThrough && this.heightFrom(rank + 1, lat, lon)) return;
        [lowestM, highestM] = [Math.min(lowestM, orSea(sample)), Math.max(highestM, orSea(sample))];
      });
    });
    return lowestM <= highestM ? { lowestM, highestM } : { lowestM: centreM, highestM: centreM };
  }

  private heightFrom(firstRank: number, latitude: number, longitude: number): number {
    for (let rank = firstRank; rank < this.layers.length; rank++) {
      const heightM = this.layers[rank].heightM(latitude, longitude, this.fills[rank]);
      if (!Number.isNaN(heightM)) return heightM;
    }
    return NaN;
  }
}

const orSea = (sample: number): number => (sample === NO_DATA ? 0 : sample);
const haversine = (degrees: number): number => Math.sin((degrees * RADIANS_PER_DEGREE) / 2) ** 2;
