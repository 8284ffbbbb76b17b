import { join } from 'node:path';
import type { EventStore } from './event-store.js';
import { StoreRefusedError } from './store-format.js';

export { STORE_FORMAT, StoreRefusedError } from './store-format.js';

export interface StoreLocation {
  /** Without one, the store is the SQLite file `events.db` in `dataDir`. */
  url?: string;
  dataDir: string;
  /** Refuses to create a store, so that a mistyped source is not taken for an empty log. */
  mustExist?: boolean;
  /** For a caller that only reads: the store must exist, and a SQLite file stays as it is, byte for byte. */
  readOnly?: boolean;
}

/** Undefined for a store on a server. */
export function sqliteFileOf({ url, dataDir }: StoreLocation): string | undefined {
  return url ? /^sqlite:(?:\/\/)?(.+)$/s.exec(url)?.[1] : join(dataDir, 'events.db');
}

/** Drivers load on demand: a service on SQLite does not pay for gRPC at start. */
export async function openStore(location: StoreLocation): Promise<EventStore> {
  const { url = '', readOnly = false, mustExist = readOnly } = location;
  const file = sqliteFileOf(location);
  if (file) return (await import('./sqlite-store.js')).openSqliteStore(file, mustExist, readOnly);
  if (/^postgres(ql)?:\/\//.test(url)) return (await import('./postgres-store.js')).openPostgresStore(url, mustExist);
  if (/^(kurrentdb|esdb)(\+discover)?:\/\//.test(url))
    return (await import('./kurrent-store.js')).openKurrentStore(url, mustExist);
  // The URL is not repeated: it may hold a password.
  throw new StoreRefusedError(
    'An event store URL must start with sqlite:, postgres://, postgresql://, kurrentdb:// or esdb://',
  );
}
