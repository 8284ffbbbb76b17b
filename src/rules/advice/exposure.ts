import { between } from '../../radio/geodesy.js';
import { type ClearAirLoss, clearAirLoss } from '../../radio/p452/loss.js';
import { profileBetween } from '../../radio/profile.js';
import type { Terminal } from '../../radio/terminal.js';
import { Footing } from '../footing.js';
import { type Budget, budgetOf, type Radio } from '../link-budget.js';
import type { Neighbour, Surroundings } from '../neighbours.js';
import { assumedPath } from './assumed-path.js';
import { ASSUMPTIONS } from './assumptions.js';

export type LossAt = (percent: number) => Pick<ClearAirLoss, 'lossDb' | 'mechanism'>;

/** A high-performance radar as the applicant reaches it. */
export interface Exposure extends Neighbour {
  /** The rule's own terms. */
  budget: Budget;
  /** Lb, which is the same on every candidate. Undefined where it would rest on unknown terrain. */
  lossAt: LossAt | undefined;
}

/** Pr' of clause (エ), with another loss in place of Lp'. */
export const receivedDbmWith = (budget: Budget, lossDb: number): number =>
  budget.transmitPowerDbm -
  (lossDb + budget.feederLossDb + budget.detuningDb) +
  (budget.transmitGainDbi + budget.receiveGainDbi);

export function exposureOf(own: Radio, radar: Neighbour, band: Surroundings): Exposure {
  const budget = budgetOf(own, radar.radio, radar.path, band.ruleBook);
  return { ...radar, budget, lossAt: lossOn(own, radar, budget, band) };
}

function lossOn(own: Radio, { radio }: Neighbour, budget: Budget, band: Surroundings): LossAt | undefined {
  if (budget.distanceKm < ASSUMPTIONS.freeSpaceUnderKm)
    return () => ({ lossDb: budget.freeSpaceLossDb, mechanism: 'line_of_sight' });
  if (budget.terrain !== 'full') return undefined;

  // As in the rule, a ground height that the terrain contradicts earns no loss: the least at either height counts.
  const [starts, ends] = [own, radio].map(
    ({ station }) => new Footing(station.site, band.terrain, band.ruleBook).terminals,
  );
  const losses = starts.flatMap((from) => ends.map((to) => lossBetween(from, to, budget, band)));
  return (percent) => losses.map((lossAt) => lossAt(percent)).reduce((a, b) => (b.lossDb < a.lossDb ? b : a));
}

function lossBetween(from: Terminal, to: Terminal, budget: Budget, { terrain, ruleBook }: Surroundings): LossAt {
  const { distancesKm, heightsM } = profileBetween(from, to, terrain, ruleBook.propagation);
  return clearAirLoss(
    assumedPath({
      distancesKm,
      heightsM,
      startHeightM: from.antennaHeightM,
      endHeightM: to.antennaHeightM,
      startGainDbi: budget.transmitGainDbi,
      endGainDbi: budget.receiveGainDbi,
      middleLatitude: between(from, to, budget.distanceKm, 0.5).latitude,
    }),
  );
}
