import { Num, OneOf, Text } from '../platform/input/fields.js';
import type { Draft } from '../platform/input/parse.js';
import type { Fault } from '../platform/problem.js';
import type { Axis } from './coordinates.js';
import { DATUM_ALIASES, type Datum, DATUMS, toJgd2011 } from './datum.js';
import { Degrees, Prefecture } from './radar-fields.js';

/** Where a site may lie. */
export const JAPAN = { south: 20, west: 122, north: 46, east: 154 };
const RANGES = { latitude: [JAPAN.south, JAPAN.north, 'N'], longitude: [JAPAN.west, JAPAN.east, 'E'] } as const;

class PlaceDto {
  @Text() name!: string;
  @Degrees('latitude', { description: '20–46°N, as decimals or as 北緯35度40分52.3秒' })
  latitude!: number;
  @Degrees('longitude', { description: '122–154°E, as decimals or as 139°46′01.6″' })
  longitude!: number;
  @OneOf(DATUMS, { optional: true, aliases: DATUM_ALIASES, description: 'JGD2011 when left out. Tokyo is converted.' })
  datum?: Datum;
  @Num({ min: -5, max: 10_000, description: 'Above sea level' }) groundElevationM!: number;
  @Num({ above: 0, max: 10_000, description: 'Above the ground' }) antennaHeightM!: number;

  static *check({ latitude, longitude, datum }: Draft<PlaceDto>): Iterable<Fault> {
    const swapped = isInJapan('latitude', longitude) && isInJapan('longitude', latitude);
    const inside = isInJapan('latitude', latitude) && isInJapan('longitude', longitude);
    // Converting can carry a point over the edge, and what is stored must pass this check again.
    const position = inside ? toJgd2011({ latitude, longitude }, datum) : { latitude, longitude };
    for (const axis of ['latitude', 'longitude'] as const) {
      if (position[axis] === undefined || isInJapan(axis, position[axis])) continue;
      const [min, max, hemisphere] = RANGES[axis];
      const hint = swapped ? '; latitude and longitude look swapped' : '';
      yield { pointer: `/${axis}`, detail: `must be within ${min}–${max}°${hemisphere}${hint}` };
    }
  }
}

export class SiteDto extends PlaceDto {
  @Prefecture() prefecture!: string;
  @Text() municipality!: string;
}

export class IncumbentSiteDto extends PlaceDto {
  @Prefecture({ optional: true }) prefecture?: string;
  @Text({ optional: true }) municipality?: string;
}

/** The site as it is stored: on JGD2011, to six decimals. */
export function toSite<Dto extends IncumbentSiteDto>(dto: Dto): Omit<Dto, 'datum'> {
  const { name, prefecture, municipality, groundElevationM, antennaHeightM } = dto;
  return {
    name,
    ...(prefecture && { prefecture }),
    ...(municipality && { municipality }),
    ...toJgd2011(dto, dto.datum),
    groundElevationM,
    antennaHeightM,
  } as Omit<Dto, 'datum'>;
}

function isInJapan(axis: Axis, degrees: number | undefined): degrees is number {
  const [min, max] = RANGES[axis];
  return degrees !== undefined && degrees >= min && degrees <= max;
}
