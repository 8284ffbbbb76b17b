import { statesIn, type FileListener } from '../acts/index.js';
import { CASE, caseStandingOf, type Case } from '../cases/index.js';
import { LICENCE, type Licence } from '../licences/index.js';
import { searchable } from '../platform/input/typed.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { Projection, Sql } from '../platform/read-models/read-model-file.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import type { Station } from '../rules/station.js';
import { BAND_LEDGER, type BandEvent } from '../spectrum/index.js';
import { holdsFrequencies, incumbentEntry, licenceEntry, type RegisterEntry } from './entry.js';

/** Sorts after every instant. */
export const FOREVER = '~';

/** Every version of every station, each valid from one instant up to the next version's. */
export const REGISTER: Projection = {
  version: 2,
  schema: `
    CREATE TABLE stations (
      id TEXT, position INTEGER, revision INTEGER, valid_from TEXT, valid_to TEXT, origin TEXT, class TEXT, status TEXT,
      channel INTEGER, licensee TEXT, prefecture TEXT, bureau TEXT, expires_on TEXT, latitude REAL, longitude REAL,
      holds INTEGER, entry TEXT);
    CREATE INDEX stations_by_id ON stations (id, valid_to);
    CREATE INDEX stations_by_position ON stations (position);
    CREATE TABLE staged_incumbents (import_id TEXT, stations TEXT)`,

  apply(events, sql) {
    if (events[0].streamId === BAND_LEDGER)
      for (const event of events) registerIncumbents(event as Recorded<BandEvent>, sql);
  },
};

function registerIncumbents(event: Recorded<BandEvent>, sql: Sql): void {
  const { type, data } = event;
  if (type === 'IncumbentsStaged') {
    sql('INSERT INTO staged_incumbents VALUES (?, ?)').run(data.importId, JSON.stringify(data.stations));
  } else if (type === 'IncumbentsRegistered') {
    const staged = sql<{ stations: string }>('DELETE FROM staged_incumbents WHERE import_id = ? RETURNING stations')
      .all(data.importId)
      .flatMap(({ stations }) => JSON.parse(stations) as Station[]);
    for (const station of staged.concat(data.stations)) addVersion(withCases(incumbentEntry(station), sql), event, sql);
  } else if (type === 'IncumbentRetired') {
    const entry = JSON.parse(latestVersion(data.stationId, sql)!.entry) as RegisterEntry;
    addVersion({ ...entry, status: 'retired' }, event, sql);
  }
}

/** Takes each state of a licence or a case from the projector of files. */
export const registerFile: FileListener = (kind, state, event, sql) => {
  if (kind === LICENCE) {
    const licence = state as Licence;
    const { effectiveAt, grantedAt } = event.data as { effectiveAt?: string; grantedAt?: string };
    addVersion(withCases(licenceEntry(licence), sql, { licence }), event, sql, effectiveAt ?? grantedAt);
  } else if (kind === CASE) {
    const file = state as Case;
    const latest = latestVersion(file.stationId, sql);
    if (!latest) return;
    const [licence] = statesIn(LICENCE, file.stationId, sql);
    const entry = withCases(JSON.parse(latest.entry) as RegisterEntry, sql, { licence, file });
    // The revision stays that of the station's own record, which If-Match is held against.
    addVersion(entry, { ...event, revision: latest.revision }, sql);
  }
};

/** `file` is a case as it is about to be projected. */
function withCases(
  { openCases, measures, ...entry }: RegisterEntry,
  sql: Sql,
  { licence, file }: { licence?: Licence; file?: Case } = {},
): RegisterEntry {
  const cases = new Map([...statesIn(CASE, entry.id, sql), ...(file ? [file] : [])].map((each) => [each.id, each]));
  const standing = caseStandingOf(
    [...cases.values()],
    licence?.restrictions.map(({ id }) => id),
  );
  return {
    ...entry,
    ...(standing.openCases.length > 0 && { openCases: standing.openCases }),
    ...(standing.measures.length > 0 && { measures: standing.measures }),
  };
}

interface Version {
  rowid: number;
  revision: number;
  valid_from: string;
  entry: string;
}

function latestVersion(id: string, sql: Sql): Version | undefined {
  return sql<Version>(
    `SELECT rowid, revision, valid_from, entry FROM stations WHERE id = ? AND valid_to = '${FOREVER}'`,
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
  sql('INSERT INTO stations VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)').run(
    [id, event.position, event.revision, from, FOREVER],
    [origin, entry.class, status, channel, searchable(licensee), site.prefecture, bureau, expiresOn],
    [site.latitude, site.longitude, Number(holdsFrequencies(entry)), json],
  );
}
