import { END, type EventData } from '@kurrent/kurrentdb-client';
import { randomUUID } from 'node:crypto';
import { PAGE_BYTES, requireEvents, toJson } from './event-rows.js';
import { type EventStore, type NewEvent, RevisionConflictError, type Slot, type StoredEvent } from './event-store.js';
import { Kurrent } from './kurrent-connection.js';
import { KurrentLog, LOG_PREFIX, OWN_PREFIX, PAGE_RECORDS, toStoredEvent } from './kurrent-log.js';
import { describeUrl, slotKey, Watchers } from './remote-store.js';
import { refuseNewerFormat, STORE_FORMAT, StoreRefusedError } from './store-format.js';

const SLOT_PREFIX = `${OWN_PREFIX}slot.`;
const FORMAT_STREAM = `${OWN_PREFIX}store`;

export async function openKurrentStore(url: string, mustExist = false): Promise<EventStore> {
  const kurrent = new Kurrent(url);
  for (;;) {
    const [record] = await kurrent.readStream(FORMAT_STREAM, END, 1);
    if (record) {
      refuseNewerFormat((record.data as { format: number }).format, describeUrl(url));
      return new KurrentStore(kurrent);
    }
    if (mustExist) throw new StoreRefusedError(`There is no event store at ${describeUrl(url)}`);
    try {
      await kurrent.append(FORMAT_STREAM, 0, [eventData({ type: 'StoreFormatSet', data: { format: STORE_FORMAT } })]);
    } catch (error) {
      // Another instance was first. The next round reads what it wrote.
      if (!(error instanceof RevisionConflictError)) throw error;
    }
  }
}

class KurrentStore implements EventStore {
  readonly shared = true;
  private readonly log: KurrentLog;
  private readonly watchers = new Watchers((onAppend) => this.kurrent.subscribe(LOG_PREFIX, onAppend));

  constructor(private readonly kurrent: Kurrent) {
    this.log = new KurrentLog(kurrent);
  }

  async append(streamId: string, expectedRevision: number, events: readonly NewEvent[]): Promise<number> {
    requireEvents(streamId, events);
    const stream = LOG_PREFIX + streamId;
    const position = await this.kurrent.append(stream, expectedRevision, events.map(eventData));
    this.watchers.notify();
    if (position !== undefined) return position;
    const [last] = await this.kurrent.readStream(stream, expectedRevision + events.length - 1, 1);
    return toStoredEvent(last).position;
  }

  async readStream(streamId: string, afterRevision = 0): Promise<StoredEvent[]> {
    const events: StoredEvent[] = [];
    for (;;) {
      const page = await this.kurrent.readStream(
        LOG_PREFIX + streamId,
        events.at(-1)?.revision ?? afterRevision,
        PAGE_RECORDS,
      );
      events.push(...page.map(toStoredEvent));
      if (page.length < PAGE_RECORDS) return events;
    }
  }

  async readAll(afterPosition: number, limit: number): Promise<StoredEvent[]> {
    const events: StoredEvent[] = [];
    let bytes = 0;
    for await (const event of this.log.eventsAfter(afterPosition, limit)) {
      bytes += toJson(event.data).length;
      if (events.push(event) >= limit || bytes >= PAGE_BYTES) break;
    }
    return events;
  }

  headPosition(): Promise<number> {
    return this.log.head();
  }

  watch(listener: () => void): () => void {
    return this.watchers.add(listener);
  }

  async readSlot<Value>(name: string): Promise<Slot<Value> | undefined> {
    const [record] = await this.kurrent.readStream(SLOT_PREFIX + slotKey(name), END, 1);
    return record && { version: Number(record.revision) + 1, value: record.data as Value };
  }

  async writeSlot(name: string, expectedVersion: number, value: unknown): Promise<void> {
    const stream = SLOT_PREFIX + slotKey(name);
    // Not before the second write: a slot written once has nothing to scavenge.
    if (expectedVersion === 1) await this.kurrent.keepOnlyLatest(stream);
    await this.kurrent.append(stream, expectedVersion, [eventData({ type: 'SlotWritten', data: value })]);
  }

  async close(): Promise<void> {
    this.watchers.close();
    this.kurrent.close();
  }
}

/** Serialised once here, because the client would do so where a throw cannot be caught. */
function eventData({ id = randomUUID(), type, data, metadata }: Partial<NewEvent> & { type: string }): EventData {
  const json = JSON.parse(toJson({ data: data ?? null, metadata })) as object;
  return { id, type, contentType: 'application/json', ...json } as EventData;
}
