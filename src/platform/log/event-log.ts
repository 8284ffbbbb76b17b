import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { LRUCache } from 'lru-cache';
import { Problem } from '../problem.js';
import { AppendTooLargeError, type EventStore, type StoredEvent } from '../store/event-store.js';
import { t } from '../words.js';
import type { CommandContext } from './command-context.js';
import { currentVersion, upcast, type DomainEvent, type EventSchemas, type Recorded } from './event-schemas.js';
import { chainHash, type StreamHead } from './hash-chain.js';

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
    const position = await this.store.append(streamId, head.revision, chained).catch(refuseIfTooLarge);
    if (!this.store.shared) this.ownHeads.set(streamId, head.revision + events.length);
    this.seenPosition = Math.max(this.seenPosition, position);
    this.growth.emit(streamId);
    return chained.map((event) => ({ ...event, position })) as Recorded<Event>[];
  }

  async readStream<Event extends DomainEvent>(streamId: string, afterRevision = 0): Promise<Recorded<Event>[]> {
    this.store.history.rewound.throwIfAborted();
    if (this.ownHeads.get(streamId) === afterRevision) return [];
    const events = await this.store.readStream(streamId, afterRevision);
    this.seenPosition = Math.max(this.seenPosition, events.at(-1)?.position ?? 0);
    return this.upcastAll(events) as Recorded<Event>[];
  }

  async readAll(afterPosition: number, limit: number): Promise<StoredEvent[]> {
    return this.upcastAll(await this.store.readAll(afterPosition, limit));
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
