import { deltaBullington } from '../diffraction.js';
import { EARTH_RADIUS_KM } from '../geodesy.js';
import { medianRadiusKm } from './geometry.js';
import type { LossOverTime } from './line-of-sight.js';
import type { P452Path } from './path.js';

/** The effective earth radius that is exceeded for β0 % of the time. */
const ANOMALOUS_RADIUS_KM = 3 * EARTH_RADIUS_KM;

/** Ldp: the loss beyond free space, which shrinks as the air flattens the earth. ITU-R P.452-18 §4.2.4. */
export function diffractionLoss(path: P452Path, beta0: number): LossOverTime {
  const { distancesKm, heightsM, coverM, startHeightM, endHeightM, frequencyGhz, polarisation } = path;
  const { seaShare } = path.zones;
  const over = (radiusKm: number): number =>
    deltaBullington({
      distancesKm,
      heightsM,
      coverM,
      startHeightM,
      endHeightM,
      frequencyGhz,
      polarisation,
      seaShare,
      radiusKm,
    }).lossDb;
  const medianDb = over(medianRadiusKm(path.refractivityLapse));
  const anomalousDb = over(ANOMALOUS_RADIUS_KM);
  return (percent) => (percent === 50 ? medianDb : medianDb + anomalyShare(percent, beta0) * (anomalousDb - medianDb));
}

/** Fi: how far a percentage of time lies from the median (0) towards β0 (1), on a normal distribution. */
export const anomalyShare = (percent: number, beta0: number): number =>
  percent > beta0 ? inverseNormal(percent / 100) / inverseNormal(beta0 / 100) : 1;

/** The Recommendation's own approximation (Attachment 3), for probabilities up to a half. */
function inverseNormal(probability: number): number {
  const t = Math.sqrt(-2 * Math.log(probability));
  return ((0.010328 * t + 0.802853) * t + 2.515516698) / (((0.001308 * t + 0.189269) * t + 1.432788) * t + 1) - t;
}
