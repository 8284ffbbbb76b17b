import type { Terrain } from '../radio/terrain.js';
import { firstUsableCandidate } from '../rules/channel-search.js';
import { EXAMPLE_PARTICULARS } from '../rules/example.js';
import type { Antenna, Transmitter } from '../rules/particulars.js';
import { rankOf } from '../rules/channel-plan.js';
import type { RuleBook } from '../rules/rule-book.js';
import type { Station } from '../rules/station.js';
import { pointOf, type Grid } from './grid.js';

/** All that decides a map, besides the terrain. */
export interface Survey {
  grid: Grid;
  transmitter: Transmitter;
  antenna: Antenna;
  antennaHeightM: number;
  unknownGroundM: number;
  stations: readonly Station[];
  ruleBook: RuleBook;
}

export interface Cells {
  /** The place of the first usable candidate in `CANDIDATES`, or −1. */
  ranks: Int8Array;
  /** The terrain's height at the centre; NaN where it is unknown. */
  heightsM: Float32Array;
}

export const emptyCells = (count: number): Cells => ({
  ranks: new Int8Array(count),
  heightsM: new Float32Array(count),
});

/** The ground height that an applicant could declare for this terrain: to 0.1 m, and not under −5 m. */
export const declarableM = (heightM: number): number => Math.max(-5, Math.round(10 * heightM) / 10);

/** Searches the channels for a station at the centre of each of `count` cells. */
export function surveyCells(survey: Survey, terrain: Terrain, first: number, count: number): Cells {
  const { grid, transmitter, antenna, antennaHeightM, unknownGroundM, stations, ruleBook } = survey;
  const cells = emptyCells(count);
  for (let i = 0; i < count; i++) {
    const centre = pointOf(grid, first + i);
    cells.heightsM[i] = terrain.heightM(centre.latitude, centre.longitude);
    const groundElevationM = Number.isNaN(cells.heightsM[i]) ? unknownGroundM : declarableM(cells.heightsM[i]);
    // The example only fills in the names and the rest of the form, on which no channel depends.
    const site = { ...EXAMPLE_PARTICULARS.site, ...centre, groundElevationM, antennaHeightM };
    const particulars = { ...EXAMPLE_PARTICULARS, site, transmitter, antenna };
    const candidate = firstUsableCandidate({ particulars, stations, terrain, ruleBook });
    cells.ranks[i] = candidate ? rankOf(candidate) : -1;
  }
  return cells;
}
