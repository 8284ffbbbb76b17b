import type { FileListener } from '../acts/index.js';
import { LICENCE, type Licence } from '../licences/index.js';
import type { Projection, Sql } from '../platform/read-models/read-model-file.js';
import { dayOf, type Day } from '../rules/calendar.js';
import { CHARGING } from './beginning.js';
import { CHARGE } from './kind.js';
import { spectrumChargeId } from './law/liabilities.js';
import { yearsOf } from './law/spectrum-use.js';

/**
 * The days on which a licence starts a year that is not charged yet. It only wakes the saga: a year that began by the
 * day of a licence's last event needs no row, since that event wakes it.
 */
export const ANNIVERSARIES: Projection = {
  version: 1,
  schema: `
    CREATE TABLE anniversaries (station_id TEXT, day TEXT, charge_id TEXT, PRIMARY KEY (station_id, day)) WITHOUT ROWID;
    CREATE INDEX anniversaries_by_day ON anniversaries (day);
    CREATE TABLE watched_terms (station_id TEXT PRIMARY KEY, expires_on TEXT) WITHOUT ROWID`,

  apply([{ streamId, metadata }], sql) {
    if (streamId === CHARGING) sql('DELETE FROM anniversaries WHERE day < ?').run(dayOf(metadata.occurredAt));
  },
};

export const watchAnniversaries: FileListener = (kind, state, { revision, metadata }, sql) => {
  if (kind === LICENCE) watch(state as Licence, dayOf(metadata.occurredAt), sql);
  if (kind !== CHARGE || revision > 1) return;
  sql('DELETE FROM anniversaries WHERE station_id = ? AND charge_id = ?').run(kind.stationOf(state), state.id);
};

function watch({ id, issue, ending }: Licence, today: Day, sql: Sql): void {
  if (!issue) return;
  // Most events leave the term alone, and counting its years is the costly part.
  const expiresOn = ending ? '' : issue.term.expiresOn;
  if (sql('SELECT 1 FROM watched_terms WHERE station_id = ? AND expires_on = ?').get(id, expiresOn)) return;
  sql('REPLACE INTO watched_terms VALUES (?, ?)').run(id, expiresOn);
  sql('DELETE FROM anniversaries WHERE station_id = ?').run(id);
  if (ending) return;
  const terms = [...issue.earlierTerms, issue.term].filter((term) => term.expiresOn > today);
  for (const { startsOn } of terms.flatMap(yearsOf).filter((year) => year.startsOn > today)) {
    const chargeId = spectrumChargeId(id, startsOn);
    if (sql('SELECT 1 FROM files WHERE kind = ? AND id = ?').get(CHARGE.name, chargeId)) continue;
    sql('INSERT INTO anniversaries VALUES (?, ?, ?)').run(id, startsOn, chargeId);
  }
}

export function stationsWithAnniversary(today: Day, sql: Sql): string[] {
  const rows = sql<{ id: string }>('SELECT station_id AS id FROM anniversaries WHERE day <= ? ORDER BY day').all(today);
  return [...new Set(rows.map(({ id }) => id))];
}
