import { blockedDb, type Ray } from './bullington.js';
import { chordKm, EARTH_RADIUS_KM } from './geodesy.js';
import type { Propagation, Terminal } from './terminal.js';
import { rangeLossDb } from './units.js';

/**
 * The Bullington loss of the two antennas' horizon points alone, at 0 m: the least that any terrain gives. A true
 * horizon falls between the points of a profile, but raising an antenna can only lessen the loss, and a horizon that is
 * one step longer has raised it past such a point.
 */
export function seaLevelFloorDb(ray: Ray, startHorizonKm: number, endHorizonKm: number): number {
  const gapKm = ray.lengthKm - startHorizonKm - endHorizonKm;
  if (gapKm <= 0) return 0;
  const perKm = (500 * gapKm) / (ray.radiusKm * ray.lengthKm);
  return blockedDb(ray, perKm * (gapKm + 2 * endHorizonKm), perKm * (gapKm + 2 * startHorizonKm));
}

const LONGEST_GAP_KM = 1000;
const FLOORS = new WeakMap<Propagation, Float64Array>();

/**
 * For each whole km between two horizons, the least range loss and shielding together. Both rise with the gap and with
 * either horizon's distance, so the least is that between two antennas at sea level.
 */
export function floorsByGap(model: Propagation): Float64Array {
  let floorsDb = FLOORS.get(model);
  if (!floorsDb) {
    const radiusKm = model.kFactor * EARTH_RADIUS_KM;
    floorsDb = Float64Array.from({ length: LONGEST_GAP_KM + 1 }, (_, lengthKm) => {
      const ray = { lengthKm, startM: 0, endM: 0, radiusKm, frequencyGhz: model.frequencyMhz / 1000 };
      return lengthKm < model.shieldedFromKm ? -Infinity : rangeLossDb(1000 * lengthKm) + seaLevelFloorDb(ray, 0, 0);
    });
    FLOORS.set(model, floorsDb);
  }
  return floorsDb;
}

/** A floor of a path's range loss and shielding together that is cheap enough to ask of every station in the country. */
export function leastLossDb(a: Terminal, b: Terminal, floorsDb: Float64Array): number {
  const gapKm = chordKm(a, b) - a.horizonKm - b.horizonKm;
  return floorsDb[Math.max(0, Math.min(Math.floor(gapKm), LONGEST_GAP_KM))];
}
