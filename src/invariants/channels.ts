import { APPLICATION, type Application } from '../applications/index.js';
import { distanceKm } from '../radio/geodesy.js';
import type { RuleBook } from '../rules/rule-book.js';
import type { Candidate } from '../rules/screening-result.js';
import type { Station } from '../rules/station.js';
import { isWaived } from './consents.js';
import type { Held, Ledger, Registered } from './ledger.js';
import { isOver, type Links } from './links.js';
import type { Snapshot } from './snapshot.js';
import type { Violation } from './violation.js';

/** Clause (イ): CH19, CH19 swapped, CH18, and so on down. */
export const ORDER: readonly Candidate[] = Array.from({ length: 19 }, (_, index) => 19 - index).flatMap((channel) => [
  { channel, swapped: false },
  { channel, swapped: true },
]);

export const placeOf = ({ channel, swapped }: Candidate): number => 2 * (19 - channel) + Number(swapped);

/** The station that an application would be on a candidate. */
export function tunedTo(application: Application, { channel, swapped }: Candidate, ruleBook: RuleBook): Station {
  const { applicant, site, transmitter, antenna } = application.particulars;
  const { baseMhz, spacingMhz, carrierOffsetMhz } = ruleBook.channelPlan;
  const centreFrequencyMhz = baseMhz + spacingMhz * channel;
  const lower = swapped ? 'P0N' : 'Q0N';
  return {
    id: application.stationId,
    class: 'general_purpose',
    licensee: applicant.name,
    site,
    antenna,
    mask: transmitter.mask,
    channel,
    centreFrequencyMhz,
    emissions: transmitter.emissions.map((emission) => ({
      ...emission,
      frequencyMhz: centreFrequencyMhz + (emission.type === lower ? -carrierOffsetMhz : carrierOffsetMhz),
    })),
    coordinations: application.coordinations,
  };
}

/** An incumbent, or one that has been adopted: it took its frequencies without regard to any hold. */
export const isUnscreened = (entry: Held | Registered): boolean => 'tunedAt' in entry || entry.isAdopted === true;

export function blocks(other: Station, station: Station, links: Links): boolean {
  return other.id !== station.id && isOver(links.worstDb(station, other)) && !isWaived(station, other);
}

/** A station is where it was while it is within 1 km of where it first stood, so no two such places are further apart. */
const SAME_PLACE_KM = 2;

/** The candidates that its screening had to find blocked, with no examiner's cause, to come to its result. */
export function passedOver(application: Application, { holds }: Pick<Ledger, 'holds'>): Candidate[] {
  const { screening, preference, channelChoice, byOrder, baseHoldId, particulars } = application;
  const { assignment, criteria } = screening!;
  const first = channelChoice ? placeOf(channelChoice) : 0;
  if (!assignment) return preference?.otherwise === 'none' ? [preference] : ORDER.slice(first);
  if (preference && preference.otherwise !== 'later') {
    const base = holds.get(baseHoldId ?? '')?.station;
    const staysPut =
      base?.channel === assignment.channel &&
      (application.kind === 'design' || distanceKm(base.site, particulars.site) <= SAME_PLACE_KM);
    // The first edition has no such criterion, and what it decided stands.
    const isPutToExaminer = criteria.find(({ id }) => id === 'channel.order')?.outcome !== 'met';
    if (byOrder || staysPut || isPutToExaminer) return [];
  }
  return ORDER.slice(first, placeOf(assignment));
}

/** Invariant 4, and 2 before a grant: what awaits a decision still follows from the band as it is. */
export function* staleScreenings(
  office: Snapshot,
  linksOf: (application: Application) => Links | undefined,
): Generator<Violation> {
  const { holds, incumbents } = office.ledger;
  const open = [...office.files(APPLICATION).values()].filter(
    ({ status }) => status === 'awaiting_decision' || status === 'needs_correction',
  );
  for (const [links, applications] of Map.groupBy(open, linksOf)) {
    if (!links) continue;
    const near = links.reach([...incumbents.values(), ...holds.values()]);
    for (const application of applications) {
      const found = { subject: `application-${application.id}`, mendedBy: 'reconciliation' } as const;
      const nearby = near(tunedTo(application, ORDER.at(-1)!, links.ruleBook));
      const free = passedOver(application, office.ledger).find((candidate) => {
        const station = tunedTo(application, candidate, links.ruleBook);
        return !nearby.some((other) => blocks(other.station, station, links));
      });
      if (free) yield { ...found, invariant: 4, detail: `it was denied CH${free.channel}, which nobody now blocks` };

      const hold = holds.get(application.holdId ?? '');
      const intruder =
        hold && nearby.find((other) => isUnscreened(other) && blocks(other.station, hold.station, links))?.station;
      if (intruder) yield { ...found, invariant: 2, detail: `it holds a channel that ${intruder.id} now blocks` };
      if (hold?.isDisplaced) yield { ...found, invariant: 3, detail: 'it has yet to give way to an earlier station' };
    }
  }
}
