import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { LRUCache } from 'lru-cache';
import { Problem } from '../problem.js';
import { AppendTooLargeError, type EventStore, type StoredEvent } from '../store/event-store.js';
import { t } from '../words.js';
import type { CommandContext } from './command-context.js';
import { currentVersion, upcast, type DomainEvent, type EventSchemas, type Recorded } from './event-schemas.js';
import { chainHash, type StreamHead } from './hash-chain.js';
import { Tail } from './tail.js';

/** The store as the features use it: events are stamped and chained on the way in, and upcast on the way out. */
export class EventLog {
  /** The furthest position that this instance has written or shown. Its read models never answer from before it. */
  seenPosition = 0;

  /** Emits a stream's id when that stream is known to have grown. */
  readonly growth = new EventEmitter().setMaxListeners(0);

  /**
   * Where this instance left the streams that it wrote lately. While no other can write to the store, a reader that
   * has got that far need not ask the store what is new.
   */
  private readonly ownHeads = new LRUCache<string, number>({ max: 1000 });

  /** Its counterpart on a shared store, where it serves only the work inside `following`. */
  private readonly tail = new Tail();
  private readonly isFollowing = new AsyncLocalStorage<true>();

  constructor(
    readonly store: EventStore,
    readonly schemas: EventSchemas,
  ) {}

  /** The events come back with the position of the last, which is all that the store tells. */
  async append<Event extends DomainEvent>(
    streamId: string,
    head: StreamHead,
    events: readonly Event[],
    { caller, correlationId, causationId, idempotency }: CommandContext,
    occurredAt: string,
  ): Promise<Recorded<Event>[]> {
    let hash = head.hash;
    const chained = events.map(({ type, data }, index) => {
      const schemaVersion = currentVersion(this.schemas, type);
      const metadata = { schemaVersion, occurredAt, actor: caller.subject, correlationId, causationId, idempotency };
      const event = { id: randomUUID(), streamId, revision: head.revision + index + 1, type, data, metadata };
      hash = chainHash(hash, event);
      return { ...event, metadata: { ...metadata, hash } };
    });
    // Forgotten first, because an append that fails may still have been stored.
    this.ownHeads.delete(streamId);
    this.tail.forget(streamId);
    const position = await this.store.append(streamId, head.revision, chained).catch(refuseIfTooLarge);
    const revision = head.revision + events.length;
    if (this.store.shared) this.tail.appended(events.length, { streamId, revision, position });
    else this.ownHeads.set(streamId, revision);
    this.seenPosition = Math.max(this.seenPosition, position);
    this.growth.emit(streamId);
    return chained.map((event) => ({ ...event, position })) as Recorded<Event>[];
  }

  async readStream<Event extends DomainEvent>(streamId: string, afterRevision = 0): Promise<Recorded<Event>[]> {
    this.store.history.rewound.throwIfAborted();
    if (this.ownHeads.get(streamId) === afterRevision) return [];
    if (this.isFollowing.getStore() && this.tail.headOf(streamId, this.seenPosition) === afterRevision) return [];
    const events = await this.store.readStream(streamId, afterRevision);
    this.seenPosition = Math.max(this.seenPosition, events.at(-1)?.position ?? 0);
    return this.upcastAll(events) as Recorded<Event>[];
  }

  async readAll(afterPosition: number, limit: number): Promise<StoredEvent[]> {
    const events = await this.store.readAll(afterPosition, limit);
    if (this.store.shared) this.tail.read(afterPosition, events);
    return this.upcastAll(events);
  }

  /**
   * Runs work that the log up to `position` calls for. Its reads hold that, and all else that this instance has seen or
   * written, but may lack what another has written since: as if the work had been done a moment earlier. Later events
   * call for it again. That spares most round trips. A request must not run here, since its sender may know more.
   */
  following(position: number, work: () => Promise<void>): Promise<void> {
    if (!this.store.shared) return work();
    this.seenPosition = Math.max(this.seenPosition, position);
    return this.isFollowing.run(true, work);
  }

  upcastAll(events: StoredEvent[]): StoredEvent[] {
    return events.map((event) => upcast(this.schemas, event));
  }
}

function refuseIfTooLarge(error: unknown): never {
  if (!(error instanceof AppendTooLargeError)) throw error;
  throw new Problem(
    413,
    t(
      '内容が大きすぎるため記録できません。内容を減らすか、保存先の上限の引上げを管理者に依頼してください。',
      'This is too large for the store to record. Send less, or ask the operator to raise its limit.',
    ),
  );
}
