import type { Zones } from './zones.js';

/** τ: from 0 on a path with no inland stretch, towards 1 on one with a long one. */
export const inlandFactor = ({ longestInlandKm }: Zones): number => 1 - Math.exp(-4.12e-4 * longestInlandKm ** 2.41);

/** β0: the percentage of time for which the lowest air bends rays far more than usual. For latitudes up to 70°. */
export function anomalousPercent(zones: Zones, middleLatitude: number): number {
  const tau = inlandFactor(zones);
  const latitude = Math.abs(middleLatitude);
  const overLand = 10 ** (-zones.longestLandKm / (16 - 6.6 * tau)) + 10 ** (-5 * (0.496 + 0.354 * tau));
  const mu1 = Math.min(1, overLand ** 0.2);
  return 10 ** (1.67 - 0.015 * latitude) * mu1 ** (0.065 + 0.0176 * latitude);
}
