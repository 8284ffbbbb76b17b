import type { LicenceEvent } from '../licences/events.js';
import type { Licence } from '../licences/licence.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { Projection, Sql } from '../platform/read-models/read-model-file.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import type { Station } from '../rules/station.js';
import type { BandEvent } from '../spectrum/events.js';
import { incumbentEntry, licenceEntry, type RegisterEntry } from './entry.js';

/** Sorts after every instant. */
export const FOREVER = '~';

/** Every version of every station, each valid from one instant up to the next version's. */
export const REGISTER: Projection = {
  version: 1,
  schema: `
    CREATE TABLE stations (
      id TEXT, position INTEGER, revision INTEGER, valid_from TEXT, valid_to TEXT, origin TEXT, class TEXT, status TEXT,
      channel INTEGER, licensee TEXT, prefecture TEXT, bureau TEXT, expires_on TEXT, latitude REAL, longitude REAL,
      entry TEXT);
    CREATE INDEX stations_by_id ON stations (id, valid_to);
    CREATE INDEX stations_by_position ON stations (position);
    CREATE TABLE staged_incumbents (import_id TEXT, stations TEXT)`,

  apply(stored, sql) {
    const { type, data } = stored as Recorded<BandEvent>;
    if (type === 'IncumbentsStaged') {
      sql('INSERT INTO staged_incumbents VALUES (?, ?)').run(data.importId, JSON.stringify(data.stations));
    } else if (type === 'IncumbentsRegistered') {
      const staged = sql<{ stations: string }>('DELETE FROM staged_incumbents WHERE import_id = ? RETURNING stations')
        .all(data.importId)
        .flatMap(({ stations }) => JSON.parse(stations) as Station[]);
      for (const station of staged.concat(data.stations)) addVersion(incumbentEntry(station), stored, sql);
    } else if (type === 'IncumbentRetired') {
      const entry = JSON.parse(latestVersion(data.stationId, sql)!.entry) as RegisterEntry;
      addVersion({ ...entry, status: 'retired' }, stored, sql);
    }
  },
};

export function registerLicence(licence: Licence, event: Recorded<LicenceEvent>, sql: Sql): void {
  const { data } = event;
  const effectiveAt = 'effectiveAt' in data ? data.effectiveAt : 'grantedAt' in data ? data.grantedAt : undefined;
  addVersion(licenceEntry(licence), event, sql, effectiveAt);
}

function latestVersion(id: string, sql: Sql): { rowid: number; valid_from: string; entry: string } | undefined {
  return sql<{ rowid: number; valid_from: string; entry: string }>(
    `SELECT rowid, valid_from, entry FROM stations WHERE id = ? AND valid_to = '${FOREVER}'`,
  ).get(id);
}

function addVersion(entry: RegisterEntry, event: StoredEvent, sql: Sql, effectiveAt = event.metadata.occurredAt): void {
  const json = JSON.stringify(entry);
  const latest = latestVersion(entry.id, sql);
  if (latest?.entry === json) return;
  // Instances' clocks differ a little; versions must still follow each other.
  const from = latest && latest.valid_from > effectiveAt ? latest.valid_from : effectiveAt;
  if (latest) sql('UPDATE stations SET valid_to = ? WHERE rowid = ?').run(from, latest.rowid);
  const { id, origin, status, channel, licensee, site, bureau, expiresOn } = entry;
  sql('INSERT INTO stations VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)').run(
    [id, event.position, event.revision, from, FOREVER],
    [origin, entry.class, status, channel, searchable(licensee), site.prefecture, bureau, expiresOn],
    [site.latitude, site.longitude, json],
  );
}

/** Lets a search ignore width and case. */
export function searchable(text: string): string {
  return text.normalize('NFKC').toLowerCase();
}
