import { BACKWARDS, type Direction, FORWARDS } from '@kurrent/kurrentdb-client';
import type { EventMetadata, Landmark, StoredEvent } from './event-store.js';
import type { Kurrent, KurrentRecord } from './kurrent-connection.js';
import { landmarkOf } from './witness.js';

/** Streams without this prefix belong to the server or to other applications. */
export const OWN_PREFIX = 'xband.';
export const LOG_PREFIX = `${OWN_PREFIX}log.`;

/** The most records in one read, which holds them all in memory. */
export const PAGE_RECORDS = 64;

export function toStoredEvent(record: KurrentRecord): StoredEvent {
  return {
    id: record.id,
    type: record.type,
    data: record.data,
    metadata: record.metadata as unknown as EventMetadata,
    streamId: record.streamId.slice(LOG_PREFIX.length),
    revision: Number(record.revision) + 1,
    position: positionOf(record),
  };
}

/** No event lies between `head`, or the start of the log, and the record `checkedTo`. */
interface Tail {
  head: Landmark | undefined;
  checkedTo: { position: number; id: string };
}

/** The log as a view of `$all`, where its events lie among slot writes. */
export class KurrentLog {
  /** Leases keep writing slots while the log is quiet; without this, every poll would wade through all of them again. */
  private tail: Tail | undefined;

  constructor(private readonly kurrent: Kurrent) {}

  async *eventsAfter(position: number, expected: number): AsyncGenerator<StoredEvent> {
    const { tail } = this;
    const inTail = tail && (tail.head?.position ?? 0) <= position && position <= tail.checkedTo.position;
    const resumed = inTail ? await this.resume(tail, expected + 1) : undefined;
    let head = resumed && tail?.head;
    for await (const record of resumed ?? this.fromAnywhere(position, expected + 1)) {
      if (isEvent(record)) head = toStoredEvent(record);
      if (head || resumed || position === 0) this.remember(head, record);
      if (isEvent(record) && positionOf(record) > position) yield toStoredEvent(record);
    }
  }

  async head(): Promise<Landmark | undefined> {
    if (!this.tail) await this.seekEnd();
    // Only a forward read is sure to end where an append ends.
    let head = this.tail?.head;
    for await (const event of this.eventsAfter(head?.position ?? 0, PAGE_RECORDS)) head = event;
    return head;
  }

  /** The records after the tail, unless its last is gone: a scavenge takes old slot writes, and a restore new ones. */
  private async resume({ checkedTo }: Tail, firstPage: number): Promise<AsyncGenerator<KurrentRecord> | undefined> {
    const records = this.records(FORWARDS, checkedTo.position, firstPage);
    try {
      const first = await records.next();
      if (!first.done && first.value.id === checkedTo.id) return records;
    } catch (error) {
      this.tail = undefined;
      throw error;
    }
    return (this.tail = undefined);
  }

  private async seekEnd(): Promise<void> {
    let end: KurrentRecord | undefined;
    for await (const record of this.records(BACKWARDS, Infinity, 2)) {
      end ??= record;
      if (isEvent(record)) return this.remember(toStoredEvent(record), end);
    }
    if (end) this.remember(undefined, end);
  }

  private remember(head: Landmark | undefined, record: KurrentRecord): void {
    const checkedTo = { position: positionOf(record), id: record.id };
    if (checkedTo.position > (this.tail?.checkedTo.position ?? 0))
      this.tail = { head: head && landmarkOf(head), checkedTo };
  }

  /**
   * A position is a byte offset, and the server refuses one inside a record. The client reports that as it does an
   * outage, so only a second failure, from a server that answers otherwise, counts as a refusal.
   */
  private async *fromAnywhere(position: number, firstPage: number): AsyncGenerator<KurrentRecord, void> {
    for (let tries = 0; tries < 2; tries++) {
      const records = this.records(FORWARDS, position, firstPage);
      const first = await records.next().catch(() => undefined);
      if (first?.done) return;
      if (first) {
        yield first.value;
        return yield* records;
      }
      await this.kurrent.readAll(OWN_PREFIX, FORWARDS, 0, 1);
    }
    yield* this.records(FORWARDS, await this.recordBefore(position), PAGE_RECORDS);
  }

  private async recordBefore(position: number): Promise<number> {
    for await (const record of this.records(BACKWARDS, Infinity, PAGE_RECORDS)) {
      if (positionOf(record) < position) return positionOf(record);
    }
    return 0;
  }

  /** Slots are fetched too, not filtered out by the server, so that each read is short however many there are. */
  private async *records(direction: Direction, from: number, firstPage: number): AsyncGenerator<KurrentRecord, void> {
    let last: number | undefined;
    for (let size = Math.min(firstPage, PAGE_RECORDS); ; size = Math.min(size * 4, PAGE_RECORDS)) {
      const page = await this.kurrent.readAll(OWN_PREFIX, direction, last ?? from, size);
      yield* page.filter((record) => positionOf(record) !== last);
      if (page.length < size) return;
      last = positionOf(page[size - 1]);
    }
  }
}

function isEvent(record: KurrentRecord): boolean {
  return record.streamId.startsWith(LOG_PREFIX) && !record.type.startsWith('$');
}

function positionOf(record: KurrentRecord): number {
  return Number(record.position.commit);
}
