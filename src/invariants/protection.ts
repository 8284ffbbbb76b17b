import { APPLICATION, type Application } from '../applications/index.js';
import { CASE, type Case } from '../cases/index.js';
import { LICENCE, type Licence } from '../licences/index.js';
import { distanceKm } from '../radio/geodesy.js';
import type { Station } from '../rules/station.js';
import { waiversFiledBy } from './consents.js';
import type { Held, Registered } from './ledger.js';
import { isOver, type Links } from './links.js';
import type { Snapshot } from './snapshot.js';
import type { Violation } from './violation.js';

/** A link that has moved by less than these is the one that the case records. */
const SAME_DB = 0.011;
const SAME_KM = 0.011;

/** These stand only while the link is within its limit. The others are an examiner's word on one path. */
const MUST_CLEAR = ['power_limit', 'station_changed', 'radar_changed'];

interface Emitter {
  station: Station;
  licence?: Licence;
  hasConsentOf(radar: Registered): boolean;
}

/** Invariant 2: every general-purpose station is within the limit at every radar, or has its consent, or has a case. */
export function* unprotectedRadars(office: Snapshot, links: Links): Generator<Violation> {
  const near = links.reach(
    [...office.ledger.incumbents.values()].filter(({ station }) => station.class === 'high_performance'),
  );
  const casesBy = Map.groupBy(office.files(CASE).values(), ({ stationId }) => stationId);
  for (const emitter of emittersIn(office, links)) {
    const cases = casesBy.get(emitter.station.id) ?? [];
    const station = atItsMost(emitter, cases);
    for (const radar of near(station)) {
      const marginDb = links.marginDb(station, radar.station);
      if (!isOver(marginDb) || emitter.hasConsentOf(radar)) continue;
      if (cases.some((file) => speaksFor(file, station, radar.station, marginDb))) continue;
      yield {
        invariant: 2,
        subject: `station ${station.id}`,
        detail: `it is ${(-marginDb).toFixed(1)} dB over the limit at ${radar.station.id}, with no consent and no case`,
        mendedBy: 'reconciliation',
      };
    }
  }
}

function* emittersIn(office: Snapshot, links: Links): Generator<Emitter> {
  for (const { station } of office.ledger.incumbents.values()) {
    if (station.class === 'general_purpose') yield { station, hasConsentOf: () => false };
  }
  for (const licence of office.files(LICENCE).values()) {
    for (const holdId of licence.ending ? [] : [licence.holdId, licence.change?.permitted?.holdId ?? '']) {
      const hold = office.ledger.holds.get(holdId);
      if (!hold) continue;
      const application = office.files(APPLICATION).get(hold.applicationId);
      const areFiguresSeen = hold.isAdopted ?? hasFinding(application, 'channel.declared-figures');
      yield {
        station: areFiguresSeen ? hold.station : links.atReference(hold.station),
        licence,
        hasConsentOf: (radar) => isConsented(hold, radar) && sawConsent(application, radar.station.id),
      };
    }
  }
}

const hasFinding = (application: Application | undefined, id: string): boolean =>
  application?.grant?.findings.some(({ criterion, accepted }) => criterion === id && accepted) ?? false;

/** A claimed consent is put to an examiner only where the channel rests on it. */
function sawConsent(application: Application | undefined, radarId: string): boolean {
  const evidence = application?.screening?.criteria.find(({ id }) => id === 'channel.coordination')?.evidence;
  const { stations = [], stationsOmitted } = (evidence ?? {}) as { stations?: { stationId: string }[] } & {
    stationsOmitted?: number;
  };
  const isNamed = Boolean(stationsOmitted) || stations.some(({ stationId }) => stationId === radarId);
  return isNamed && hasFinding(application, 'channel.coordination');
}

/** The first release stored no frequencies with a consent, so such a one ends when the radar retunes. */
function isConsented({ station, heldAt }: Held, radar: Registered): boolean {
  return waiversFiledBy(station, radar.station).some(
    ({ tolerated, theirTuning }) => !tolerated && (theirTuning !== undefined || radar.tunedAt < heldAt),
  );
}

/** As it will emit once every timed measure has ended. */
function atItsMost({ station, licence }: Emitter, cases: readonly Case[]): Station {
  const lasting = licence?.restrictions.filter(({ until }) => until === undefined) ?? [];
  const notOnLicence = cases.filter(({ id }) => !licence?.restrictionIds.includes(id)).map(({ closure }) => closure);
  const mostW = Math.min(...[...lasting, ...notOnLicence].map((measure) => measure?.maxPowerW ?? Infinity));
  const emissions = station.emissions
    .filter(({ type }) => !lasting.some(({ emissionTypes }) => emissionTypes && !emissionTypes.includes(type)))
    .map((emission) => ({ ...emission, peakPowerW: Math.min(emission.peakPowerW, mostW) }));
  return { ...station, emissions };
}

function speaksFor(file: Case, station: Station, radar: Station, marginDb: number): boolean {
  if (file.note !== '注1' || file.radarId !== radar.id) return false;
  if (!file.closure) return true;
  const isSamePath = Math.abs(distanceKm(station.site, radar.site) - file.link.distanceKm) < SAME_KM;
  return !MUST_CLEAR.includes(file.closure.measure) && isSamePath && marginDb > file.link.marginDb - SAME_DB;
}
