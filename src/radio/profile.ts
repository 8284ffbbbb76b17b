import { arcKm, between } from './geodesy.js';
import type { Propagation, Terminal } from './terminal.js';
import type { Terrain } from './terrain.js';

export type TerrainKnown = 'full' | 'partial' | 'none';

export interface Profile {
  distancesKm: number[];
  /** The ends are the declared ground heights. Unknown terrain, and land below sea level, lie at 0 m. */
  heightsM: number[];
  terrain: TerrainKnown;
}

/**
 * The ground along the great circle in equal steps. With a `stride`, it has only every so many of those very points,
 * and `terrain` speaks of them alone.
 */
export function profileBetween(a: Terminal, b: Terminal, terrain: Terrain, model: Propagation, stride = 1): Profile {
  const lengthKm = arcKm(a, b);
  const steps = Math.max(1, Math.ceil(lengthKm / model.stepKm));
  const distancesKm = [0];
  const heightsM = [a.groundElevationM];
  let samples = 0;
  let unknown = 0;
  // The ends are read only to learn whether the path leaves the data.
  for (let step = stride >> 1; step <= steps; step += stride) {
    const { latitude, longitude } = between(a, b, lengthKm, step / steps);
    let heightM = terrain.heightM(latitude, longitude);
    samples++;
    if (Number.isNaN(heightM)) {
      unknown++;
      heightM = 0;
    }
    if (step === 0 || step === steps) continue;
    const atKm = (step / steps) * lengthKm;
    if (atKm < model.nearEndKm) heightM = Math.min(heightM, a.groundElevationM);
    if (lengthKm - atKm < model.nearEndKm) heightM = Math.min(heightM, b.groundElevationM);
    distancesKm.push(atKm);
    heightsM.push(Math.max(0, heightM));
  }
  distancesKm.push(lengthKm);
  heightsM.push(b.groundElevationM);
  return { distancesKm, heightsM, terrain: knownOf(unknown, samples) };
}

export function knownOf(unknownSamples: number, samples: number): TerrainKnown {
  if (unknownSamples === 0) return 'full';
  return unknownSamples === samples ? 'none' : 'partial';
}
