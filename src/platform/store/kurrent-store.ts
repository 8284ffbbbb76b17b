import { END, type EventData } from '@kurrent/kurrentdb-client';
import { randomUUID } from 'node:crypto';
import { asStored, PAGE_BYTES, requireEvents, toJson } from './event-rows.js';
import {
  type EventStore,
  type Landmark,
  type NewEvent,
  RevisionConflictError,
  type Slot,
  type StoredEvent,
} from './event-store.js';
import { Kurrent } from './kurrent-connection.js';
import { KurrentLog, LOG_PREFIX, OWN_PREFIX, PAGE_RECORDS, toStoredEvent } from './kurrent-log.js';
import { describeUrl, slotKey, Watchers } from './remote-store.js';
import { refuseNewerFormat, STORE_FORMAT, StoreRefusedError } from './store-format.js';
import { Witness } from './witness.js';

const SLOT_PREFIX = `${OWN_PREFIX}slot.`;
const FORMAT_STREAM = `${OWN_PREFIX}store`;

export async function openKurrentStore(url: string, mustExist = false): Promise<EventStore> {
  const kurrent = new Kurrent(url);
  for (;;) {
    const [record] = await kurrent.readStream(FORMAT_STREAM, END, 1);
    if (record) {
      refuseNewerFormat((record.data as { format: number }).format, describeUrl(url));
      return new KurrentStore(kurrent, new Witness(describeUrl(url)));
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

  private lastCheck: Promise<unknown> = Promise.resolve();
  private nextCheck: Promise<void> | undefined;

  constructor(
    private readonly kurrent: Kurrent,
    readonly history: Witness,
  ) {
    this.log = new KurrentLog(kurrent);
  }

  async append(streamId: string, expectedRevision: number, events: readonly NewEvent[]): Promise<number> {
    requireEvents(streamId, events);
    const stream = LOG_PREFIX + streamId;
    // The server can make an append depend on its stream's revision alone, so the check stands on both sides of it.
    await this.checked();
    const told = await this.kurrent.append(stream, expectedRevision, events.map(eventData));
    this.watchers.notify();
    const position =
      told ?? (await this.eventAt(streamId, expectedRevision + events.length))?.position ?? this.history.lose();
    await this.checked(asStored(streamId, expectedRevision, events, position));
    return position;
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
      if (page.length < PAGE_RECORDS) return this.checked(events);
    }
  }

  async readAll(afterPosition: number, limit: number): Promise<StoredEvent[]> {
    const events: StoredEvent[] = [];
    let bytes = 0;
    for await (const event of this.log.eventsAfter(afterPosition, limit)) {
      bytes += toJson(event.data).length;
      if (events.push(event) >= limit || bytes >= PAGE_BYTES) break;
    }
    return this.checked(events);
  }

  async headPosition(): Promise<number> {
    const head = await this.log.head();
    await this.checked(head && [head]);
    return head?.position ?? 0;
  }

  async holds(landmark: Landmark): Promise<boolean> {
    return (await this.checked((await this.finds(landmark)) ? [landmark] : [])).length > 0;
  }

  watch(listener: () => void): () => void {
    return this.watchers.add(listener);
  }

  async readSlot<Value>(name: string): Promise<Slot<Value> | undefined> {
    const [record] = await this.kurrent.readStream(SLOT_PREFIX + slotKey(name), END, 1);
    await this.checked();
    return record && { version: Number(record.revision) + 1, value: record.data as Value };
  }

  async writeSlot(name: string, expectedVersion: number, value: unknown): Promise<void> {
    const stream = SLOT_PREFIX + slotKey(name);
    await this.checked();
    // Not before the second write: a slot written once has nothing to scavenge.
    if (expectedVersion === 1) await this.kurrent.keepOnlyLatest(stream);
    await this.kurrent.append(stream, expectedVersion, [eventData({ type: 'SlotWritten', data: value })]);
  }

  async close(): Promise<void> {
    this.watchers.close();
    this.kurrent.close();
  }

  /** Waits for a check that begins after this call. Callers that arrive during one share the next. */
  private async checked<Shown extends Landmark>(shown: Shown[] = []): Promise<Shown[]> {
    this.history.confirm([], shown);
    this.nextCheck ??= this.lastCheck.then(async () => {
      this.nextCheck = undefined;
      const known = this.history.landmarks();
      if ((await Promise.all(known.map((each) => this.finds(each)))).includes(false)) this.history.lose();
      this.history.confirm(known);
    });
    this.lastCheck = this.nextCheck.catch(() => undefined);
    await this.nextCheck;
    return shown;
  }

  private async finds({ streamId, revision, id, position }: Landmark): Promise<boolean> {
    const event = await this.eventAt(streamId, revision);
    return event?.id === id && event.position === position;
  }

  private async eventAt(streamId: string, revision: number): Promise<StoredEvent | undefined> {
    return (await this.kurrent.readStream(LOG_PREFIX + streamId, revision - 1, 1)).map(toStoredEvent).at(0);
  }
}

/** Serialised once here, because the client would do so where a throw cannot be caught. */
function eventData({ id = randomUUID(), type, data, metadata }: Partial<NewEvent> & { type: string }): EventData {
  const json = JSON.parse(toJson({ data: data ?? null, metadata })) as object;
  return { id, type, contentType: 'application/json', ...json } as EventData;
}
