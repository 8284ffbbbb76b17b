import { fittedGround } from '../fitted-ground.js';
import { bulgeM, EARTH_RADIUS_KM } from '../geodesy.js';
import type { P452Path } from './path.js';

/** The view from one antenna. */
export interface End {
  /** hts or hrs */
  altitudeM: number;
  /** θt or θr */
  horizonMrad: number;
  /** dlt or dlr */
  horizonKm: number;
  /** hte or hre: above the smooth surface of the ducting model. */
  effectiveHeightM: number;
}

/** The analysis of a profile, ITU-R P.452-18 Attachment 2. */
export interface Geometry {
  lengthKm: number;
  /** The median effective earth radius. */
  radiusKm: number;
  start: End;
  end: End;
  /** θ: the angle between the two horizon rays. */
  angularDistanceMrad: number;
  /** hm: how far the ground between the horizons rises above the smooth surface. */
  roughnessM: number;
  /** How much more steeply than the direct ray the highest obstacle is seen, in m/km. Not above 0 in line of sight. */
  obstructionSlope: number;
}

export const medianRadiusKm = (refractivityLapse: number): number =>
  (EARTH_RADIUS_KM * 157) / (157 - refractivityLapse);

export function geometryOf(path: P452Path): Geometry {
  const { distancesKm: d, heightsM: h } = path;
  const last = d.length - 1;
  const lengthKm = d[last];
  const radiusKm = medianRadiusKm(path.refractivityLapse);
  const startM = h[0] + path.startHeightM;
  const endM = h[last] + path.endHeightM;
  const { first, final, startSlope, endSlope, obstructionSlope } = horizonsOf(path, startM, endM, radiusKm);

  const fitted = fittedGround(d, h);
  const surfaceStartM = Math.min(fitted.startM, h[0]);
  const surfaceEndM = Math.min(fitted.endM, h[last]);
  const surfaceSlope = (surfaceEndM - surfaceStartM) / lengthKm;
  let roughnessM = -Infinity;
  // Rounding can swap two horizons that lie on one grazing ray.
  for (let i = Math.min(first, final); i <= Math.max(first, final); i++) {
    const aboveM = h[i] - (surfaceStartM + surfaceSlope * d[i]);
    if (aboveM > roughnessM) roughnessM = aboveM;
  }

  const endOf = (altitudeM: number, slope: number, horizonKm: number, surfaceM: number): End => ({
    altitudeM,
    horizonMrad: 1000 * Math.atan(slope / 1000),
    horizonKm,
    effectiveHeightM: altitudeM - surfaceM,
  });
  const start = endOf(startM, startSlope, d[first], surfaceStartM);
  const end = endOf(endM, endSlope, lengthKm - d[final], surfaceEndM);
  const angularDistanceMrad = (1000 * lengthKm) / radiusKm + start.horizonMrad + end.horizonMrad;
  return { lengthKm, radiusKm, start, end, angularDistanceMrad, roughnessM, obstructionSlope };
}

interface Horizons {
  /** The points of the profile that are the horizons of its start and of its end. */
  first: number;
  final: number;
  /** Above each end's horizontal, in m/km. They rank as the angles do, which spares an arctangent at every point. */
  startSlope: number;
  endSlope: number;
  obstructionSlope: number;
}

function horizonsOf(path: P452Path, startM: number, endM: number, radiusKm: number): Horizons {
  const { distancesKm: d, heightsM: h } = path;
  const last = d.length - 1;
  const lengthKm = d[last];
  const dropPerKm = 500 / radiusKm;
  const slopeOf = (riseM: number, awayKm: number): number => riseM / awayKm - dropPerKm * awayKm;
  let first = 1;
  let final = 1;
  let startSlope = -Infinity;
  let endSlope = -Infinity;
  for (let i = 1; i < last; i++) {
    const fromStart = slopeOf(h[i] - startM, d[i]);
    const fromEnd = slopeOf(h[i] - endM, lengthKm - d[i]);
    if (fromStart > startSlope) {
      startSlope = fromStart;
      first = i;
    }
    if (fromEnd >= endSlope) {
      endSlope = fromEnd;
      final = i;
    }
  }
  const directSlope = slopeOf(endM - startM, lengthKm);
  const obstructionSlope = startSlope - directSlope;
  if (obstructionSlope > 0) return { first, final, startSlope, endSlope, obstructionSlope };

  // In line of sight, the point that reaches furthest into the Fresnel zone stands for both horizons.
  let leastClearance = Infinity;
  for (let i = 1; i < last; i++) {
    const underM = startM + ((endM - startM) * d[i]) / lengthKm - h[i] - bulgeM(d[i], lengthKm, radiusKm);
    const clearance = underM ** 2 / (d[i] * (lengthKm - d[i]));
    if (clearance <= leastClearance) {
      leastClearance = clearance;
      first = i;
    }
  }
  return { first, final: first, startSlope: directSlope, endSlope: slopeOf(startM - endM, lengthKm), obstructionSlope };
}
