import { AntennaDto, TransmitterDto } from '../forms/equipment.dto.js';
import { Degrees } from '../forms/radar-fields.js';
import { JAPAN } from '../forms/site.dto.js';
import { Nested, Num } from '../platform/input/fields.js';
import type { Draft } from '../platform/input/parse.js';
import type { Fault } from '../platform/problem.js';
import { EXAMPLE_PARTICULARS } from '../rules/example.js';
import { cellCount, gridOver, type Area } from './grid.js';

export const MOST_CELLS = 100_000;

const AXES = [
  ['south', 'north'],
  ['west', 'east'],
] as const;

export class AreaDto {
  @Degrees('latitude') south!: number;
  @Degrees('longitude') west!: number;
  @Degrees('latitude') north!: number;
  @Degrees('longitude') east!: number;

  static *check(area: Draft<AreaDto>): Iterable<Fault> {
    for (const [low, high] of AXES) {
      for (const side of [low, high]) {
        if (area[side]! < JAPAN[low] || area[side]! > JAPAN[high])
          yield { pointer: `/${side}`, detail: `must be within ${JAPAN[low]}–${JAPAN[high]}°` };
      }
      if (area[high]! <= area[low]!) yield { pointer: `/${high}`, detail: `must be greater than ${low}` };
    }
  }
}

export class AvailabilityRequestDto {
  @Nested(() => AreaDto) area!: AreaDto;
  @Num({ min: 0.01, max: 1000, description: `The side of a cell. The area may have ${MOST_CELLS} of them.` })
  cellKm!: number;
  @Num({ above: 0, max: 10_000, description: 'Above the ground' }) antennaHeightM!: number;
  @Num({ min: -5, max: 10_000, default: 0, description: 'The ground height to assume where the terrain is unknown' })
  unknownGroundM!: number;
  @Nested(() => TransmitterDto) transmitter!: TransmitterDto;
  @Nested(() => AntennaDto) antenna!: AntennaDto;

  static *check({ area, cellKm }: Draft<AvailabilityRequestDto>): Iterable<Fault> {
    const cells = area && cellKm ? cellCount(gridOver(area as Area, cellKm)) : 0;
    if (cells > MOST_CELLS) {
      const detail = `gives ${cells} cells, and a map may have ${MOST_CELLS}; take larger cells or a smaller area`;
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
