import type { AnyKind, Duty, FileKind, FileState, Timer } from '../acts/index.js';
import { APPLICATION, type Application } from '../applications/index.js';
import { CASE } from '../cases/index.js';
import { LICENCE, type Licence } from '../licences/index.js';
import type { Day } from '../rules/calendar.js';
import type { Snapshot } from './snapshot.js';
import type { Violation } from './violation.js';

/** A date further off than this puts nothing in anybody's queue. */
const NEVER_YEARS = 101;

const isOpen = ({ status }: Application): boolean => !['granted', 'refused', 'withdrawn'].includes(status);

/** Invariant 6: each hold has a file, each file its hold, and whatever waits is in the queue or has a date. */
export function* unseen(office: Snapshot, today: Day): Generator<Violation> {
  const never = String(Number(today.slice(0, 4)) + NEVER_YEARS);
  const owedBy = (kind: AnyKind, state: FileState): { timers: Timer[]; queued: Duty[] } => {
    const owed = kind.owed(state);
    return {
      timers: owed.filter((each): each is Timer => 'event' in each && each.on < never),
      queued: owed.filter((each): each is Duty => 'group' in each && (each.from ?? today) < never),
    };
  };

  for (const kind of office.kinds) {
    for (const state of office.files(kind as FileKind).values()) {
      const subject = `${kind.name}-${state.id}`;
      const { timers, queued } = owedBy(kind, state);
      const due = timers.find(({ on }) => on <= today);
      if (due) yield { invariant: 6, subject, detail: `${due.event.type} fell due on ${due.on}`, mendedBy: 'timer' };
      for (const [what, isSeen] of mattersOf(kind, state)) {
        if (!isSeen(queued, timers)) yield { invariant: 6, subject, detail: `${what} is in no queue, and has no date` };
      }
    }
  }
  yield* handoversOwed(office);
  yield* holdsAstray(office);
}

type Matter = [what: string, isSeen: (queued: Duty[], timers: Timer[]) => boolean];

const atAll: Matter[1] = (queued, timers) => queued.length + timers.length > 0;
const inQueue =
  (wanted: Duty['group']): Matter[1] =>
  (queued) =>
    queued.some(({ group }) => group === wanted);

function* mattersOf(kind: AnyKind, state: FileState): Generator<Matter> {
  if (!kind.spec.isOpen(state)) return;
  if (kind === CASE) yield ['the open case', inQueue('case')];
  if (kind === APPLICATION && (state as Application).status !== 'submitted') yield ['the application', atAll];
  if (kind !== LICENCE) return;
  const { completion, renewal, succession, inheritance, change } = state as Licence;
  yield ['the licence', atAll];
  if (completion) yield ['the notice of completion', inQueue('inspection')];
  if (change?.permitted) yield ['the permitted change', inQueue('inspection')];
  if (renewal) yield ['the renewal', inQueue('renewal')];
  if (succession ?? inheritance) yield ['the succession', inQueue('succession')];
}

function* handoversOwed(office: Snapshot): Generator<Violation> {
  const [applications, licences] = [office.files(APPLICATION), office.files(LICENCE)];
  const owed = (subject: string, detail: string): Violation => ({ invariant: 6, subject, detail, mendedBy: 'saga' });
  for (const application of applications.values()) {
    const { id, stationId, kind, status } = application;
    const [subject, licence] = [`application-${id}`, licences.get(stationId)];
    if (status === 'submitted') yield owed(subject, 'it has yet to be screened');
    if (kind === 'new_station' && status === 'granted' && !licence) yield owed(subject, 'its grant has no licence');
    if (kind !== 'new_station' && isOpen(application) && (licence?.ending || licence?.change?.applicationId !== id)) {
      yield owed(subject, 'it is open, but its licence has no such change in hand');
    }
  }
  for (const { id, change } of licences.values()) {
    const application = change && applications.get(change.applicationId);
    if (change && !change.permitted && !(application && isOpen(application))) {
      yield owed(`licence-${id}`, 'its change has no open application');
    }
  }
}

function* holdsAstray(office: Snapshot): Generator<Violation> {
  const owners = new Map<string, string>();
  for (const application of office.files(APPLICATION).values()) {
    if (isOpen(application) && application.holdId) owners.set(application.holdId, `application-${application.id}`);
  }
  for (const { id, ending, holdId, change } of office.files(LICENCE).values()) {
    if (!ending) owners.set(holdId, `licence-${id}`);
    if (!ending && change?.permitted) owners.set(change.permitted.holdId, `licence-${id}`);
  }
  for (const [holdId, subject] of owners) {
    if (!office.ledger.holds.has(holdId)) yield { invariant: 6, subject, detail: 'the ledger has lost its channel' };
  }
  for (const { id, station } of office.ledger.holds.values()) {
    const detail = `no file keeps its hold ${id} on CH${station.channel}`;
    if (!owners.has(id)) yield { invariant: 6, subject: `station ${station.id}`, detail, mendedBy: 'saga' };
  }
}
