import { parseApplication } from '../forms/application.dto.js';
import { bindCoordination, stillBinds } from '../rules/coordination.js';
import type { Particulars } from '../rules/particulars.js';
import type { BoundCoordination, Coordination } from '../rules/station.js';
import type { Band, Proposal } from '../spectrum/index.js';

const isSameConsent = (a: Coordination, b: Coordination): boolean =>
  a.stationId === b.stationId && a.reference === b.reference;

/** Validates a body against the band. `ownId` is the station that it describes, which it cannot coordinate with. */
export function particularsIn(body: unknown, band: Band, ownId: string): Particulars {
  return parseApplication(body, (id) => id !== ownId && band.stationsWithId(id).length > 0);
}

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
    const { channels, ...binding } = old;
    return { ...binding, ...coordination };
  });
  const inABody = [...particulars.coordinations, ...(before?.particulars.coordinations ?? [])];
  return [...stated, ...earlier.filter((old) => !inABody.some((other) => isSameConsent(old, other)))];
}

/** `carried` are the consents that the screening kept through an act that worsened no link. */
export function hasLapsed(
  coordination: BoundCoordination,
  carried: readonly BoundCoordination[],
  particulars: Particulars,
  band: Band,
): boolean {
  const bindings = [coordination, ...carried.filter((other) => isSameConsent(coordination, other))];
  const theirs = band.stationsWithId(coordination.stationId);
  return !bindings.some((binding) => theirs.some((station) => stillBinds(binding, particulars, station)));
}
