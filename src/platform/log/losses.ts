import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Logger } from '../logger.js';
import type { EventStore, Sighting } from '../store/event-store.js';
import { TRAIL_EVENTS } from '../store/witness.js';

/** Remembers the latest events that this instance saw, also across a clean stop, to name those that the log loses. */
export class Losses {
  rewinds = 0;
  events = 0;
  private trail: Sighting[];
  private isSuspect = false;
  private readonly file: string;

  constructor(
    dataDir: string,
    private readonly logger: Logger,
  ) {
    this.file = join(dataDir, 'last-seen.json');
    this.trail = trailIn(this.file);
  }

  /** Takes over what `store` has shown, once that is no longer used. */
  remember({ history }: EventStore): void {
    const byId = new Map([...this.trail, ...history.trail].map((event) => [event.id, event]));
    this.trail = [...byId.values()].sort((a, b) => a.position - b.position).slice(-TRAIL_EVENTS);
    this.isSuspect ||= history.rewound.aborted;
    this.save();
  }

  /** Says what a newly opened store lacks. */
  async account(store: EventStore): Promise<void> {
    const { trail, logger } = this;
    if (!this.isSuspect && (trail.length === 0 || (await store.holds(trail.at(-1)!)))) return;
    const found = await idsFound(store, trail);
    const lost = trail.filter(({ id }) => !found.has(id));
    const kept = trail.filter(({ id }) => found.has(id));
    // In another store, as after a move, the same events stand at other positions.
    this.trail = kept.length > 0 && (await store.holds(kept.at(-1)!)) ? kept : [];
    this.save();
    if (!this.isSuspect && lost.length === 0) return;

    this.isSuspect = false;
    this.rewinds++;
    this.events += lost.length;
    // A line for each, because a collector may cut a long one short.
    for (const event of lost) logger.error({ event }, 'Lost from the log');
    logger.error(
      { lostEvents: lost.length, lastKept: kept.at(-1) },
      `The log has lost ${lost.length} of the last ${trail.length} events that this instance saw. It may have lost others`,
    );
  }

  private save(): void {
    try {
      writeFileSync(this.file, JSON.stringify(this.trail), { mode: 0o600 });
    } catch (err) {
      this.logger.warn({ err }, 'Could not note the last events seen');
    }
  }
}

/** The file only serves the report, so a missing or damaged one counts as empty. */
function trailIn(file: string): Sighting[] {
  try {
    return (JSON.parse(readFileSync(file, 'utf8')) as Sighting[]).filter(
      ({ position, revision, streamId }) =>
        [position, revision].every(Number.isSafeInteger) && revision > 0 && streamId,
    );
  } catch {
    return [];
  }
}

async function idsFound(store: EventStore, trail: Sighting[]): Promise<Set<string>> {
  const found = new Set<string>();
  for (const [streamId, events] of Map.groupBy(trail, ({ streamId }) => streamId)) {
    const first = Math.min(...events.map(({ revision }) => revision));
    for (const { id } of await store.readStream(streamId, first - 1)) found.add(id);
  }
  return found;
}
