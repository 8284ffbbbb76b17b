import type { Application } from '../applications/index.js';
import type { Licence } from '../licences/index.js';
import type { Terrain } from '../radio/terrain.js';
import { footprintOf, type AssumedStation } from '../rules/coordination.js';
import { limitedTo } from '../rules/least-change.js';
import { conflictsOf, heldToReference } from '../rules/protection.js';
import type { RuleBook } from '../rules/rule-book.js';
import type { Link, Party } from '../rules/screening-result.js';
import type { Station } from '../rules/station.js';
import type { Hold, Incumbent } from '../spectrum/index.js';
import { isComputable, type Case } from './case.js';

// 注1 as a standing condition: one pure comparison of what a station may emit with what each radar may receive.

/** All that is on record of one general-purpose station. */
export interface Dossier {
  /** For a station that is licensed elsewhere. */
  incumbent?: Station;
  licence?: Licence;
  /** Each with the application that it was made for. */
  holds: { hold: Hold; application?: Application }[];
  cases: Case[];
}

export interface Landscape {
  radars: readonly Pick<Incumbent, 'station' | 'tunedSince'>[];
  terrain: Terrain;
  ruleBook: RuleBook;
}

export interface Excess {
  /** As it may emit. */
  station: Station;
  radar: Station;
  link: Link;
}

/** A link that has moved by less than these is the one that the examiner saw. */
const SAME_DB = 0.01;
const SAME_KM = 0.01;

/** Whether the station could be over a radar's limit at all, with no credit for a declared figure or a consent. */
export function isAtRisk(station: Station, { radars, terrain, ruleBook }: Landscape): boolean {
  if (radars.length === 0 || station.class !== 'general_purpose') return false;
  const bare = heldToReference({ ...station, coordinations: [] }, ruleBook);
  return conflictsOf(
    bare,
    radars.map((radar) => radar.station),
    terrain,
    ruleBook,
  ).some(isOutgoing);
}

/** Every link over its limit without consent, worst first. `maxPowerW` tries a further limit. */
export function excessesOf(dossier: Dossier, landscape: Landscape, maxPowerW?: number): Excess[] {
  const { terrain, ruleBook } = landscape;
  const radars = landscape.radars.map(({ station }) => station);
  return emittersOf(dossier, landscape)
    .map((station) => underMeasures(station, dossier, maxPowerW))
    .filter(({ emissions }) => emissions.length > 0)
    .flatMap((station) =>
      conflictsOf(station, radars, terrain, ruleBook)
        .filter(isOutgoing)
        .map((link) => ({ station, link, radar: radars.find(({ id }) => id === link.stationId)! })),
    )
    .sort((a, b) => a.link.marginDb - b.link.marginDb);
}

/** The excesses that need a new case: the worst at each radar that no case answers. */
export function casesOwed(dossier: Dossier, landscape: Landscape): Excess[] {
  const unanswered = excessesOf(dossier, landscape).filter(
    ({ link }) => !dossier.cases.some((file) => answers(file, link)),
  );
  return unanswered.filter(({ radar }, index) => unanswered.findIndex((other) => other.radar === radar) === index);
}

/** A case speaks for the figures in it, and no worse. A measure taken on an examiner's word was for that very path. */
function answers(file: Case, link: Link): boolean {
  if (file.note !== '注1' || file.radarId !== link.stationId || link.marginDb < file.link.marginDb - SAME_DB)
    return false;
  if (!file.closure) return true;
  return !isComputable(file.closure) && Math.abs(link.distanceKm - file.link.distanceKm) < SAME_KM;
}

const isOutgoing = ({ direction }: Link): boolean => direction === 'outgoing';

/** The station as it is licensed and, until the inspection, as its permitted change will be. */
function emittersOf({ incumbent, licence, holds }: Dossier, { radars, ruleBook }: Landscape): Station[] {
  if (incumbent) return incumbent.class === 'general_purpose' ? [incumbent] : [];
  if (!licence || licence.ending) return [];
  const granted = holds.filter(
    ({ hold }) => hold.id === licence.holdId || hold.id === licence.change?.permitted?.holdId,
  );
  return granted.map(({ hold, application }) => {
    const coordinations = hold.station.coordinations?.filter(
      ({ stationId, tolerated, theirTuning }) =>
        !tolerated &&
        isConsentSeen(application, stationId) &&
        (theirTuning ?? !radars.some(({ station, tunedSince }) => station.id === stationId && tunedSince > hold.since)),
    );
    const station = { ...hold.station, coordinations };
    return hold.isAdopted || areFiguresSeen(application) ? station : heldToReference(station, ruleBook);
  });
}

/** Figures better than the reference count only once an examiner has made a finding on them. */
function areFiguresSeen(application: Application | undefined): boolean {
  return application?.grant?.findings.some(({ criterion }) => criterion === 'channel.declared-figures') ?? false;
}

/** A consent is only a claim until an examiner sees it, and none is asked to unless the channel rests on it. */
function isConsentSeen(application: Application | undefined, stationId: string): boolean {
  const evidence = application?.screening?.criteria.find(({ id }) => id === 'channel.coordination')?.evidence ?? {};
  const { stations = [], stationsOmitted = 0 } = evidence as { stations?: Party[]; stationsOmitted?: number };
  return stationsOmitted > 0 || stations.some((party) => party.stationId === stationId);
}

/** A restriction with a last day does not count, since the station will emit in full once it ends. */
function underMeasures(station: Station, { licence, cases }: Dossier, maxPowerW = Infinity): AssumedStation {
  const lasting = licence?.restrictions.filter(({ until }) => !until) ?? [];
  // A case's limit stands by itself until it is on the licence, and always for a station licensed elsewhere.
  const ofCases = cases.flatMap(({ id, closure }) => (closure && !licence?.restrictionIds.includes(id) ? closure : []));
  const limitW = Math.min(maxPowerW, ...[...lasting, ...ofCases].map((measure) => measure.maxPowerW ?? Infinity));
  const emissions = station.emissions.filter(({ type }) =>
    lasting.every(({ emissionTypes }) => emissionTypes?.includes(type) ?? true),
  );
  return { ...limitedTo({ ...station, emissions }, limitW), declaredFootprint: footprintOf(station) };
}
