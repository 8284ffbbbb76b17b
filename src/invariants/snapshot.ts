import type { AnyKind, FileKind, FileState } from '../acts/index.js';
import { Screened } from '../applications/index.js';
import { idIn } from '../platform/log/aggregates.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { BAND_LEDGER, type BandEvent, type Screening } from '../spectrum/index.js';
import { Ledger } from './ledger.js';
import type { Violation } from './violation.js';

/** What a channel was given on. */
export type Basis = Pick<Screening, 'ruleBook' | 'terrain'>;

/** The office as a log leaves it, from the events alone: no read model has a part in it. */
export class Snapshot {
  readonly ledger = new Ledger();
  /** By hold. */
  readonly bases = new Map<string, Basis>();
  /** Invariant 1, by stream: the files with an event that cannot be folded, shown or published. */
  readonly unreadable = new Map<string, Violation>();
  private readonly states: Map<unknown, Map<string, FileState>>;

  /** With no kinds it keeps the band alone. */
  constructor(readonly kinds: readonly AnyKind[]) {
    this.states = new Map(kinds.map((kind) => [kind, new Map<string, FileState>()]));
  }

  /** By id, oldest first. */
  files<State extends FileState, Published>(kind: FileKind<State, Published>): ReadonlyMap<string, State> {
    return this.states.get(kind) as Map<string, State>;
  }

  apply(event: StoredEvent): void {
    const { streamId, revision } = event;
    if (streamId === BAND_LEDGER) return this.ledger.apply(event as Recorded<BandEvent>);
    if (Screened.is(event) && event.data.holdId) {
      const { ruleBook, terrain } = event.data.screening;
      this.bases.set(event.data.holdId, { ruleBook, terrain });
    }
    const kind = this.kinds.find(({ name }) => streamId.startsWith(`${name}-`));
    if (!kind || this.unreadable.has(streamId)) return;
    const [files, id] = [this.states.get(kind)!, idIn(kind, event)!];
    try {
      const state = kind.evolve(files.get(id), event) as FileState;
      kind.timelineOf(event);
      kind.publicationOf(event);
      kind.spec.index(state);
      kind.owed(state);
      files.set(id, state);
    } catch (error) {
      const detail = `revision ${revision} cannot be read: ${(error as Error).message}`;
      this.unreadable.set(streamId, { invariant: 1, subject: streamId, detail });
    }
  }
}
