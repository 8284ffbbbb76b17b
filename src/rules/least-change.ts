import { radioOf } from './link-budget.js';
import { isClear, type Neighbour } from './neighbours.js';
import type { RuleBook } from './rule-book.js';
import type { Mask, Station } from './station.js';

/**
 * Ever greater changes of one figure, each of which can only lessen interference. The values are round numbers, and the
 * one chosen is itself put through the link budget, so no later rounding can undo it.
 */
export interface Ladder<Value> {
  steps: number;
  valueAt(step: number): Value;
  apply(station: Station, value: Value): Station;
}

/** A station on one set of frequencies, and every neighbour that could stand in its way. */
export interface Obstructed {
  station: Station;
  neighbours: readonly Neighbour[];
}

/** The least change that clears any of the options, and the first option that it clears. */
export function leastChange<Value, Option extends Obstructed>(
  ladder: Ladder<Value>,
  options: readonly Option[],
  ruleBook: RuleBook,
): { value: Value; option: Option } | null {
  let best: Option | undefined;
  let bestStep = ladder.steps;
  for (const option of options) {
    const clears = (step: number): boolean =>
      isClear(radioOf(ladder.apply(option.station, ladder.valueAt(step)), ruleBook), option.neighbours, ruleBook);
    if (bestStep <= 0 || !clears(bestStep - 1)) continue;
    best = option;
    bestStep--;
    for (let failing = -1; bestStep - failing > 1;) {
      const middle = (failing + bestStep) >> 1;
      if (clears(middle)) bestStep = middle;
      else failing = middle;
    }
  }
  return best ? { value: ladder.valueAt(bestStep), option: best } : null;
}

const LEAST_POWER_EXPONENT = -3;
const GREATEST_ATTENUATION_DB = 120;
const LEAST_GAIN_DBI = -40;

export function limitedTo(station: Station, maxPowerW = Infinity): Station {
  const emissions = station.emissions.map((each) => ({ ...each, peakPowerW: Math.min(each.peakPowerW, maxPowerW) }));
  return { ...station, emissions };
}

/** A cap on every emission: the present power, then each lower figure of three significant digits down to 1 mW. */
export function powerLadder({ emissions }: Station): Ladder<number> {
  const presentW = Math.max(...emissions.map(({ peakPowerW }) => peakPowerW));
  const exponent = Math.floor(Math.log10(presentW));
  const digits = Math.ceil(presentW / 10 ** (exponent - 2)) - 1;
  // Rung 0 is 1 mW, and a decade has the 900 rungs from 100 to 999.
  const topRung = 900 * (exponent - LEAST_POWER_EXPONENT) + digits - 100;
  const wattsAt = (rung: number): number =>
    Number(`${100 + (rung % 900)}e${Math.floor(rung / 900) + LEAST_POWER_EXPONENT - 2}`);
  return {
    steps: Math.max(1, topRung + 2),
    valueAt: (step) => (step === 0 ? presentW : wattsAt(topRung + 1 - step)),
    apply: limitedTo,
  };
}

/** Raises the named figures of a mask together in tenths of a decibel. The outer is never under the inner. */
export function maskLadder(from: Mask, raised: readonly (keyof Mask)[]): Ladder<Mask> {
  const figureAt = (key: keyof Mask, step: number): number =>
    step > 0 && raised.includes(key)
      ? Math.min(GREATEST_ATTENUATION_DB, (Math.floor(10 * from[key]) + step) / 10)
      : from[key];
  return {
    steps: Math.ceil(10 * (GREATEST_ATTENUATION_DB - Math.min(from.adjacentDb, from.alternateDb))) + 2,
    valueAt: (step) => {
      const adjacentDb = figureAt('adjacentDb', step);
      return { adjacentDb, alternateDb: Math.max(adjacentDb, figureAt('alternateDb', step)) };
    },
    apply: (station, mask) => ({ ...station, mask }),
  };
}

/** Lowers the gain beyond 15° in tenths of a decibel. */
export function sideLobeLadder({ antenna }: Station): Ladder<number> {
  const topTenths = Math.ceil(10 * antenna.gainBeyond15DegDbi) - 1;
  return {
    steps: topTenths - 10 * LEAST_GAIN_DBI + 1,
    valueAt: (step) => (topTenths - step) / 10,
    apply: (station, gainBeyond15DegDbi) => ({ ...station, antenna: { ...station.antenna, gainBeyond15DegDbi } }),
  };
}
