import { anomalyShare, diffractionLoss } from './diffraction.js';
import { ductingLoss } from './ducting.js';
import { geometryOf } from './geometry.js';
import { lineOfSightLoss } from './line-of-sight.js';
import type { P452Path } from './path.js';
import { anomalousPercent } from './refraction.js';
import { troposcatterLoss } from './troposcatter.js';

export type Mechanism = 'line_of_sight' | 'diffraction' | 'troposcatter' | 'ducting';

/** The percentages of time for which the Recommendation holds. */
export const PERCENT_RANGE = { least: 0.001, most: 50 };

export interface ClearAirLoss {
  /** Lb */
  lossDb: number;
  /** The one that weighs most in `lossDb`. */
  mechanism: Mechanism;
  /** L0p */
  lineOfSightDb: number;
  /** Ldp, which comes on top of `lineOfSightDb`. */
  diffractionDb: number;
  /** Lbs */
  troposcatterDb: number;
  /** Lba */
  ductingDb: number;
}

/**
 * The basic transmission loss of ITU-R P.452-18 §4.6 that is not exceeded for a percentage of the time. The profile is
 * read once, here, so the function that comes back is cheap to ask.
 */
export function clearAirLoss(path: P452Path): (percent: number) => ClearAirLoss {
  const beta0 = anomalousPercent(path.zones, path.middleLatitude);
  const diffraction = diffractionLoss(path, beta0);
  const geometry = geometryOf(path);
  const lineOfSight = lineOfSightLoss(path, geometry);
  const troposcatter = troposcatterLoss(path, geometry);
  const ducting = ductingLoss(path, geometry, beta0);
  const landShare = 1 - path.zones.seaShare;
  const medianDb = lineOfSight(50) + diffraction(50);
  /** Fj and Fk, which blend one regime into the next. */
  const inSight = (1 - Math.tanh(8 * geometry.obstructionSlope)) / 2;
  const tooShortForDucts = (1 - Math.tanh(0.075 * (geometry.lengthKm - 20))) / 2;

  return (percent) => {
    if (!(percent >= PERCENT_RANGE.least && percent <= PERCENT_RANGE.most))
      throw new RangeError(`P.452 does not hold for ${percent} % of the time`);
    const lineOfSightDb = lineOfSight(percent);
    const diffractionDb = diffraction(percent);
    const troposcatterDb = troposcatter(percent);
    const ductingDb = ducting(percent);

    const inSightDb =
      percent < beta0
        ? lineOfSightDb + landShare * diffractionDb
        : blend(medianDb, lineOfSight(beta0) + landShare * diffractionDb, anomalyShare(percent, beta0));
    const diffractedDb = lineOfSightDb + diffractionDb;
    const ductedDb = softMax(ductingDb, lineOfSightDb, 2.5);
    const outOfSightDb = blend(Math.min(ductedDb, diffractedDb), diffractedDb, tooShortForDucts);
    const unscatteredDb = blend(outOfSightDb, inSightDb, inSight);
    const lossDb = -softMax(-troposcatterDb, -unscatteredDb, 5 / Math.LN10);

    let mechanism: Mechanism = 'diffraction';
    if (troposcatterDb < unscatteredDb) mechanism = 'troposcatter';
    else if (inSight >= 0.5) mechanism = 'line_of_sight';
    else if (ductedDb < diffractedDb && tooShortForDucts < 0.5) mechanism = 'ducting';
    return { lossDb, mechanism, lineOfSightDb, diffractionDb, troposcatterDb, ductingDb };
  };
}

const blend = (from: number, to: number, share: number): number => from + (to - from) * share;

/** scale·ln(exp(a/scale) + exp(b/scale)), in a form that the thousands of dB behind a mountain cannot overflow. */
const softMax = (a: number, b: number, scale: number): number =>
  Math.max(a, b) + scale * Math.log1p(Math.exp(-Math.abs(a - b) / scale));
