import { p452WavelengthM } from './bullington.js';
import { bulgeM, EARTH_RADIUS_KM } from './geodesy.js';
import { profileBetween, type TerrainKnown } from './profile.js';
import { type Mast, type Propagation, terminalOf } from './terminal.js';
import type { Terrain } from './terrain.js';

export interface SectionPoint {
  distanceKm: number;
  /** Above sea level, as the shielding loss takes it. */
  groundM: number;
  /** Sea level, drawn curved. Draw the ground at `groundM + bulgeM`; the ray is then straight. */
  bulgeM: number;
  rayM: number;
  /** The radius of the first Fresnel zone around the ray. */
  fresnelM: number;
}

export interface Section {
  distanceKm: number;
  terrain: TerrainKnown;
  lineOfSight: boolean;
  points: SectionPoint[];
}

/** The profile that the shielding loss is computed from, with the direct ray, ready to draw. */
export function sectionBetween(from: Mast, to: Mast, terrain: Terrain, model: Propagation): Section {
  const [a, b] = [terminalOf(from, model), terminalOf(to, model)];
  const profile = profileBetween(a, b, terrain, model);
  const steps = profile.distancesKm.length - 1;
  const lengthKm = profile.distancesKm[steps];
  const wavelengthM = p452WavelengthM(model.frequencyMhz / 1000);
  const points = profile.distancesKm.map((distanceKm, i) => ({
    distanceKm,
    groundM: profile.heightsM[i],
    bulgeM: bulgeM(distanceKm, lengthKm, model.kFactor * EARTH_RADIUS_KM),
    rayM: a.altitudeM + ((b.altitudeM - a.altitudeM) * i) / steps,
    fresnelM: Math.sqrt(1000 * wavelengthM * distanceKm * (1 - i / steps)),
  }));
  const lineOfSight = points.every((point) => point.groundM + point.bulgeM < point.rayM);
  return { distanceKm: lengthKm, terrain: profile.terrain, lineOfSight, points };
}
