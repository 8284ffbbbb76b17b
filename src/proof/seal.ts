import { systemContext } from '../platform/log/command-context.js';
import type { EventLog } from '../platform/log/event-log.js';
import type { EventSchemas, Recorded } from '../platform/log/event-schemas.js';
import { EMPTY_STREAM, headAfter } from '../platform/log/hash-chain.js';
import { scan } from '../platform/store/subscription.js';

export const SEALS = 'log-seals';

export type SealedEvent = [streamId: string, revision: number, hash: string];

export interface Seal {
  /** The place of the first event listed, counting the log's events from 1. Unlike a position, it survives a copy. */
  first: number;
  /** In log order, from where the seal before ended. Earlier seals are among them. */
  events: SealedEvent[];
}

export type SealEvent = { type: 'LogSealed'; data: Seal };

export const SEAL_SCHEMAS: EventSchemas<SealEvent> = { LogSealed: [] };

/** Names a recent revision of the seals' stream, which saves reading it all. It may be missing or behind. */
const HINT_SLOT = 'last-seal';

/**
 * Records the order and the hashes of the events that no seal lists yet, in one seal for each page of the log. It does
 * nothing when only seals are new. Of two instances that seal at once, one gets a `RevisionConflictError`.
 */
export async function sealLog(log: EventLog, at: Date, signal: AbortSignal): Promise<void> {
  const hint = await log.store.readSlot<number>(HINT_SLOT);
  const before = await lastSeal(log, hint?.value ?? 1);
  let last = before;
  let events: SealedEvent[] = [];
  for await (const page of scan(log.store, before ? await endOf(before, log) : 0)) {
    events.push(...page.map(({ streamId, revision, metadata }): SealedEvent => [streamId, revision, metadata.hash]));
    if (events.every(([streamId]) => streamId === SEALS)) continue;
    const data = { first: last ? last.data.first + last.data.events.length : 1, events };
    const head = last ? headAfter(last) : EMPTY_STREAM;
    [last] = await log.append<SealEvent>(SEALS, head, [{ type: 'LogSealed', data }], systemContext(), at.toISOString());
    events = [];
    if (signal.aborted) break;
  }
  if (last !== before) await log.store.writeSlot(HINT_SLOT, hint?.version ?? 0, last!.revision);
}

async function lastSeal(log: EventLog, knownRevision: number): Promise<Recorded<SealEvent> | undefined> {
  const last = (await log.readStream<SealEvent>(SEALS, knownRevision - 1)).at(-1);
  return last ?? (knownRevision > 1 ? lastSeal(log, 1) : undefined);
}

/** The position of the last event that `seal` lists. If that event is gone, which `verify` tells, the seal's own. */
async function endOf(seal: Recorded<SealEvent>, log: EventLog): Promise<number> {
  const [streamId, revision] = seal.data.events.at(-1)!;
  const [event] = await log.store.readStream(streamId, revision - 1);
  return event?.revision === revision ? event.position : seal.position;
}

/** For a seal read from a log that may have been tampered with. */
export function isSeal(data: unknown): data is Seal {
  const { first, events } = (data ?? {}) as Seal;
  const isEntry = (entry: unknown): boolean =>
    Array.isArray(entry) && entry.map((part) => typeof part).join() === 'string,number,string';
  return Number.isSafeInteger(first) && Array.isArray(events) && events.every(isEntry);
}
