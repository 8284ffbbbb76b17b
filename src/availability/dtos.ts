import { AntennaDto, TransmitterDto } from '../forms/equipment.dto.js';
import { Degrees } from '../forms/radar-fields.js';
import { JAPAN } from '../forms/site.dto.js';
import { Nested, Num } from '../platform/input/fields.js';
import type { Draft } from '../platform/input/parse.js';
import type { Fault } from '../platform/problem.js';
import { t } from '../platform/words.js';
import { EXAMPLE_PARTICULARS } from '../rules/example.js';
import { cellCount, gridOver, type Area } from './grid.js';

export const MOST_CELLS = 100_000;

const AXES = [
  ['south', 'north'],
  ['west', 'east'],
] as const;

const SIDES = {
  south: t('南端の緯度', 'Southern edge'),
  west: t('西端の経度', 'Western edge'),
  north: t('北端の緯度', 'Northern edge'),
  east: t('東端の経度', 'Eastern edge'),
};

const hint = t('十進の度又は度分秒で入力します。', 'In decimal degrees, or in degrees, minutes and seconds.');

export class AreaDto {
  @Degrees('latitude', { label: SIDES.south, hint }) south!: number;
  @Degrees('longitude', { label: SIDES.west, hint }) west!: number;
  @Degrees('latitude', { label: SIDES.north, hint }) north!: number;
  @Degrees('longitude', { label: SIDES.east, hint }) east!: number;

  static *check(area: Draft<AreaDto>): Iterable<Fault> {
    for (const [low, high] of AXES) {
      for (const side of [low, high]) {
        if (area[side]! < JAPAN[low] || area[side]! > JAPAN[high])
          yield {
            pointer: `/${side}`,
            detail: t(
              `${JAPAN[low]}度から${JAPAN[high]}度までの範囲で入力してください。`,
              `must be within ${JAPAN[low]}–${JAPAN[high]}°`,
            ),
          };
      }
      if (area[high]! <= area[low]!)
        yield {
          pointer: `/${high}`,
          detail: t(`${SIDES[low].ja}より大きい値にしてください。`, `must be greater than ${low}`),
        };
    }
  }
}

export class AvailabilityRequestDto {
  @Nested(() => AreaDto, {
    label: t('範囲', 'Area'),
    hint: t('調べる範囲を、緯度と経度で指定します。', 'The rectangle to cover with cells.'),
  })
  area!: AreaDto;
  @Num({
    min: 0.01,
    max: 1000,
    label: t('メッシュの一辺', 'Side of a cell'),
    unit: 'km',
    hint: t(`メッシュは${MOST_CELLS}個までです。`, `The area may have ${MOST_CELLS} cells.`),
  })
  cellKm!: number;
  @Num({
    above: 0,
    max: 10_000,
    label: t('空中線の地上高', 'Antenna height above the ground'),
    unit: 'm',
    hint: t('すべてのメッシュで同じ高さとします。', 'The same in every cell.'),
  })
  antennaHeightM!: number;
  @Num({
    min: -5,
    max: 10_000,
    default: 0,
    label: t('地形が不明な地点で仮定する標高', 'Ground height to assume where the terrain is unknown'),
    unit: 'm',
    hint: t('海抜高です。', 'Above sea level.'),
  })
  unknownGroundM!: number;
  @Nested(() => TransmitterDto, {
    label: t('送信装置', 'Transmitter'),
    hint: t('各メッシュに置く局の送信装置です。', 'Of the station that is tried in each cell.'),
  })
  transmitter!: TransmitterDto;
  @Nested(() => AntennaDto, {
    label: t('空中線', 'Antenna'),
    hint: t('各メッシュに置く局の空中線です。', 'Of the station that is tried in each cell.'),
  })
  antenna!: AntennaDto;

  static *check({ area, cellKm }: Draft<AvailabilityRequestDto>): Iterable<Fault> {
    const cells = area && cellKm ? cellCount(gridOver(area as Area, cellKm)) : 0;
    if (cells > MOST_CELLS) {
      const detail = t(
        `メッシュが${cells}個になり、上限の${MOST_CELLS}個を超えます。メッシュを大きくするか、範囲を狭めてください。`,
        `gives ${cells} cells, and a map may have ${MOST_CELLS}; take larger cells or a smaller area`,
      );
      yield { pointer: '/cellKm', detail };
    }
  }
}

export const EXAMPLE_REQUEST = {
  area: { south: 24.6, west: 125.1, north: 25, east: 125.5 },
  cellKm: 5,
  antennaHeightM: EXAMPLE_PARTICULARS.site.antennaHeightM,
  transmitter: EXAMPLE_PARTICULARS.transmitter,
  antenna: EXAMPLE_PARTICULARS.antenna,
};
