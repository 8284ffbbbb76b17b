import { createHash } from 'node:crypto';
import { toJson } from './event-rows.js';
import type { EventStore, StoredEvent } from './event-store.js';
import { StoreRefusedError } from './store-format.js';
import { scan } from './subscription.js';

/** Below KurrentDB's limit of 1 MiB for one append. */
const APPEND_BYTES = 900_000;

export interface CopyProgress {
  /** How many events the target holds. */
  events: number;
  /** How many of those this run wrote. */
  copied: number;
}

export class CopyError extends Error {}

/** True from a copy's first write until it is checked. Part of a log would otherwise pass for a whole one. */
const UNFINISHED_SLOT = 'copy-unfinished';

export async function isUnfinishedCopy(store: EventStore): Promise<boolean> {
  return (await store.readSlot<boolean>(UNFINISHED_SLOT))?.value === true;
}

export async function refuseUnfinishedCopy(store: EventStore): Promise<void> {
  if (!(await isUnfinishedCopy(store))) return;
  throw new StoreRefusedError('A copy or restore into this store did not finish. Run it again, and it carries on.');
}

/**
 * Copies the log as it stood at the start, so the source may stay in use and the copy ends where an append ended.
 * Run again, it carries on after an interruption or adds what is new. Slots are left out: checkpoints hold positions,
 * which must be translated for another store.
 */
export async function copyLog(
  from: EventStore,
  to: EventStore,
  onProgress?: (progress: CopyProgress) => void,
): Promise<CopyProgress> {
  const alreadyThere = eventsOf(to);
  let next = await alreadyThere.next();
  const source = createHash('sha256');
  let events = 0;
  let copied = 0;

  for await (const page of scan(from)) {
    const missing: StoredEvent[] = [];
    for (const event of page) {
      const text = contentOf(event);
      source.update(text);
      events++;
      if (next.done) missing.push(event);
      else if (contentOf(next.value) === text) next = await alreadyThere.next();
      else throw notAPrefix(events, next.value);
    }
    if (missing.length > 0 && copied === 0) await markUnfinished(to, true);
    if (missing.length > 0) await write(to, missing);
    copied += missing.length;
    onProgress?.({ events, copied });
  }
  if (!next.done) throw notAPrefix(events + 1, next.value);

  const target = createHash('sha256');
  for await (const event of eventsOf(to)) target.update(contentOf(event));
  if (target.digest('hex') !== source.digest('hex')) {
    throw new CopyError('Read back, the copy differs from the source. Is something else writing to the target?');
  }
  await markUnfinished(to, false);
  return { events, copied };
}

async function markUnfinished(store: EventStore, isUnfinished: boolean): Promise<void> {
  const slot = await store.readSlot<boolean>(UNFINISHED_SLOT);
  if ((slot?.value ?? false) !== isUnfinished) await store.writeSlot(UNFINISHED_SLOT, slot?.version ?? 0, isUnfinished);
}

async function write(to: EventStore, events: StoredEvent[]): Promise<void> {
  if (to.appendCopies) return to.appendCopies(events);
  for (const run of runsOf(events)) await to.append(run[0].streamId, run[0].revision - 1, run);
}

/** Neighbours of one stream, as many as fit in one append. */
function runsOf(events: StoredEvent[]): StoredEvent[][] {
  const runs: StoredEvent[][] = [];
  let bytes = 0;
  for (const event of events) {
    const size = Buffer.byteLength(contentOf(event));
    if (runs.at(-1)?.[0].streamId !== event.streamId || bytes + size > APPEND_BYTES) {
      runs.push([]);
      bytes = 0;
    }
    runs[runs.length - 1].push(event);
    bytes += size;
  }
  return runs;
}

async function* eventsOf(store: EventStore): AsyncGenerator<StoredEvent, void> {
  for await (const page of scan(store)) yield* page;
}

function contentOf({ streamId, revision, id, type, data, metadata }: StoredEvent): string {
  return toJson([streamId, revision, id, type, data, metadata]);
}

function notAPrefix(place: number, { streamId, revision }: StoredEvent): CopyError {
  return new CopyError(
    `The target holds another log: its event ${place} (${streamId}, revision ${revision}) is not the source's ` +
      `event ${place}. Nothing was written. Copy into an empty store.`,
  );
}
