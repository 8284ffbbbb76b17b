import proj4 from 'proj4';
import type { Position } from '../radio/geodesy.js';
import { roundDegrees } from './coordinates.js';

export const DATUMS = ['JGD2011', 'JGD2000', 'WGS84', 'Tokyo'] as const;
export type Datum = (typeof DATUMS)[number];

export const DATUM_ALIASES = { 日本測地系: 'Tokyo', 旧日本測地系: 'Tokyo', 世界測地系: 'JGD2011' };

/** The nationwide three-parameter shift from the Tokyo Datum (日本測地系) on the Bessel ellipsoid. */
const FROM_TOKYO = proj4('+proj=longlat +ellps=bessel +towgs84=-146.414,507.337,680.507', 'WGS84');

/** JGD2000 and WGS84 lie within a few metres of JGD2011, far less than a terrain cell, and are taken as they are. */
export function toJgd2011({ latitude, longitude }: Position, datum: Datum = 'JGD2011'): Position {
  const [east, north] = datum === 'Tokyo' ? FROM_TOKYO.forward([longitude, latitude]) : [longitude, latitude];
  return { latitude: roundDegrees(north), longitude: roundDegrees(east) };
}
