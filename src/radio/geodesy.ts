import { RADIANS_PER_DEGREE } from './units.js';

export const EARTH_RADIUS_KM = 6371;
export const KM_PER_DEGREE = EARTH_RADIUS_KM * RADIANS_PER_DEGREE;

export interface Position {
  latitude: number;
  longitude: number;
}

/** A position as a point on the unit sphere, for callers that measure from it many times. */
export interface UnitVector {
  x: number;
  y: number;
  z: number;
}

export function unitVectorOf({ latitude, longitude }: Position): UnitVector {
  const north = latitude * RADIANS_PER_DEGREE;
  const east = longitude * RADIANS_PER_DEGREE;
  const fromAxis = Math.cos(north);
  return { x: fromAxis * Math.cos(east), y: fromAxis * Math.sin(east), z: Math.sin(north) };
}

/** The straight line through the earth, which is never longer than the arc. */
export const chordKm = (a: UnitVector, b: UnitVector): number =>
  EARTH_RADIUS_KM * Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);

/** Measured by the chord, which unlike the dot product stays accurate between close points. */
export const arcKm = (a: UnitVector, b: UnitVector): number =>
  2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chordKm(a, b) / (2 * EARTH_RADIUS_KM)));

/** The great-circle distance on a sphere. */
export const distanceKm = (a: Position, b: Position): number => arcKm(unitVectorOf(a), unitVectorOf(b));

/** The position at a share of the way along the great circle from `a` to `b`. */
export function between(a: UnitVector, b: UnitVector, lengthKm: number, share: number): Position {
  const angle = lengthKm / EARTH_RADIUS_KM;
  // The weights need no common divisor: atan2 ignores the vector's length.
  const ofA = angle === 0 ? 1 : Math.sin((1 - share) * angle);
  const ofB = Math.sin(share * angle);
  const x = ofA * a.x + ofB * b.x;
  const y = ofA * a.y + ofB * b.y;
  const z = ofA * a.z + ofB * b.z;
  return {
    latitude: Math.atan2(z, Math.sqrt(x * x + y * y)) / RADIANS_PER_DEGREE,
    longitude: Math.atan2(y, x) / RADIANS_PER_DEGREE,
  };
}

/** How far the earth rises above the straight line between two points at sea level. */
export const bulgeM = (atKm: number, lengthKm: number, radiusKm: number): number =>
  (500 / radiusKm) * atKm * (lengthKm - atKm);
