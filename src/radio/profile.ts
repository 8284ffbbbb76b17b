import { arcKm, between, type Position, type UnitVector, unitVectorOf } from './geodesy.js';
import type { Terrain } from './terrain.js';

export interface Mast extends Position {
  groundElevationM: number;
  antennaHeightM: number;
}

/** A mast with what every path from it needs worked out once. */
export interface Terminal extends UnitVector {
  groundElevationM: number;
  antennaHeightM: number;
  altitudeM: number;
}

export function terminalOf(mast: Mast): Terminal {
  const { x, y, z } = unitVectorOf(mast);
  const { groundElevationM, antennaHeightM } = mast;
  return { x, y, z, groundElevationM, antennaHeightM, altitudeM: groundElevationM + antennaHeightM };
}

export interface Sampling {
  /** The longest step of a profile. */
  stepKm: number;
  /** Closer than this to an end, the ground is no higher than declared, so that a coarse cell cannot bury a mast. */
  nearEndKm: number;
}

export type TerrainKnown = 'full' | 'partial' | 'none';

export interface Profile {
  distancesKm: number[];
  /** The ends are the declared ground heights. Unknown terrain, and land below sea level, lie at 0 m. */
  heightsM: number[];
  terrain: TerrainKnown;
}

export const stepsOver = (lengthKm: number, { stepKm }: Sampling): number => Math.max(1, Math.ceil(lengthKm / stepKm));

/** The ground along the great circle in equal steps. With a `stride`, only every so many of those very points. */
export function profileBetween(a: Terminal, b: Terminal, terrain: Terrain, sampling: Sampling, stride = 1): Profile {
  const lengthKm = arcKm(a, b);
  const steps = stepsOver(lengthKm, sampling);
  const last = Math.ceil(steps / stride);
  const distancesKm: number[] = [];
  const heightsM: number[] = [];
  let unknown = 0;
  for (let i = 0; i <= last; i++) {
    const share = Math.min(i * stride, steps) / steps;
    const atKm = share * lengthKm;
    const { latitude, longitude } = between(a, b, lengthKm, share);
    let heightM = terrain.heightM(latitude, longitude);
    if (Number.isNaN(heightM)) {
      unknown++;
      heightM = 0;
    }
    if (atKm < sampling.nearEndKm) heightM = Math.min(heightM, a.groundElevationM);
    if (lengthKm - atKm < sampling.nearEndKm) heightM = Math.min(heightM, b.groundElevationM);
    distancesKm.push(atKm);
    heightsM.push(Math.max(0, heightM));
  }
  heightsM[0] = a.groundElevationM;
  heightsM[last] = b.groundElevationM;
  return { distancesKm, heightsM, terrain: knownOf(unknown, last + 1) };
}

export function knownOf(unknownSamples: number, samples: number): TerrainKnown {
  if (unknownSamples === 0) return 'full';
  return unknownSamples === samples ? 'none' : 'partial';
}
