import type { Radio } from '../link-budget.js';
import { type Neighbour, neighboursOf, type Surroundings } from '../neighbours.js';

/** Long work that yields wherever its caller may pause it. It stays pure: pausing changes nothing. */
export type Steps<Result> = Generator<void, Result, void>;

const STATIONS_A_STEP = 100;

/** The way from `own` to every other station of the band, however well it is shielded. */
export function* everyNeighbour(own: Radio, band: Surroundings): Steps<Neighbour[]> {
  const neighbours: Neighbour[] = [];
  for (let first = 0; first < band.stations.length; first += STATIONS_A_STEP) {
    const stations = band.stations.slice(first, first + STATIONS_A_STEP);
    neighbours.push(...neighboursOf([own], Infinity, { ...band, stations }));
    yield;
  }
  return neighbours;
}
