import { p452WavelengthM, type Ray } from './bullington.js';

export interface Surface {
  polarisation: 'horizontal' | 'vertical';
  /** The share of the path that runs over sea, 0 to 1. */
  seaShare: number;
}

const LAND = { permittivity: 22, conductivity: 0.003 };
const SEA = { permittivity: 80, conductivity: 5 };

/** Diffraction over a smooth sphere, ITU-R P.452-18 §4.2.2. The ray's heights are those above the sphere. */
export function smoothSphereDb(ray: Ray, surface: Surface): number {
  const { lengthKm, startM, endM, radiusKm } = ray;
  const rootHeights = Math.sqrt(startM) + Math.sqrt(endM);
  if (lengthKm >= Math.sqrt(0.002 * radiusKm) * rootHeights) return firstTermDb(ray, radiusKm, surface);

  const imbalance = (startM - endM) / (startM + endM);
  const m = (250 * lengthKm ** 2) / (radiusKm * (startM + endM));
  const cosine = Math.max(-1, Math.min(1, 1.5 * imbalance * Math.sqrt((3 * m) / (m + 1) ** 3)));
  const b = 2 * Math.sqrt((m + 1) / (3 * m)) * Math.cos(Math.PI / 3 + Math.acos(cosine) / 3);
  const nearKm = (lengthKm * (1 + b)) / 2;
  const farKm = lengthKm - nearKm;
  const clearanceM =
    ((startM - (500 * nearKm ** 2) / radiusKm) * farKm + (endM - (500 * farKm ** 2) / radiusKm) * nearKm) / lengthKm;
  // Rounding can put the reflection point just past an antenna that stands almost on the surface.
  const neededM = 17.456 * Math.sqrt(Math.max(0, nearKm * farKm * p452WavelengthM(ray.frequencyGhz)) / lengthKm);
  if (clearanceM > neededM || neededM === 0) return 0;

  const grazingRadiusKm = 500 * (lengthKm / rootHeights) ** 2;
  return (1 - clearanceM / neededM) * Math.max(0, firstTermDb(ray, grazingRadiusKm, surface));
}

function firstTermDb(ray: Ray, radiusKm: number, { polarisation, seaShare }: Surface): number {
  const f = ray.frequencyGhz;
  const over = ({ permittivity, conductivity }: typeof LAND): number => {
    const u = (18 * conductivity) / f;
    const horizontal = 0.036 / Math.cbrt(radiusKm * f) / Math.sqrt(Math.sqrt((permittivity - 1) ** 2 + u ** 2));
    const k = polarisation === 'vertical' ? horizontal * Math.hypot(permittivity, u) : horizontal;
    const beta = (1 + 1.6 * k ** 2 + 0.67 * k ** 4) / (1 + 4.5 * k ** 2 + 1.53 * k ** 4);
    const x = 21.88 * beta * Math.cbrt(f / radiusKm ** 2) * ray.lengthKm;
    const distanceDb = x >= 1.6 ? 11 + 10 * Math.log10(x) - 17.6 * x : -20 * Math.log10(x) - 5.6488 * x ** 1.425;
    const perMetre = 0.9575 * beta ** 2 * Math.cbrt(f ** 2 / radiusKm);
    return -distanceDb - heightGainDb(perMetre * ray.startM, k) - heightGainDb(perMetre * ray.endM, k);
  };
  return seaShare === 0 ? over(LAND) : seaShare * over(SEA) + (1 - seaShare) * over(LAND);
}

function heightGainDb(z: number, k: number): number {
  const gainDb = z > 2 ? 17.6 * Math.sqrt(z - 1.1) - 5 * Math.log10(z - 1.1) - 8 : 20 * Math.log10(z + 0.1 * z ** 3);
  return Math.max(gainDb, 2 + 20 * Math.log10(k));
}
