import { hgt, terrainFolder } from '../support/terrain.js';

/** Invented ground for 24–25°N 125–126°E: a plain at 45 m, with a ridge of 400 m at 24.65°N and a hill at 24.3°N. */
export function hillsFolder() {
  const rise = (latitude, top, heightM) => Math.max(0, heightM * (1 - Math.abs(latitude - top) / 0.04));
  const heightOf = (_, row) => Math.round(45 + rise(25 - row / 1200, 24.65, 355) + rise(25 - row / 1200, 24.3, 700));
  return terrainFolder({ 'N24E125.hgt': hgt(heightOf) });
}
