import { APPLICATION, callNameKey } from '../applications/index.js';
import { LICENCE, type Licence } from '../licences/index.js';
import type { Particulars } from '../rules/particulars.js';
import type { Snapshot } from './snapshot.js';
import type { Violation } from './violation.js';

const placeOf = ({ site }: Particulars): string =>
  [site.latitude, site.longitude, site.groundElevationM, site.antennaHeightM].join();

const powersOf = ({ transmitter }: Particulars): string =>
  transmitter.emissions
    .map(({ type, peakPowerW }) => type + peakPowerW)
    .sort()
    .join();

/** The same day some years on, as text to compare with. It need not be a real day. */
const yearsAfter = (day: string, years: number): string => `${Number(day.slice(0, 4)) + years}${day.slice(4)}`;

/** Invariant 5, as far as state shows it. */
export function* beyondTheirArticles(office: Snapshot): Generator<Violation> {
  const named = new Map<string, string>();
  for (const licence of office.files(LICENCE).values()) {
    if (licence.ending) continue;
    const subject = `licence-${licence.id}`;
    for (const detail of faultsOf(licence, office)) yield { invariant: 5, subject, detail };

    const namesake = named.get(callNameKey(licence.callName));
    // One that is marked is in the queue, where only an examiner can give it another.
    if (licence.sharesCallName) continue;
    if (namesake) yield { invariant: 5, subject, detail: `${namesake} has its call name`, mendedBy: 'reconciliation' };
    named.set(callNameKey(licence.callName), licence.id);
  }
}

function* faultsOf(
  { particulars, assignment, conditions, change, issue }: Licence,
  office: Snapshot,
): Generator<string> {
  if (conditions[0]?.code !== '注1' || conditions[1]?.code !== '注2') yield 'it lacks 注1 or 注2';
  if (issue) {
    const { startsOn, expiresOn } = issue.term;
    if (expiresOn < startsOn || expiresOn >= yearsAfter(startsOn, 5))
      yield `its term runs from ${startsOn} to ${expiresOn} (13条)`;
    if (issue.earlierTerms.some((earlier) => earlier.expiresOn >= startsOn)) yield 'two of its terms overlap (13条)';
  }
  const asked = change && office.files(APPLICATION).get(change.applicationId);
  if (!asked) return;
  if (asked.byOrder && placeOf(asked.particulars) !== placeOf(particulars)) yield 'an order would move its site (71条)';
  const { channel, swapped } = asked.assignment ?? assignment;
  const isRetuned = channel !== assignment.channel || swapped !== assignment.swapped;
  if (asked.kind === 'design' && (isRetuned || powersOf(asked.particulars) !== powersOf(particulars))) {
    yield 'a change of design would alter its frequency or power (9条2項)';
  }
}
