import { heldToReference } from '../rules/protection.js';
import type { Band, Hold } from '../spectrum/band.js';
import type { Surveyor } from '../spectrum/surveyor.js';
import type { Application } from './application.js';

export function holdOf({ stationId, holdId }: Application, band: Band): Hold | undefined {
  return band.holdsOf(stationId).find(({ id }) => id === holdId);
}

/** The incumbents that came after an application's screening and make its result untrue. */
export function intrudersOn(application: Application, band: Band, surveyor: Surveyor): string[] {
  const hold = holdOf(application, band);
  const newcomers = hold ? band.incumbentsAfter(hold.since) : [];
  if (!hold || newcomers.length === 0) return [];
  // If nobody has been asked to see a measurement, the channel must stay usable without one.
  const declaredFigures = application.screening?.criteria.find(({ id }) => id === 'channel.declared-figures');
  const station = declaredFigures?.outcome === 'met' ? heldToReference(hold.station, surveyor.ruleBook) : hold.station;
  return [...new Set(surveyor.conflictsOf(station, newcomers).map(({ stationId }) => stationId))];
}
