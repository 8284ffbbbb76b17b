import { bulgeM } from './geodesy.js';

/** The straight line between two antennas over an earth of effective radius `radiusKm`. */
export interface Ray {
  lengthKm: number;
  startM: number;
  endM: number;
  radiusKm: number;
  frequencyGhz: number;
}

/** P.452 fixes this rounded speed of light, and its validation tables depend on it. */
export const p452WavelengthM = (frequencyGhz: number): number => 0.2998 / frequencyGhz;

/** How far ground of this height reaches above the ray; negative where the ray clears it. */
const intrusionM = (ray: Ray, atKm: number, heightM: number): number =>
  heightM + bulgeM(atKm, ray.lengthKm, ray.radiusKm) - (ray.startM + ((ray.endM - ray.startM) / ray.lengthKm) * atKm);

/**
 * The Bullington loss of ITU-R P.452-18 §4.2.1. The first and last points are the antennas' own and are not obstacles.
 * Without heights, the ground lies at 0 m.
 */
export function bullingtonDb(ray: Ray, distancesKm: readonly number[], heightsM?: readonly number[]): number {
  const last = distancesKm.length - 1;
  let fromStart = -Infinity;
  let fromEnd = -Infinity;
  for (let i = 1; i < last; i++) {
    const atKm = distancesKm[i];
    const aboveM = intrusionM(ray, atKm, heightsM ? heightsM[i] : 0);
    if (aboveM > fromStart * atKm) fromStart = aboveM / atKm;
    if (aboveM > fromEnd * (ray.lengthKm - atKm)) fromEnd = aboveM / (ray.lengthKm - atKm);
  }
  if (fromStart >= 0) return blockedDb(ray, fromStart, fromEnd);

  let leastClearance = Infinity;
  for (let i = 1; i < last; i++) {
    const atKm = distancesKm[i];
    const clearance = intrusionM(ray, atKm, heightsM ? heightsM[i] : 0) ** 2 / (atKm * (ray.lengthKm - atKm));
    if (clearance < leastClearance) leastClearance = clearance;
  }
  return edgeDb(ray, -fresnelParameter(ray, leastClearance));
}

/** The loss behind one edge where the two horizon rays cross, from their slopes over the direct ray in m/km. */
export const blockedDb = (ray: Ray, fromStart: number, fromEnd: number): number =>
  edgeDb(ray, fresnelParameter(ray, fromStart * fromEnd));

const fresnelParameter = (ray: Ray, slopeProduct: number): number =>
  Math.sqrt((0.002 * ray.lengthKm * slopeProduct) / p452WavelengthM(ray.frequencyGhz));

function edgeDb(ray: Ray, nu: number): number {
  if (nu <= -0.78) return 0;
  const knifeEdgeDb = 6.9 + 20 * Math.log10(Math.sqrt((nu - 0.1) ** 2 + 1) + nu - 0.1);
  return knifeEdgeDb + (1 - Math.exp(-knifeEdgeDb / 6)) * (10 + 0.02 * ray.lengthKm);
}
