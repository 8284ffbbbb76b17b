import { EARTH_RADIUS_KM, type Position, type UnitVector, unitVectorOf } from './geodesy.js';

/** The settings of the path-loss model. */
export interface Propagation {
  /** Shielding is worked out once a pair, at this frequency. */
  frequencyMhz: number;
  /** The effective earth radius over the true one. */
  kFactor: number;
  /** The longest step of a profile. */
  stepKm: number;
  /** Closer than this to an end, the ground is no higher than declared, so that a coarse cell cannot bury a mast. */
  nearEndKm: number;
  /** A shorter path has no shielding. */
  shieldedFromKm: number;
  /** Antennas at one point are taken to be this far apart. */
  shortestRangeM: number;
}

export interface Mast extends Position {
  groundElevationM: number;
  antennaHeightM: number;
}

/** A mast with what every path from it needs worked out once. */
export interface Terminal extends UnitVector {
  groundElevationM: number;
  antennaHeightM: number;
  altitudeM: number;
  /** The distance to the antenna's sea horizon, and one step more: see `seaLevelFloorDb`. */
  horizonKm: number;
}

export function terminalOf(mast: Mast, { kFactor, stepKm }: Propagation): Terminal {
  const { x, y, z } = unitVectorOf(mast);
  const { groundElevationM, antennaHeightM } = mast;
  const altitudeM = groundElevationM + antennaHeightM;
  const horizonKm = Math.sqrt(0.002 * kFactor * EARTH_RADIUS_KM * Math.max(0, altitudeM)) + stepKm;
  return { x, y, z, groundElevationM, antennaHeightM, altitudeM, horizonKm };
}
