import { Num, OneOf, Text } from '../platform/input/fields.js';
import type { Draft } from '../platform/input/parse.js';
import type { Fault } from '../platform/problem.js';
import { t } from '../platform/words.js';
import type { Axis } from './coordinates.js';
import { DATUM_ALIASES, type Datum, DATUMS, toJgd2011 } from './datum.js';
import { AXIS_NAMES, Degrees, Prefecture } from './radar-fields.js';

/** Where a site may lie. */
export const JAPAN = { south: 20, west: 122, north: 46, east: 154 };
const RANGES = {
  latitude: [JAPAN.south, JAPAN.north, t('北緯', 'N')],
  longitude: [JAPAN.west, JAPAN.east, t('東経', 'E')],
} as const;

const DATUM_NAMES = {
  JGD2011: t('世界測地系（JGD2011）', 'JGD2011'),
  JGD2024: t('世界測地系（JGD2024）', 'JGD2024'),
  JGD2000: t('世界測地系（JGD2000）', 'JGD2000'),
  WGS84: t('WGS 84（GPS）', 'WGS 84 (GPS)'),
  Tokyo: t('旧日本測地系', 'Tokyo Datum'),
};

// The two kinds of site share fields, not a base class: a form would put inherited fields last.

const SiteName = Text({
  label: t('設置場所の名称', 'Site name'),
  hint: t(
    '他の局と区別できる名称（例：○○観測所）。',
    'A name that tells it from other stations, such as that of the observatory.',
  ),
});
const MUNICIPALITY = {
  label: t('市区町村', 'Municipality'),
  hint: t(
    '無線局の公開情報には、設置場所のうち市区町村までを掲載します。',
    'The public register shows the site no more closely than this.',
  ),
};
const Latitude = Degrees('latitude', {
  hint: t(
    '十進の度（35.681194）又は度分秒（北緯35度40分52.3秒）。北緯20～46度。',
    '20–46°N, as decimals (35.681194) or as 35°40′52.3″.',
  ),
});
const Longitude = Degrees('longitude', {
  hint: t(
    '十進の度（139.767111）又は度分秒（東経139度46分1.6秒）。東経122～154度。',
    '122–154°E, as decimals (139.767111) or as 139°46′01.6″.',
  ),
});
const SiteDatum = OneOf(DATUMS, {
  optional: true,
  aliases: DATUM_ALIASES,
  names: DATUM_NAMES,
  label: t('測地系', 'Datum'),
  hint: t(
    '省略すると JGD2011 とします。旧日本測地系の値は約 450 m ずれるため、換算して記録します。',
    'JGD2011 when left out. Figures on the old Tokyo Datum lie some 450 m off, and are converted.',
  ),
});
const GroundElevationM = Num({
  min: -5,
  max: 10_000,
  label: t('地盤の標高', 'Ground height'),
  unit: 'm',
  hint: t(
    '地表面の海抜高。建物や鉄塔の高さは含めません。地形データと照合します。',
    'Of the ground itself above sea level, without any building or tower. It is checked against the terrain.',
  ),
});
const AntennaHeightM = Num({
  above: 0,
  max: 10_000,
  label: t('空中線の地上高', 'Antenna height'),
  unit: 'm',
  hint: t(
    '地表面から空中線の中心までの高さ。建物や鉄塔の高さを含めます。',
    'From the ground to the centre of the antenna, with any building or tower.',
  ),
});

export class SiteDto {
  @SiteName name!: string;
  @Prefecture({
    hint: t('管轄する総合通信局は、都道府県により決まります。', 'It decides which regional bureau is in charge.'),
  })
  prefecture!: string;
  @Text({ ...MUNICIPALITY }) municipality!: string;
  @Latitude latitude!: number;
  @Longitude longitude!: number;
  @SiteDatum datum?: Datum;
  @GroundElevationM groundElevationM!: number;
  @AntennaHeightM antennaHeightM!: number;

  @Num({
    optional: true,
    min: 0,
    max: 1e6,
    label: t('人が通常出入りする場所までの距離', 'Distance to the nearest place that people use'),
    unit: 'm',
    hint: t(
      '空中線から、取扱者以外の人が通常集合し、通行し、又は出入りする最寄りの場所まで。電波の強度の審査に用います。',
      'From the antenna to where anyone but its staff normally gathers or passes. It is compared with the safe distance.',
    ),
  })
  nearestPublicAccessM?: number;

  static check = outsideJapan;
}

export class IncumbentSiteDto {
  @SiteName name!: string;
  @Prefecture({
    optional: true,
    hint: t('管轄する総合通信局は、都道府県により決まります。', 'It decides which regional bureau is in charge.'),
  })
  prefecture?: string;
  @Text({ optional: true, ...MUNICIPALITY }) municipality?: string;
  @Latitude latitude!: number;
  @Longitude longitude!: number;
  @SiteDatum datum?: Datum;
  @GroundElevationM groundElevationM!: number;
  @AntennaHeightM antennaHeightM!: number;

  static check = outsideJapan;
}

function* outsideJapan({ latitude, longitude, datum }: Draft<IncumbentSiteDto>): Iterable<Fault> {
  const swapped = isInJapan('latitude', longitude) && isInJapan('longitude', latitude);
  const hint = swapped ? t('緯度と経度が逆ではありませんか。', '; latitude and longitude look swapped') : t('', '');
  const inside = isInJapan('latitude', latitude) && isInJapan('longitude', longitude);
  // Converting can carry a point over the edge, and what is stored must pass this check again.
  const position = inside ? toJgd2011({ latitude, longitude }, datum) : { latitude, longitude };
  for (const axis of ['latitude', 'longitude'] as const) {
    if (position[axis] === undefined || isInJapan(axis, position[axis])) continue;
    const [min, max, hemisphere] = RANGES[axis];
    const detail = t(
      `${AXIS_NAMES[axis].ja}は${hemisphere.ja}${min}～${max}度の範囲で入力してください。${hint.ja}`,
      `must be within ${min}–${max}°${hemisphere.en}${hint.en}`,
    );
    yield { pointer: `/${axis}`, detail };
  }
}

/** The site as it is stored: on JGD2011, to six decimals. */
export function toSite<Dto extends IncumbentSiteDto & Pick<SiteDto, 'nearestPublicAccessM'>>(
  dto: Dto,
): Omit<Dto, 'datum'> {
  const { name, prefecture, municipality, groundElevationM, antennaHeightM, nearestPublicAccessM } = dto;
  return {
    name,
    ...(prefecture && { prefecture }),
    ...(municipality && { municipality }),
    ...toJgd2011(dto, dto.datum),
    groundElevationM,
    antennaHeightM,
    ...(nearestPublicAccessM !== undefined && { nearestPublicAccessM }),
  } as Omit<Dto, 'datum'>;
}

function isInJapan(axis: Axis, degrees: number | undefined): degrees is number {
  const [min, max] = RANGES[axis];
  return degrees !== undefined && degrees >= min && degrees <= max;
}
