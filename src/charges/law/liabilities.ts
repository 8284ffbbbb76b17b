import { Submitted, type Medium } from '../../applications/index.js';
import {
  CompletionNotified,
  Issued,
  LICENCE,
  PeriodicallyInspected,
  RenewalRequested,
  type Licence,
} from '../../licences/index.js';
import { derivedId } from '../../platform/log/derived-id.js';
import type { DomainEvent, Recorded } from '../../platform/log/event-schemas.js';
import type { Term } from '../../rules/calendar-of-licence.js';
import { addDays, dayOf, type Day } from '../../rules/calendar.js';
import type { Particulars } from '../../rules/particulars.js';
import type { Charge, Grounds, Liability } from '../charge.js';
import { lateChargeOn } from './late-charge.js';
import { dueAfter, yearsOf } from './spectrum-use.js';

type Event = Recorded<DomainEvent>;

/** All that says what a station owes. A fee follows from an act, which a file's state forgets, so these are histories. */
export interface StationRecord {
  /** The first event of its application. An adopted station has none. */
  submission?: Event;
  licence: readonly Event[];
  charges: readonly Charge[];
  /** The instant from which licences that were stored before charges existed are charged. */
  chargingBeganAt?: string;
}

type Party = { id: string; owner: string; particulars: Particulars };

export const spectrumChargeId = (stationId: string, startsOn: Day): string =>
  derivedId('charge', 'spectrum_use', stationId, startsOn);

export const applicationFeeId = (stationId: string): string => derivedId('charge', 'application', stationId);

export const predatesCharges = (licence: readonly Event[]): boolean =>
  licence.some((event) => Issued.is(event) && !event.data.isCharged);

export const bearsApplicationFee = (event: DomainEvent): boolean => Submitted.is(event) && !!event.data.medium;

/** Everything that has arisen by `today`, whether or not it is recorded yet. */
export function liabilitiesOf(record: StationRecord, today: Day): Liability[] {
  const states: Licence[] = [];
  for (const event of record.licence) states.push(LICENCE.evolve(states.at(-1), event));
  return [
    record.submission && applicationFee(record.submission),
    ...record.licence.map((event, index) => feeFor(event, states[index])),
    ...spectrumUse(record, states, today),
    ...record.charges.map((charge) => lateChargeOn(charge, today)),
  ].filter((liability) => liability !== undefined);
}

function liability(id: string, party: Party, grounds: Grounds, dueOn = dueAfter(grounds.aroseOn)): Liability {
  const { site, applicant } = party.particulars;
  const station = { siteName: site.name, party: applicant.name, prefecture: site.prefecture };
  return { id, stationId: party.id, owner: party.owner, dueOn, grounds, station };
}

const peakPowerOf = ({ transmitter }: Particulars): number =>
  Math.max(...transmitter.emissions.map(({ peakPowerW }) => peakPowerW));

function applicationFee(event: Event): Liability | undefined {
  if (!Submitted.is(event) || !event.data.medium) return undefined;
  const { id, particulars, medium } = event.data;
  const aroseOn = dayOf(event.metadata.occurredAt);
  const grounds: Grounds = { kind: 'application', aroseOn, peakPowerW: peakPowerOf(particulars), medium };
  return liability(applicationFeeId(id), event.data, grounds);
}

/** 電波法関係手数料令. A filing that names no medium was stored before charges existed. */
function feeFor(event: Event, licence: Licence): Liability | undefined {
  const fee = (
    kind: Grounds['kind'],
    act: { on: Day; medium?: Medium; byRegisteredInspector?: boolean; feeDueOn?: Day },
    { particulars }: { particulars: Particulars } = licence,
  ): Liability => {
    const { on: aroseOn, medium, byRegisteredInspector, feeDueOn } = act;
    const grounds = { kind, aroseOn, peakPowerW: peakPowerOf(particulars), medium, byRegisteredInspector };
    return liability(derivedId('charge', kind, licence.id, event.revision), licence, grounds, feeDueOn);
  };
  if (PeriodicallyInspected.is(event)) return fee('periodic_inspection', event.data);
  if (RenewalRequested.is(event) && event.data.medium) return fee('renewal', event.data);
  if (!CompletionNotified.is(event) || !event.data.medium) return undefined;
  const { issue, change } = licence;
  if (!issue) return fee('completion_inspection', event.data);
  return change!.byOrder ? undefined : fee('change_inspection', event.data, change!.permitted!);
}

/** Each year that began while the licence stood. An end that is set aside counts as none. */
function spectrumUse(record: StationRecord, states: readonly Licence[], today: Day): Liability[] {
  const licence = states.at(-1);
  if (!licence?.issue) return [];
  const { issue, ending, id } = licence;
  const lastDay = ending && ending.on < today ? ending.on : today;
  return [...issue.earlierTerms, issue.term].flatMap((term, index) => {
    const grant = record.licence[states.findIndex((state) => state.issue?.earlierTerms.length === index)];
    const firstDay = firstDayCharged(term, index === 0, grant, record);
    return yearsOf(term)
      .filter(({ startsOn }) => firstDay !== undefined && firstDay <= startsOn && startsOn <= lastDay)
      .map(({ startsOn, ...year }) =>
        liability(spectrumChargeId(id, startsOn), licence, { kind: 'spectrum_use', aroseOn: startsOn, ...year }),
      );
  });
}

/** Nothing is charged for the past: neither before charging began, nor before a paper licence was adopted. */
function firstDayCharged(term: Term, isFirst: boolean, grant: Event, record: StationRecord): Day | undefined {
  const { occurredAt } = grant.metadata;
  const dayAfter = addDays(dayOf(occurredAt), 1);
  if (!predatesCharges(record.licence)) return isFirst && !Issued.is(grant) ? dayAfter : term.startsOn;
  const { chargingBeganAt } = record;
  if (chargingBeganAt === undefined) return undefined;
  if (!isFirst && occurredAt >= chargingBeganAt) return term.startsOn;
  return [dayAfter, dayOf(chargingBeganAt)].sort()[1];
}
