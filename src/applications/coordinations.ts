import { bindCoordination, footprintOf } from '../rules/coordination.js';
import type { Particulars } from '../rules/particulars.js';
import type { BoundCoordination, Coordination } from '../rules/station.js';
import type { Band } from '../spectrum/band.js';
import type { Proposal } from '../spectrum/proposal.js';

const isSameConsent = (a: Coordination, b: Coordination): boolean =>
  a.stationId === b.stationId && a.reference === b.reference;

export function bind(coordination: Coordination, particulars: Particulars, band: Band): BoundCoordination {
  return bindCoordination(coordination, particulars, band.stationsWithId(coordination.stationId));
}

/**
 * The coordinations of new particulars. Those filed on their own stay. One that is restated under the same reference
 * is still the old consent, given for the old site, power and antenna: restating it does not save it from lapsing.
 */
export function coordinationsFor(
  particulars: Particulars,
  band: Band,
  before?: Pick<Proposal, 'particulars' | 'coordinations'>,
): BoundCoordination[] {
  const earlier = before?.coordinations ?? [];
  const stated = particulars.coordinations.map((coordination) => {
    const old = earlier.findLast((other) => isSameConsent(coordination, other));
    if (!old) return bind(coordination, particulars, band);
    const { ownFootprint, theirFootprints, theirChannels } = old;
    return { ...coordination, ownFootprint, theirFootprints, theirChannels };
  });
  const inABody = [...particulars.coordinations, ...(before?.particulars.coordinations ?? [])];
  return [...stated, ...earlier.filter((old) => !inABody.some((other) => isSameConsent(old, other)))];
}

export function hasLapsed(coordination: BoundCoordination, particulars: Particulars, band: Band): boolean {
  const theirs = band.stationsWithId(coordination.stationId);
  return (
    coordination.ownFootprint !== footprintOf(particulars) ||
    !theirs.some((station) => coordination.theirFootprints.includes(footprintOf(station)))
  );
}
