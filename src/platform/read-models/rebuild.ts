import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { EventLog } from '../log/event-log.js';
import { scan } from '../store/subscription.js';
import { deleteDatabase, ReadModelFile, type Projection } from './read-model-file.js';

export const livePath = (dataDir: string): string => join(dataDir, 'read-models.db');
export const rebuiltPath = (dataDir: string): string => join(dataDir, 'read-models.rebuilt.db');

/**
 * Builds the read models from the whole log beside the live ones, and gives the number of events read. The service
 * takes the new file over within a second, or when it next starts, so it need not be stopped.
 */
export async function rebuild(log: EventLog, projections: readonly Projection[], dataDir: string): Promise<number> {
  const draft = `${rebuiltPath(dataDir)}.${process.pid}`;
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  deleteDatabase(draft);
  const file = ReadModelFile.open(draft, projections);
  try {
    // A draft that fails is thrown away, so it needs no journal on the disk, and one sync at the end.
    file.sql('PRAGMA journal_mode = MEMORY').get();
    file.sql('PRAGMA synchronous = OFF').run();
    // Indexes of random ids are read all over, so 96 MiB of their pages are kept.
    file.sql('PRAGMA cache_size = -98304').run();
    let count = 0;
    for await (const events of scan(log.store)) {
      file.apply(log.upcastAll(events));
      count += events.length;
    }
    file.close();
    writeFileSync(draft, '', { flag: 'a', flush: true });
    renameSync(draft, rebuiltPath(dataDir));
    return count;
  } finally {
    file.close();
    deleteDatabase(draft);
  }
}
