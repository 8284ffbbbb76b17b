import proj4 from 'proj4';
import type { Position } from '../radio/geodesy.js';
import { roundDegrees } from './coordinates.js';

export const DATUMS = ['JGD2011', 'JGD2000', 'WGS84', 'Tokyo', 'JGD2024'] as const;
export type Datum = (typeof DATUMS)[number];

/** 日本測地系 alone is the Tokyo Datum, but with a year it is a world datum. */
const NAMES: Record<Datum, string[]> = {
  JGD2024: ['日本測地系2024', '測地成果2024', '世界測地系2024'],
  JGD2011: ['日本測地系2011', '測地成果2011', '世界測地系2011', 'EPSG:6668', '世界測地系', '新測地系', '新日本測地系'],
  JGD2000: ['日本測地系2000', '測地成果2000', '世界測地系2000', 'EPSG:4612'],
  WGS84: ['WGS1984', 'EPSG:4326'],
  Tokyo: ['日本測地系', '旧日本測地系', '旧測地系', '東京測地系', 'Tokyo Datum', 'Tokyo97', 'EPSG:4301'],
};

/** Every name, also as people gloss one with another: 世界測地系（JGD2011）, 日本測地系（旧）. */
export const DATUM_ALIASES: Record<string, Datum> = Object.fromEntries(
  DATUMS.flatMap((datum) => {
    const names = [datum, ...NAMES[datum]];
    const glosses = datum === 'Tokyo' ? [...names, '旧'] : [...names, '世界測地系'];
    const glossed = names.flatMap((name) => glosses.flatMap((gloss) => [`${name}(${gloss})`, `${gloss}(${name})`]));
    const byYear = datum.startsWith('JGD') ? [`日本測地系(${datum})`, `日本測地系(${datum.slice(3)})`] : [];
    return [...names, ...glossed, ...byYear].map((name) => [name, datum]);
  }),
);

/** The nationwide three-parameter shift from the Tokyo Datum (日本測地系) on the Bessel ellipsoid. */
const FROM_TOKYO = proj4('+proj=longlat +ellps=bessel +towgs84=-146.414,507.337,680.507', 'WGS84');

/**
 * JGD2024 revised heights alone. JGD2000 and WGS84 lie within a few metres of JGD2011, far less than a terrain cell.
 * All three are taken as they are.
 */
export function toJgd2011({ latitude, longitude }: Position, datum: Datum = 'JGD2011'): Position {
  const [east, north] = datum === 'Tokyo' ? FROM_TOKYO.forward([longitude, latitude]) : [longitude, latitude];
  return { latitude: roundDegrees(north), longitude: roundDegrees(east) };
}
