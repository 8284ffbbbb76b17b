import type { Geometry } from './geometry.js';
import type { LossOverTime } from './line-of-sight.js';
import type { P452Path } from './path.js';

/** Lbs: by scatter from the air that both antennas see. ITU-R P.452-18 §4.3. */
export function troposcatterLoss(path: P452Path, { lengthKm, angularDistanceMrad }: Geometry): LossOverTime {
  const f = path.frequencyGhz;
  const frequencyDb = 25 * Math.log10(f) - 2.5 * Math.log10(f / 2) ** 2;
  const couplingDb = 0.051 * Math.exp(0.055 * (path.startGainDbi + path.endGainDbi));
  const medianDb =
    190 +
    frequencyDb +
    20 * Math.log10(lengthKm) +
    0.573 * angularDistanceMrad -
    0.15 * path.surfaceRefractivity +
    couplingDb +
    path.scatterGasDbPerKm * lengthKm;
  return (percent) => medianDb - 10.1 * Math.log10(50 / percent) ** 0.7;
}
