import { isDeepStrictEqual } from 'node:util';
import type { Scene } from '../acts/index.js';
import { conflict } from '../platform/problem.js';
import { t } from '../platform/words.js';
import { heldToReference } from '../rules/protection.js';
import { isSameCandidate, type Band, type Hold, type Screening } from '../spectrum/index.js';
import type { Application } from './application.js';

type Surroundings = Pick<Scene, 'band' | 'surveyor'>;

export function holdOf({ stationId, holdId }: Application, band: Band): Hold | undefined {
  return band.holdsOf(stationId).find(({ id }) => id === holdId);
}

/** The stations whose coming, going or changing has made an application's screening untrue. */
export function overtakenBy(application: Application, scene: Surroundings): string[] {
  if (application.screeningDue) return [];
  const intruders = intrudersOn(application, scene);
  return (intruders.length > 0 ? intruders : leaversOf(application, scene)).slice(0, 100);
}

export function requireCurrent(application: Application, scene: Surroundings): void {
  const stationIds = overtakenBy(application, scene);
  if (stationIds.length === 0) return;
  throw conflict(
    t(
      '審査の後に、周辺の無線局の状況が変わりました。再審査の結果を確認してください。',
      'The band has changed since the screening. Read the application again once it has been screened anew.',
    ),
    { stationIds },
  );
}

/** The other stations that decided the channel, or that an examiner is asked to weigh. */
export function stationsBehind(screening: Screening): string[] {
  const { links, criteria } = screening;
  const nearest = (criteria.find(({ id }) => id === 'site')?.evidence.nearest ?? []) as { stationId: string }[];
  const named = [...links.filter(({ marginDb }) => marginDb < 0), ...nearest].map(({ stationId }) => stationId);
  const claimed = criteria.find(({ id }) => id === 'channel.declared-figures')?.evidence.stations ?? [];
  const blockers = blockersOf(screening).flat();
  return [
    ...new Set([...blockers, ...named, ...(claimed as { stationId: string }[]).map(({ stationId }) => stationId)]),
  ];
}

/**
 * A screening that keeps a held channel leaves out the stations that must give way there. They may still be why it has
 * no better channel, which only a screening without that standing shows.
 */
export function unnamedBlockers(
  application: Application,
  screening: Screening,
  { band, surveyor }: Surroundings,
): string[] {
  if (!screening.displaces) return [];
  const withoutStanding = surveyor.screen({ ...application, holdId: null, baseHoldId: undefined }, band);
  const named = stationsBehind(screening);
  return [...new Set(blockersOf(withoutStanding).flat())].filter((id) => !named.includes(id));
}

/** For each candidate that was passed over as unusable, the stations that block it. */
function blockersOf({ candidates, assignment }: Screening): string[][] {
  const firstUsable = assignment
    ? candidates.findIndex((candidate) => isSameCandidate(assignment, candidate))
    : undefined;
  return candidates.slice(0, firstUsable).flatMap(({ usable, blockedBy }) => (usable ? [] : [blockedBy]));
}

export function hasLeavers({ restsOn }: Application, band: Band): boolean {
  return restsOn.stationIds.some((id) => band.hasLeftSince(id, restsOn.ledgerRevision));
}

function intrudersOn(application: Application, { band, surveyor }: Surroundings): string[] {
  const hold = holdOf(application, band);
  if (!hold) return [];
  if (hold.displacedBy) return [hold.displacedBy];
  // If nobody has been asked to see a measurement, the channel must stay usable without one.
  const declaredFigures = application.screening?.criteria.find(({ id }) => id === 'channel.declared-figures');
  const station = declaredFigures?.outcome === 'met' ? heldToReference(hold.station, surveyor.ruleBook) : hold.station;
  return [
    ...new Set(surveyor.conflictsOf(station, band.incumbentsAfter(hold.since)).map(({ stationId }) => stationId)),
  ];
}

/** Those that have left, if the screening would now give another channel, other reasons or other things to review. */
function leaversOf(application: Application, { band, surveyor }: Surroundings): string[] {
  if (!hasLeavers(application, band)) return [];
  const { stationIds, ledgerRevision } = application.restsOn;
  const now = surveyor.screen(application, band);
  // Where only newcomers block a channel now, nothing would bring it back here when they too have left.
  const namesItsBlockers = blockersOf(now).every((ids) => ids.some((id) => stationIds.includes(id)));
  if (namesItsBlockers && isDeepStrictEqual(gistOf(application.screening!), gistOf(now))) return [];
  return stationIds.filter((id) => band.hasLeftSince(id, ledgerRevision));
}

function gistOf({ assignment, criteria }: Screening): unknown {
  const open = criteria.filter(({ outcome }) => outcome === 'not_met' || outcome === 'needs_review');
  return [assignment?.channel, assignment?.swapped, open.map(({ id, outcome, message }) => [id, outcome, message.en])];
}
