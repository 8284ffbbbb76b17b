import { chainHash } from '../platform/log/hash-chain.js';
import type { EventStore } from '../platform/store/event-store.js';
import { displaced } from './displaced.js';
import type { EventKey, Found, Inventory, Sealed } from './inventory.js';

export interface Finding {
  kind: 'changed' | 'removed' | 'inserted' | 'reordered' | 'cut' | 'rewritten';
  /** Absent from what a kept digest shows, which is about the log as a whole. */
  event?: EventKey & { id?: string; type?: string };
  detail: string;
}

/** A longer gap in a stream is more likely one altered revision number, and is reported as a range. */
const LONGEST_GAP_LISTED = 1000;

const WITH_SEALS = 'found LEFT JOIN sealed USING (streamId, revision)';

export function finding(kind: Finding['kind'], event: NonNullable<Finding['event']>, detail: string): Finding {
  const { streamId, revision, id, type } = event;
  return { kind, event: { streamId, revision, id, type }, detail };
}

/** Looks again at each event whose hash is in doubt, now that its predecessor and its seal are known. */
export async function* changedEvents(inventory: Inventory, store: EventStore): AsyncGenerator<Finding> {
  const doubtful = inventory.sql<Found & { sealedHash: string | null }>(`
    SELECT found.*, sealed.hash AS sealedHash FROM ${WITH_SEALS}
    WHERE found.hash <> sealed.hash OR (found.hash IS NOT NULL AND rereadAfter IS NOT NULL) ORDER BY found.place`);
  if (!doubtful.get()) return;
  inventory.sql('CREATE INDEX sealed_by_hash ON sealed (hash)').run();

  for (const found of doubtful.iterate()) {
    const { streamId, revision, hash, sealedHash, rereadAfter } = found;
    if (sealedHash !== null && sealedHash !== hash) {
      const origin = inventory.sql<Sealed>('SELECT * FROM sealed WHERE hash = ?').get(hash);
      yield origin
        ? finding('reordered', found, `it was sealed as ${origin.streamId} revision ${origin.revision}`)
        : finding('changed', found, 'its hash is not the one that was sealed');
      continue;
    }
    // Any account of the predecessor's hash will do, so that damage to that event is not laid at this one's door.
    const before = inventory.found(streamId, revision - 1);
    const accounts =
      revision > 1 ? [before?.hash, before?.computed, inventory.sealed(streamId, revision - 1)?.hash] : [''];
    const known = accounts.filter((previous) => typeof previous === 'string');
    const [event] = await store.readAll(rereadAfter!, 1);
    if (known.length > 0 && !known.some((previous) => chainHash(previous, event) === hash)) {
      const doubt = sealedHash === null && revision > 1 ? ', unless the event before it was given a new hash' : '';
      yield finding('changed', found, `it does not match its hash${doubt}`);
    }
  }
}

export function* removedEvents(inventory: Inventory): Generator<Finding> {
  const missing = inventory.sql<Sealed>(`
    SELECT sealed.* FROM sealed LEFT JOIN found USING (streamId, revision) WHERE found.place IS NULL ORDER BY sealed.place`);
  for (const sealed of missing.iterate())
    yield finding('removed', sealed, `it was sealed as event ${sealed.place} of the log`);

  const gaps = inventory.sql<EventKey & { start: number }>(`
    SELECT streamId, revision, (SELECT coalesce(max(revision), 0) + 1 FROM found AS earlier
      WHERE streamId = found.streamId AND revision < found.revision AND revision > 0) AS start
    FROM found WHERE rereadAfter IS NOT NULL AND start < revision`);
  for (const { streamId, start, revision: next } of gaps.iterate()) {
    const end = next - start > LONGEST_GAP_LISTED ? start + 1 : next;
    for (let revision = start; revision < end; revision++) {
      if (inventory.sealed(streamId, revision)) continue;
      yield finding('removed', { streamId, revision }, `its stream goes on at revision ${next}`);
    }
  }
}

/** Events that stand between two that were sealed as neighbours, and events that have left their sealed order. */
export function* misplacedEvents(inventory: Inventory): Generator<Finding> {
  const at = inventory.sql<Found>('SELECT * FROM found WHERE place = ?');
  const sealedAt = inventory.sql<Sealed>('SELECT * FROM sealed WHERE place = ?');
  const end = inventory.sql<{ place: number }>('SELECT max(place) AS place FROM sealed').get()!.place;
  const rows = inventory.sql<{ place: number; sealedPlace: number | null }>(
    `SELECT found.place, sealed.place AS sealedPlace FROM ${WITH_SEALS} ORDER BY found.place`,
  );
  const order: number[] = [];
  const unsealed: number[] = [];
  for (const { place, sealedPlace } of rows.iterate()) {
    if (sealedPlace === null) {
      unsealed.push(place);
      continue;
    }
    // Where a seal is lost, its events are unsealed without having been inserted.
    const before = order.at(-1) ?? 0;
    for (const stranger of unsealed.splice(0)) {
      if (before < end && sealedAt.get(before + 1))
        yield finding('inserted', at.get(stranger)!, 'the seal over its place does not list it');
    }
    order.push(sealedPlace);
  }
  for (const index of displaced(order)) {
    const { streamId, revision, place, hash } = sealedAt.get(order[index])!;
    const found = inventory.found(streamId, revision)!;
    // Another event stands under that name, and has been reported.
    if (found.hash !== hash) continue;
    yield finding('reordered', found, `it was sealed as event ${place} of the log, and is now event ${found.place}`);
  }
}

/** Where no seal gives the order, revisions still give it within a stream. */
export function* eventsOutOfTurn(inventory: Inventory): Generator<Finding> {
  const streams = inventory.sql<EventKey>('SELECT DISTINCT streamId FROM found WHERE rereadAfter IS NOT NULL');
  const revisionsOf = inventory.sql<number>('SELECT revision FROM found WHERE streamId = ? ORDER BY place').pluck();
  for (const { streamId } of streams.iterate()) {
    const revisions = revisionsOf.all(streamId);
    for (const revision of displaced(revisions).map((index) => revisions[index])) {
      if (inventory.sealed(streamId, revision)) continue;
      yield finding('reordered', inventory.found(streamId, revision)!, 'it is out of turn in its stream');
    }
  }
}
