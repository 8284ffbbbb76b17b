import type { P452Path } from '../../radio/p452/path.js';
import { type Zone, zonesAlong } from '../../radio/p452/zones.js';
import { ASSUMPTIONS } from './assumptions.js';

/** What the two stations and the terrain say of a path. */
export type SurveyedPath = Pick<
  P452Path,
  'distancesKm' | 'heightsM' | 'startHeightM' | 'endHeightM' | 'startGainDbi' | 'endGainDbi' | 'middleLatitude'
>;

function zoneAt(heightM: number): Zone {
  if (heightM === 0) return 'sea';
  return heightM < ASSUMPTIONS.coastalUnderM ? 'coastal' : 'inland';
}

/** Fills in all else that P.452 asks for from the assumptions. */
export function assumedPath(surveyed: SurveyedPath): P452Path {
  const { distancesKm, heightsM } = surveyed;
  const zoneOfPoint = heightsM.map(zoneAt);
  const zones = zonesAlong(distancesKm, zoneOfPoint);
  const firstSea = zoneOfPoint.indexOf('sea');
  const lastSea = zoneOfPoint.lastIndexOf('sea');
  return {
    distancesKm,
    heightsM,
    startHeightM: surveyed.startHeightM,
    endHeightM: surveyed.endHeightM,
    startGainDbi: surveyed.startGainDbi,
    endGainDbi: surveyed.endGainDbi,
    middleLatitude: surveyed.middleLatitude,
    zones,
    startToCoastKm: firstSea < 0 ? ASSUMPTIONS.noCoastKm : distancesKm[firstSea],
    endToCoastKm: lastSea < 0 ? ASSUMPTIONS.noCoastKm : distancesKm.at(-1)! - distancesKm[lastSea],
    frequencyGhz: ASSUMPTIONS.frequencyGhz,
    polarisation: ASSUMPTIONS.polarisation,
    refractivityLapse: ASSUMPTIONS.refractivityLapse,
    surfaceRefractivity: ASSUMPTIONS.surfaceRefractivity,
    gasDbPerKm: ASSUMPTIONS.landGasDbPerKm + ASSUMPTIONS.seaGasExtraDbPerKm * zones.seaShare,
    scatterGasDbPerKm: ASSUMPTIONS.scatterGasDbPerKm,
  };
}
