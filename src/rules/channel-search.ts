import { asStation } from './as-station.js';
import { CANDIDATES } from './channel-plan.js';
import { type Radio, radioOf } from './link-budget.js';
import {
  blocks,
  type Encounter,
  isClear,
  linksWith,
  type Neighbour,
  neighboursOf,
  type Surroundings,
  worstFirst,
} from './neighbours.js';
import type { Particulars } from './particulars.js';
import type { RuleBook } from './rule-book.js';
import type { Candidate } from './screening-result.js';
import type { BoundCoordination } from './station.js';

export interface SearchInput extends Surroundings {
  particulars: Particulars;
  /** Stations with this id are the applicant's own, and are left out. */
  stationId?: string;
  /** These count, not those in `particulars`. */
  coordinations?: BoundCoordination[];
}

/** How one candidate fares against the band. */
export interface Trial {
  candidate: Candidate;
  radio: Radio;
  /** Leaves out coordinated links; null when none is under the reported margin. */
  worstMarginDb: number | null;
  /** The worst link of each station that blocks it, worst first. */
  blockers: Encounter[];
  /** The neighbours with a link over its limit, and whether a coordination waives any of those. */
  overLimit: Neighbour[];
  waived: boolean;
}

/** The applicant on each of `CANDIDATES`. */
export function tuningsOf({ stationId = '', particulars, coordinations = [], ruleBook }: SearchInput): Radio[] {
  return CANDIDATES.map((each) => radioOf(asStation(stationId, particulars, each, coordinations, ruleBook), ruleBook));
}

/** Tries each of `tunings`, which are the applicant on each of `CANDIDATES`. */
export function trialsOf(tunings: readonly Radio[], neighbours: readonly Neighbour[], ruleBook: RuleBook): Trial[] {
  const { reportedMarginDb } = ruleBook.interference;
  const tallies = tunings.map((radio) => ({ radio, worstDb: reportedMarginDb, over: [] as Encounter[] }));
  for (const neighbour of neighbours) {
    for (const tally of tallies) {
      // A link matters here only if it is over its limit, or is the worst so far.
      const links = linksWith(tally.radio, neighbour, Math.max(0, tally.worstDb), ruleBook);
      if (links.length === 0) continue;
      for (const link of links) {
        if (!link.coordinated) tally.worstDb = Math.min(tally.worstDb, link.marginDb);
        if (link.marginDb < 0) tally.over.push({ link, neighbour });
      }
    }
  }
  return tallies.map(({ radio, worstDb, over }, rank) => ({
    candidate: CANDIDATES[rank],
    radio,
    worstMarginDb: worstDb < reportedMarginDb ? worstDb : null,
    blockers: onePerStation(over.sort(worstFirst).filter(({ link }) => blocks(link))),
    overLimit: [...new Set(over.map(({ neighbour }) => neighbour))],
    waived: over.some(({ link }) => link.coordinated),
  }));
}

export function onePerStation(encounters: readonly Encounter[]): Encounter[] {
  const seen = new Set<string>();
  return encounters.filter(({ link }) => !seen.has(link.stationId) && seen.add(link.stationId));
}

export function firstClear(tunings: readonly Radio[], band: Surroundings): Candidate | null {
  const neighbours = neighboursOf(tunings, 0, band);
  const rank = tunings.findIndex((radio) => isClear(radio, neighbours, band.ruleBook));
  return rank < 0 ? null : CANDIDATES[rank];
}

/** The candidate that a screening would assign, without the rest of the screening. */
export const firstUsableCandidate = (input: SearchInput): Candidate | null => firstClear(tuningsOf(input), input);
