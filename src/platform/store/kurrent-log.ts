import { BACKWARDS, type Direction, FORWARDS } from '@kurrent/kurrentdb-client';
import type { EventMetadata, StoredEvent } from './event-store.js';
import type { Kurrent, KurrentRecord } from './kurrent-connection.js';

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

/** The log as a view of `$all`, where its events lie among slot writes. */
export class KurrentLog {
  /**
   * `head` is an event (or 0), and no other lies between it and `checkedTo`. Leases keep writing slots while the log
   * is quiet; without this, every poll would wade through all of them again.
   */
  private tail = { head: 0, checkedTo: 0 };
  private knowsEnd = false;

  constructor(private readonly kurrent: Kurrent) {}

  async *eventsAfter(position: number, expected: number): AsyncGenerator<StoredEvent> {
    const { tail } = this;
    const inTail = tail.head <= position && position <= tail.checkedTo;
    let head = inTail ? tail.head : undefined;
    const records = inTail
      ? this.records(FORWARDS, tail.checkedTo, expected + 1)
      : this.fromAnywhere(position, expected + 1);
    for await (const record of records) {
      if (isEvent(record)) head = positionOf(record);
      if (head !== undefined) this.remember(head, positionOf(record));
      if (isEvent(record) && positionOf(record) > position) yield toStoredEvent(record);
    }
  }

  async head(): Promise<number> {
    if (!this.knowsEnd) await this.seekEnd();
    this.knowsEnd = true;
    // Only a forward read is sure to end where an append ends.
    let { head } = this.tail;
    for await (const event of this.eventsAfter(head, PAGE_RECORDS)) head = event.position;
    return head;
  }

  private async seekEnd(): Promise<void> {
    let end: number | undefined;
    for await (const record of this.records(BACKWARDS, Infinity, 2)) {
      end ??= positionOf(record);
      if (isEvent(record)) return this.remember(positionOf(record), end);
    }
    this.remember(0, end ?? 0);
  }

  private remember(head: number, checkedTo: number): void {
    if (checkedTo > this.tail.checkedTo) this.tail = { head, checkedTo };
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
