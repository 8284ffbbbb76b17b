import type { Geometry } from './geometry.js';
import type { P452Path } from './path.js';

/** A loss in dB that is not exceeded for a percentage of the time, from 0.001 to 50. */
export type LossOverTime = (percent: number) => number;

/** L0: free space and gas, less what multipath and focusing add for short times. ITU-R P.452-18 §4.1. */
export function lineOfSightLoss(path: P452Path, { lengthKm, start, end }: Geometry): LossOverTime {
  const slantKm = Math.sqrt(lengthKm ** 2 + ((start.altitudeM - end.altitudeM) / 1000) ** 2);
  // P.452 rounds the constant down from 92.448, and its validation tables depend on that.
  const medianDb = 92.4 + 20 * Math.log10(path.frequencyGhz * slantKm) + path.gasDbPerKm * slantKm;
  const focusingDb = 2.6 * (1 - Math.exp(-0.1 * (start.horizonKm + end.horizonKm)));
  return (percent) => medianDb + focusingDb * Math.log10(percent / 50);
}
