/** The ground as the physics sees it. Reads are synchronous and always give the same answer. */
export interface Terrain {
  /** Metres above sea level, bilinear between sample centres. Sea is 0. NaN where the terrain is unknown. */
  heightM(latitude: number, longitude: number): number;

  /** The extremes of the raw samples within `radiusKm`, or undefined where the terrain is unknown. */
  rangeWithin(latitude: number, longitude: number, radiusKm: number): HeightRange | undefined;
}

export interface HeightRange {
  lowestM: number;
  highestM: number;
}

export const NO_TERRAIN: Terrain = {
  heightM: () => NaN,
  rangeWithin: () => undefined,
};
