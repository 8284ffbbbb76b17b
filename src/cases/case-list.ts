import { hasRole, type Caller } from '../platform/auth/caller.js';
import { pageOf, type Page } from '../platform/http/paging.js';
import { idIn } from '../platform/log/aggregates.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { Projection } from '../platform/read-models/read-model-file.js';
import type { ReadModels } from '../platform/read-models/read-models.js';
import { where } from '../platform/read-models/where.js';
import { CASE, type Case, type CaseEvent } from './case.js';
import type { CasesQuery } from './dtos.js';

export type CasePage = Page<Case>;

export const CASE_LIST: Projection = {
  version: 1,
  schema: `
    CREATE TABLE cases (position INTEGER PRIMARY KEY, id TEXT UNIQUE, station_id TEXT, note TEXT, status TEXT, state TEXT);
    CREATE INDEX cases_by_station ON cases (station_id)`,

  apply(event, sql) {
    const id = idIn(CASE, event);
    if (!id) return;
    const row = sql<{ position: number; state: string }>('SELECT position, state FROM cases WHERE id = ?').get(id);
    const file = CASE.evolve(row && (JSON.parse(row.state) as Case), event as Recorded<CaseEvent>);
    const values = [row?.position ?? event.position, id, file.stationId, file.note, file.status, JSON.stringify(file)];
    sql('REPLACE INTO cases VALUES (?, ?, ?, ?, ?, ?)').run(values);
  },
};

/** A licensee sees the cases against the stations that it holds now. */
export function listCases(models: ReadModels, query: CasesQuery, by: Caller): Promise<CasePage> {
  return pageOf<number, Case>(query, 0, (after, count) => {
    const { text, values } = where({
      'position > ?': after,
      'status = ?': query.status,
      'note = ?': query.note,
      'station_id = ?': query.stationId,
      'station_id IN (SELECT id FROM licences WHERE owner = ?)': hasRole(by, 'examiner', 'registrar')
        ? undefined
        : by.subject,
    });
    return models.query((sql) =>
      sql<{ key: number; json: string }>(
        `SELECT position AS key, state AS json FROM cases WHERE ${text} ORDER BY position LIMIT ?`,
      ).all(...values, count),
    );
  });
}
