import Database from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { EventStore, NewEvent } from '#app/platform/store/event-store';
import { openStore } from '#app/platform/store/open-store';
import { elapsedMs, rounded, type Row } from './measure.ts';

const GOAL = 0.7;
/** Short turns, because a disk's speed drifts. */
const TURNS = 200;
const COMMITS_PER_TURN = 100;
/** A write-ahead log that is still growing syncs more slowly than one that is reused. These fill either one. */
const WARM_UP_COMMITS = 2500;
const EVENTS_PER_STREAM = 5;

/** About 1 KB as JSON. */
export function anEvent(): NewEvent {
  return {
    id: randomUUID(),
    type: 'SomethingHappened',
    data: { text: 'x'.repeat(700) },
    metadata: {
      schemaVersion: 1,
      occurredAt: new Date().toISOString(),
      actor: 'bench',
      correlationId: randomUUID(),
      causationId: randomUUID(),
      hash: 'f'.repeat(64),
    },
  };
}

/** Bare better-sqlite3, as durable as the store: one row of ready-made text a commit, with no index and no check. */
function openBare(dir: string): { commitsMs(commits: number): number; close(): void } {
  const db = new Database(join(dir, 'bare.db'));
  db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; CREATE TABLE rows (json TEXT)');
  const insert = db.prepare('INSERT INTO rows VALUES (?)');
  const json = JSON.stringify(anEvent());
  const commitsMs = (commits: number): number =>
    elapsedMs(() => {
      for (let n = 0; n < commits; n++) insert.run(json);
    });
  commitsMs(WARM_UP_COMMITS);
  return { commitsMs, close: () => db.close() };
}

export function bareCommitsPerSecond(commits = 5000): number {
  const dir = mkdtempSync(join(tmpdir(), 'xband-bare-'));
  const bare = openBare(dir);
  try {
    return (commits * 1000) / bare.commitsMs(commits);
  } finally {
    bare.close();
    rmSync(dir, { recursive: true });
  }
}

async function appendsMs(store: EventStore, appends: number): Promise<number> {
  // Through JSON, as a request arrives: V8 would otherwise join these strings' pieces inside the timed part.
  const events = JSON.parse(JSON.stringify(Array.from({ length: appends }, anEvent))) as NewEvent[];
  const start = performance.now();
  for (const [n, event] of events.entries()) {
    const revision = n % EVENTS_PER_STREAM;
    await store.append(`application-${events[n - revision].id}`, revision, [event]);
  }
  return performance.now() - start;
}

export async function run(): Promise<Row[]> {
  const dataDir = mkdtempSync(join(tmpdir(), 'xband-append-'));
  const store = await openStore({ dataDir });
  const bare = openBare(dataDir);
  try {
    await appendsMs(store, WARM_UP_COMMITS);
    // Totals, not medians, so that SQLite's occasional checkpoints count.
    let [bareMs, storeMs] = [0, 0];
    for (let turn = 0; turn < TURNS; turn++) {
      bareMs += bare.commitsMs(COMMITS_PER_TURN);
      storeMs += await appendsMs(store, COMMITS_PER_TURN);
    }
    const perSecond = (ms: number): string => rounded((TURNS * COMMITS_PER_TURN * 1000) / ms);
    return [
      {
        work: 'One durable append of 1 KB through the SQLite store',
        baseline: `${perSecond(bareMs)} bare better-sqlite3 commits/s`,
        measured: `${perSecond(storeMs)} appends/s, ${(bareMs / storeMs).toFixed(2)} of bare`,
        goal: `${GOAL} of bare`,
        met: bareMs / storeMs >= GOAL,
      },
    ];
  } finally {
    bare.close();
    await store.close();
    rmSync(dataDir, { recursive: true });
  }
}
