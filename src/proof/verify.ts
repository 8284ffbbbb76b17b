import { isKnown, newerVersionError, type EventSchemas } from '../platform/log/event-schemas.js';
import { chainHash } from '../platform/log/hash-chain.js';
import type { EventStore } from '../platform/store/event-store.js';
import { eventsIn, RunningDigest } from './digest.js';
import { everyRow, type Row } from './every-row.js';
import { changedEvents, eventsOutOfTurn, finding, misplacedEvents, removedEvents, type Finding } from './findings.js';
import { Inventory } from './inventory.js';
import { isSeal, SEALS } from './seal.js';

export interface Verdict {
  events: number;
  /** The events, other than seals, that no seal lists yet. */
  unsealed: number;
  findings: number;
  /** Worth keeping only when there are no findings. */
  digest: string;
}

export interface VerifyOptions {
  /** Digests printed earlier. The log must still begin with what each of them stood for. */
  against?: readonly string[];
  /** Findings are handed over one by one, since there can be as many as there are events. */
  onFinding(finding: Finding): void;
}

/** Checks the log, as it stood at the start, against its hash chains, its seals and any kept digests. Writes nothing. */
export async function verifyLog(store: EventStore, schemas: EventSchemas, options: VerifyOptions): Promise<Verdict> {
  const inventory = new Inventory();
  const digest = new RunningDigest();
  const kept = Map.groupBy(options.against ?? [], eventsIn);
  let findings = 0;
  const report = (all: Iterable<Finding>): void => {
    for (const found of all) {
      findings++;
      options.onFinding(found);
    }
  };

  try {
    report(rewrites(kept, digest));
    for await (const row of everyRow(store)) {
      digest.add(hashOf(row) ?? '');
      report(takeStock(row, digest.events, inventory, schemas));
      report(rewrites(kept, digest));
    }
    for await (const changed of changedEvents(inventory, store)) report([changed]);
    for (const check of [removedEvents, misplacedEvents, eventsOutOfTurn]) report(check(inventory));
    report(cuts(kept, digest));

    const { unsealed } = inventory
      .sql<{ unsealed: number }>(
        `SELECT count(*) AS unsealed FROM found LEFT JOIN sealed USING (streamId, revision)
         WHERE sealed.place IS NULL AND streamId <> ?`,
      )
      .get(SEALS)!;
    return { events: digest.events, unsealed, findings, digest: digest.value };
  } finally {
    inventory.close();
  }
}

function hashOf({ event }: Row): string | null {
  return typeof event.metadata?.hash === 'string' ? event.metadata.hash : null;
}

/** Checks an event against the one before it in its stream. What does not check is judged once the whole log is read. */
function* takeStock(row: Row, place: number, inventory: Inventory, schemas: EventSchemas): Generator<Finding> {
  const { streamId, revision, id, type, data, metadata } = row.event;
  const hash = hashOf(row);
  const previous = revision > 1 ? inventory.found(streamId, revision - 1)?.hash : '';
  const computed = hash !== null && typeof previous === 'string' ? chainHash(previous, row.event) : null;
  const checks = hash !== null && computed === hash;
  const doubt = checks ? { computed: null, rereadAfter: null } : { computed, rereadAfter: row.after };

  if (!inventory.add({ place, streamId, revision, id, type, hash, ...doubt })) {
    yield finding('inserted', row.event, 'its stream already has that revision');
  }
  if (hash === null) yield finding('changed', row.event, 'it is no longer JSON, or has lost its hash');
  if (checks && !isKnown(schemas, type, metadata.schemaVersion)) throw newerVersionError(type, metadata.schemaVersion);
  // A seal that was changed is no witness.
  if (streamId === SEALS && (checks || computed === null) && isSeal(data)) inventory.addSeal(data);
}

function* rewrites(kept: Map<number, string[]>, digest: RunningDigest): Generator<Finding> {
  for (const earlier of kept.get(digest.events) ?? []) {
    if (earlier === digest.value) continue;
    yield { kind: 'rewritten', detail: `the first ${digest.events} events are not those of the digest ${earlier}` };
  }
}

function* cuts(kept: Map<number, string[]>, { events }: RunningDigest): Generator<Finding> {
  for (const count of kept.keys()) {
    if (count > events)
      yield { kind: 'cut', detail: `the log had ${count} events at the digest, and has ${events} now` };
  }
}
