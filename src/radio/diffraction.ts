import { bullingtonDb, type Ray } from './bullington.js';
import { fittedGround } from './fitted-ground.js';
import { smoothSphereDb, type Surface } from './smooth-sphere.js';

export interface DiffractionPath extends Surface {
  /** From 0, strictly rising. */
  distancesKm: readonly number[];
  /** Bare ground above sea level. */
  heightsM: readonly number[];
  /** Trees and buildings above the ground. */
  coverM?: readonly number[];
  /** The antennas above their ground. */
  startHeightM: number;
  endHeightM: number;
  frequencyGhz: number;
  /** The effective earth radius. */
  radiusKm: number;
}

export interface Diffraction {
  /** Ld50 */
  lossDb: number;
  /** Lbulla */
  terrainDb: number;
  /** Lbulls */
  smoothTerrainDb: number;
  /** Ldsph */
  sphereDb: number;
}

/** The median diffraction loss by the delta-Bullington method of ITU-R P.452-18 §4.2. */
export function deltaBullington(path: DiffractionPath): Diffraction {
  const { distancesKm, heightsM, radiusKm, frequencyGhz } = path;
  const last = distancesKm.length - 1;
  const lengthKm = distancesKm[last];
  if (last < 2 || !(lengthKm > 0)) throw new RangeError('A profile needs a length and a point between its ends');
  if (!(path.startHeightM > 0 && path.endHeightM > 0)) throw new RangeError('Antennas must stand above the ground');

  const startM = heightsM[0] + path.startHeightM;
  const endM = heightsM[last] + path.endHeightM;
  const ray = { lengthKm, startM, endM, radiusKm, frequencyGhz };
  const smoothRay = overSmoothSurface(ray, path);

  const terrainDb = bullingtonDb(ray, distancesKm, withCover(path));
  const smoothTerrainDb = bullingtonDb(smoothRay, distancesKm);
  const sphereDb = smoothSphereDb(smoothRay, path);
  return { lossDb: terrainDb + Math.max(0, sphereDb - smoothTerrainDb), terrainDb, smoothTerrainDb, sphereDb };
}

function withCover({ distancesKm, heightsM, coverM }: DiffractionPath): readonly number[] {
  if (!coverM) return heightsM;
  const lengthKm = distancesKm[distancesKm.length - 1];
  // Validation profiles have points at exactly 50 m from an end, so the form of these two comparisons matters.
  return heightsM.map((m, i) => (distancesKm[i] < 0.05 || distancesKm[i] > lengthKm - 0.05 ? m : m + coverM[i]));
}

/** The same ray, its heights measured from the least-squares line through the ground (Attachment 2, §5.1.6). */
function overSmoothSurface(ray: Ray, { distancesKm: d, heightsM: h, startHeightM, endHeightM }: DiffractionPath): Ray {
  const { lengthKm, startM, endM, radiusKm, frequencyGhz } = ray;
  const last = d.length - 1;
  const slope = (endM - startM) / lengthKm;
  let obstacleM = 0;
  let fromStart = 0;
  let fromEnd = 0;
  for (let i = 1; i < last; i++) {
    const aboveM = h[i] - (startM + slope * d[i]);
    if (aboveM > 0) {
      if (aboveM > obstacleM) obstacleM = aboveM;
      if (aboveM > fromStart * d[i]) fromStart = aboveM / d[i];
      if (aboveM > fromEnd * (lengthKm - d[i])) fromEnd = aboveM / (lengthKm - d[i]);
    }
  }

  const fitted = fittedGround(d, h);
  const lowering = obstacleM > 0 ? obstacleM / (fromStart + fromEnd) : 0;
  const surfaceStartM = fitted.startM - lowering * fromStart;
  const surfaceEndM = fitted.endM - lowering * fromEnd;
  return {
    lengthKm,
    startM: Math.max(startM - surfaceStartM, startHeightM),
    endM: Math.max(endM - surfaceEndM, endHeightM),
    radiusKm,
    frequencyGhz,
  };
}
