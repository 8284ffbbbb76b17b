import type { End, Geometry } from './geometry.js';
import type { LossOverTime } from './line-of-sight.js';
import type { P452Path } from './path.js';
import { inlandFactor } from './refraction.js';

/** Lba: by ducts and reflection from layers, ITU-R P.452-18 §4.4. It leaves out the term for under 0.5 GHz. */
export function ductingLoss(path: P452Path, geometry: Geometry, beta0: number): LossOverTime {
  const { frequencyGhz: f, zones } = path;
  const { lengthKm, radiusKm, start, end } = geometry;
  const couplingDb =
    102.45 +
    20 * Math.log10(f * (start.horizonKm + end.horizonKm)) +
    siteShieldingDb(start, f) +
    siteShieldingDb(end, f) +
    seaCouplingDb(start, path.startToCoastKm, zones.seaShare) +
    seaCouplingDb(end, path.endToCoastKm, zones.seaShare);
  const angleMrad = (1000 * lengthKm) / radiusKm + ductedMrad(start) + ductedMrad(end);
  const steadyDb = couplingDb + path.gasDbPerKm * lengthKm + 5e-5 * radiusKm * Math.cbrt(f) * angleMrad;

  const beta = beta0 * geometryFactor(geometry, inlandFactor(zones)) * roughnessFactor(geometry);
  const logBeta = Math.log10(beta);
  const gamma =
    (1.076 / (2.0058 - logBeta) ** 1.012) *
    Math.exp(-(9.51 - 4.8 * logBeta + 0.198 * logBeta ** 2) * 1e-6 * lengthKm ** 1.13);
  return (percent) =>
    steadyDb - 12 + (1.2 + 0.0037 * lengthKm) * Math.log10(percent / beta) + 12 * (percent / beta) ** gamma;
}

/** The part of a horizon's elevation that a duct follows. The rest shields the site. */
const ductedMrad = ({ horizonMrad, horizonKm }: End): number => Math.min(horizonMrad, 0.1 * horizonKm);

/** Ast or Asr */
function siteShieldingDb(end: End, frequencyGhz: number): number {
  const mrad = end.horizonMrad - ductedMrad(end);
  const edgeDb = 20 * Math.log10(1 + 0.361 * mrad * Math.sqrt(frequencyGhz * end.horizonKm));
  return edgeDb + 0.264 * mrad * Math.cbrt(frequencyGhz);
}

/** Act or Acr: a low antenna by the coast feeds a duct over the sea more readily. */
function seaCouplingDb({ altitudeM, horizonKm }: End, toCoastKm: number, seaShare: number): number {
  if (seaShare < 0.75 || toCoastKm > horizonKm || toCoastKm > 5) return 0;
  return -3 * Math.exp(-0.25 * toCoastKm ** 2) * (1 + Math.tanh(0.07 * (50 - altitudeM)));
}

/** μ2 */
function geometryFactor({ lengthKm, radiusKm, start, end }: Geometry, tau: number): number {
  const alpha = Math.max(-3.4, -0.6 - 3.5e-9 * lengthKm ** 3.1 * tau);
  const rootHeights = Math.sqrt(start.effectiveHeightM) + Math.sqrt(end.effectiveHeightM);
  return Math.min(1, ((500 * lengthKm ** 2) / (radiusKm * rootHeights ** 2)) ** alpha);
}

/** μ3 */
function roughnessFactor({ lengthKm, start, end, roughnessM }: Geometry): number {
  const betweenHorizonsKm = Math.min(lengthKm - start.horizonKm - end.horizonKm, 40);
  return roughnessM > 10 ? Math.exp(-4.6e-5 * (roughnessM - 10) * (43 + 6 * betweenHorizonsKm)) : 1;
}
