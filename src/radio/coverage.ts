import { bulgeM, EARTH_RADIUS_KM, KM_PER_DEGREE, type Position } from './geodesy.js';
import { knownOf, type TerrainKnown } from './profile.js';
import type { Mast } from './terminal.js';
import type { Terrain } from './terrain.js';
import { RADIANS_PER_DEGREE } from './units.js';

export interface Observer {
  site: Mast;
  rangeKm: number;
}

export interface Disc {
  centre: Position;
  radiusKm: number;
  /** The heights above the ground to judge. */
  heightsM: readonly number[];
}

export interface Gaps {
  /** For each height, the share of the disc that no observer sees. */
  unseenShares: number[];
  terrain: TerrainKnown;
}

const POINTS = 200;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SIGHT_STEP_KM = 1;

/** A sunflower pattern: each point stands for an equal share of the unit disc. */
const UNIT_DISC = Array.from({ length: POINTS }, (_, i) => {
  const radius = Math.sqrt((i + 0.5) / POINTS);
  return { north: radius * Math.cos(i * GOLDEN_ANGLE), east: radius * Math.sin(i * GOLDEN_ANGLE) };
});

/** An estimate, on a flat local map, of how much of a disc is out of range or out of sight of every observer. */
export function gapsIn(disc: Disc, observers: readonly Observer[], terrain: Terrain, kFactor: number): Gaps {
  const { centre, radiusKm, heightsM } = disc;
  const kmPerDegreeEast = KM_PER_DEGREE * Math.cos(centre.latitude * RADIANS_PER_DEGREE);
  const lowestM = Math.min(...heightsM);
  const highestM = Math.max(...heightsM);
  let unknown = 0;

  const seenFromM = UNIT_DISC.map(({ north, east }) => {
    const latitude = centre.latitude + (north * radiusKm) / KM_PER_DEGREE;
    const longitude = centre.longitude + (east * radiusKm) / kmPerDegreeEast;
    const sampleM = terrain.heightM(latitude, longitude);
    if (Number.isNaN(sampleM)) unknown++;
    const groundM = sampleM || 0;
    let aboveGroundM = Infinity;
    for (const { site, rangeKm } of observers) {
      const northKm = (latitude - site.latitude) * KM_PER_DEGREE;
      const eastKm = (longitude - site.longitude) * kmPerDegreeEast;
      const lengthKm = Math.sqrt(northKm ** 2 + eastKm ** 2);
      if (lengthKm > rangeKm) continue;
      const shadowM = shadowTopM(site, { latitude, longitude }, lengthKm, groundM + highestM);
      aboveGroundM = Math.min(aboveGroundM, shadowM - groundM);
      if (aboveGroundM <= lowestM) break;
    }
    return aboveGroundM;
  });

  return {
    unseenShares: heightsM.map((heightM) => seenFromM.filter((fromM) => fromM > heightM).length / POINTS),
    terrain: knownOf(unknown, POINTS),
  };

  /** The lowest altitude over `target` that the mast sees, or any value over `ceilingM` once it is that high. */
  function shadowTopM(mast: Mast, target: Position, lengthKm: number, ceilingM: number): number {
    const altitudeM = mast.groundElevationM + mast.antennaHeightM;
    const steps = Math.floor(lengthKm / SIGHT_STEP_KM);
    let topM = -Infinity;
    for (let i = 1; i < steps && topM <= ceilingM; i++) {
      const share = i / steps;
      const latitude = mast.latitude + share * (target.latitude - mast.latitude);
      const longitude = mast.longitude + share * (target.longitude - mast.longitude);
      const groundM = terrain.heightM(latitude, longitude) || 0;
      const obstacleM = groundM + bulgeM(share * lengthKm, lengthKm, kFactor * EARTH_RADIUS_KM);
      topM = Math.max(topM, altitudeM + (obstacleM - altitudeM) / share);
    }
    return topM;
  }
}
