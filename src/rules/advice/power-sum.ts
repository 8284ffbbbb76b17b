import type { Way } from '../../radio/least-path.js';
import { decibels, powerRatioOf } from '../../radio/units.js';
import { neededLossDb, type Radio } from '../link-budget.js';
import type { Surroundings } from '../neighbours.js';
import { ASSUMPTIONS } from './assumptions.js';
import { everyNeighbour, type Steps } from './steps.js';

/** The share of the sum that may be left out, which is under 0.01 dB. */
const TOLERANCE = 0.002;
/** A station that samples of its path prove weak may take this share of what can still be left out. */
const SHARE_OF_ONE = 1 / 200;
/**
 * A faint sum would need a profile of every path in the country. So beyond this many stations, the tolerance is taken
 * of the least power that is ever listed, if the sum is under that.
 */
const STATIONS_AT_ANY_LEVEL = 200;

interface Source {
  id: string;
  path: Way;
  /** What the radar would receive with no shielding. */
  unshieldedDbm: number;
  /** It receives no more than this. */
  mostMw: number;
}

const mostMwOf = (unshieldedDbm: number, path: Way): number => powerRatioOf(unshieldedDbm - path.leastShieldingDb);

/**
 * What a radar receives from all the stations of `band` together by clause (エ); −∞ from none. They are taken in the order of what they
 * could deliver at most (see `Path`), until all the rest together could not show in the sum.
 */
export function* powerSumDbm(radar: Radio, band: Surroundings): Steps<number> {
  const sources = yield* sourcesAt(radar, band);
  const restMw = new Float64Array(sources.length + 1);
  for (let i = sources.length - 1; i >= 0; i--) restMw[i] = restMw[i + 1] + sources[i].mostMw;

  const leastListedMw = powerRatioOf(radar.limitDbm - ASSUMPTIONS.listedMarginDb);
  const countedMw = new Map<string, number>();
  let sumMw = 0;
  let leftOutMw = 0;
  // Across the whole country the rule loses thousands of dB, which is 0 in mW.
  let strongestDbm = -Infinity;
  for (const [i, { id, path, unshieldedDbm }] of sources.entries()) {
    const spareMw = TOLERANCE * Math.max(sumMw, i < STATIONS_AT_ANY_LEVEL ? 0 : leastListedMw) - leftOutMw;
    if (restMw[i] < spareMw) break;
    if (spareMw > 0 && path.provenToExceed(unshieldedDbm - decibels(SHARE_OF_ONE * spareMw))) {
      leftOutMw += mostMwOf(unshieldedDbm, path);
    } else {
      const receivedDbm = unshieldedDbm - path.shielding().lossDb;
      strongestDbm = Math.max(strongestDbm, receivedDbm);
      // A station that is changing stands in the band twice, but sends from one site at a time: the worse counts.
      const beforeMw = countedMw.get(id) ?? 0;
      const nowMw = Math.max(beforeMw, powerRatioOf(receivedDbm));
      countedMw.set(id, nowMw);
      sumMw += nowMw - beforeMw;
    }
    yield;
  }
  return Math.max(decibels(sumMw), strongestDbm);
}

function* sourcesAt(radar: Radio, band: Surroundings): Steps<Source[]> {
  const sources = (yield* everyNeighbour(radar, band)).map(({ radio, path }) => {
    const unshieldedDbm = radar.limitDbm + neededLossDb(radio, radar, band.ruleBook) - path.rangeLossDb;
    return { id: radio.station.id, path, unshieldedDbm, mostMw: mostMwOf(unshieldedDbm, path) };
  });
  return sources.sort((a, b) => b.mostMw - a.mostMw);
}
