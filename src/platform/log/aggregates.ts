import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { hasRole, owns, type Caller, type Role } from '../auth/caller.js';
import { Clock } from '../clock.js';
import { notFound } from '../problem.js';
import { checkRevision, isRetry, type CommandContext } from './command-context.js';
import { EventLog } from './event-log.js';
import type { DomainEvent, Recorded } from './event-schemas.js';
import { EMPTY_STREAM, headAfter, type StreamHead } from './hash-chain.js';
import { retryOnConflict } from './retry-on-conflict.js';

export interface AggregateState {
  /** The token subject of the applicant whose file this is. A file with none is the administration's. */
  owner?: string;
  revision: number;
}

/** A kind of file that lives in the stream `<name>-<id>`. `evolve` is pure and leaves its arguments alone. */
export interface Aggregate<State extends AggregateState, Event extends DomainEvent> {
  name: string;
  evolve(state: State | undefined, event: Recorded<Event>): State;
  /** The roles that read every such file, besides examiners. */
  readers: readonly Role[];
  /** Where a file of this kind exists under the id that `stationOf` gives, its owner takes the place of this one's. */
  keeper: Aggregate<AggregateState, DomainEvent> | undefined;
  stationOf(state: State): string;
}

interface Folded<State> {
  state: State | undefined;
  head: StreamHead;
  /** By idempotency key. The events themselves carry the keys, so a crash cannot part the two. */
  fingerprints: Record<string, string>;
}

const UNWRITTEN: Folded<never> = { state: undefined, head: EMPTY_STREAM, fingerprints: {} };

/** An adopted licence keeps its incumbent's id, which is free text, and stores differ in what they take as a name. */
export function streamOf(aggregate: { name: string }, id: string): string {
  return `${aggregate.name}-${/^[0-9a-f-]{36}$/.test(id) ? id : `_${Buffer.from(id).toString('base64url')}`}`;
}

/** The id of the file that `event` belongs to, if that is one of `aggregate`. */
export function idIn(aggregate: { name: string }, event: { streamId: string }): string | undefined {
  if (!event.streamId.startsWith(`${aggregate.name}-`)) return undefined;
  const id = event.streamId.slice(aggregate.name.length + 1);
  return id.startsWith('_') ? Buffer.from(id.slice(1), 'base64url').toString() : id;
}

@Injectable()
export class Aggregates {
  /** Only saves folding again: every load still asks the store what is new. */
  private readonly folded = new LRUCache<string, Folded<unknown>>({ max: 500 });

  constructor(
    private readonly log: EventLog,
    private readonly clock: Clock,
  ) {}

  async find<S extends AggregateState, E extends DomainEvent>(
    kind: Aggregate<S, E>,
    id: string,
  ): Promise<S | undefined> {
    return (await this.load(kind, id)).state;
  }

  /** Another applicant's file is as absent as one that does not exist. */
  async get<S extends AggregateState, E extends DomainEvent>(
    kind: Aggregate<S, E>,
    id: string,
    by: Caller,
  ): Promise<S> {
    const state = await this.find(kind, id);
    if (!state || !(await this.mayRead(kind, state, by))) throw notFound(kind.name, id);
    return state;
  }

  /** The station's file whose owner takes the place of the owner of one of `kind`. A keeper's own keeper comes first. */
  async keeperOf(
    { keeper }: Pick<Aggregate<AggregateState, DomainEvent>, 'keeper'>,
    stationId: string,
  ): Promise<AggregateState | undefined> {
    return keeper && ((await this.keeperOf(keeper, stationId)) ?? this.find(keeper, stationId));
  }

  /** Starts a file. Does nothing if it exists, so a repeated creation is harmless. */
  create<S extends AggregateState, E extends DomainEvent>(
    kind: Aggregate<S, E>,
    id: string,
    context: CommandContext,
    decide: () => E[] | Promise<E[]>,
  ): Promise<S> {
    return this.execute(kind, id, context, (state) => (state ? [] : decide()));
  }

  update<S extends AggregateState, E extends DomainEvent>(
    kind: Aggregate<S, E>,
    id: string,
    context: CommandContext,
    decide: (state: S) => E[] | Promise<E[]>,
  ): Promise<S> {
    return this.execute(kind, id, context, async (state) => {
      if (!state || !(await this.mayRead(kind, state, context.caller))) throw notFound(kind.name, id);
      checkRevision(context, state.revision);
      return decide(state);
    });
  }

  private async mayRead<S extends AggregateState, E extends DomainEvent>(
    kind: Aggregate<S, E>,
    state: S,
    caller: Caller,
  ): Promise<boolean> {
    if (hasRole(caller, 'examiner', ...kind.readers)) return true;
    return owns(caller, (await this.keeperOf(kind, kind.stationOf(state))) ?? state);
  }

  /** Load, decide, append at the revision loaded; on a conflict, all three again. */
  private execute<S extends AggregateState, E extends DomainEvent>(
    kind: Aggregate<S, E>,
    id: string,
    context: CommandContext,
    decide: (state: S | undefined) => E[] | Promise<E[]>,
  ): Promise<S> {
    return retryOnConflict(async () => {
      const before = await this.load(kind, id);
      const { idempotency } = context;
      if (idempotency && isRetry(idempotency, before.fingerprints[idempotency.key])) return before.state!;
      const at = this.clock.now().toISOString();
      const events = await decide(before.state);
      if (events.length === 0) return before.state!;
      const recorded = await this.log.append(streamOf(kind, id), before.head, events, context, at);
      return this.fold(kind, before, recorded).state!;
    });
  }

  private async load<S extends AggregateState, E extends DomainEvent>(
    kind: Aggregate<S, E>,
    id: string,
  ): Promise<Folded<S>> {
    // Ids come from URLs, and none that a file has is longer.
    if ([...id].length > 64) return UNWRITTEN;
    const streamId = streamOf(kind, id);
    const known = (this.folded.get(streamId) ?? UNWRITTEN) as Folded<S>;
    return this.fold(kind, known, await this.log.readStream<E>(streamId, known.head.revision));
  }

  private fold<S extends AggregateState, E extends DomainEvent>(
    kind: Aggregate<S, E>,
    from: Folded<S>,
    events: Recorded<E>[],
  ): Folded<S> {
    const last = events.at(-1);
    if (!last) return from;
    const folded = { state: from.state, head: headAfter(last), fingerprints: { ...from.fingerprints } };
    for (const event of events) {
      folded.state = kind.evolve(folded.state, event);
      const { idempotency } = event.metadata;
      if (idempotency) folded.fingerprints[idempotency.key] = idempotency.fingerprint;
    }
    this.folded.set(last.streamId, folded);
    return folded;
  }
}
