import { hasRole, type Caller } from '../platform/auth/caller.js';
import { pageOf, type Page } from '../platform/http/paging.js';
import { idIn } from '../platform/log/aggregates.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { Projection, Sql } from '../platform/read-models/read-model-file.js';
import type { ReadModels } from '../platform/read-models/read-models.js';
import { where } from '../platform/read-models/where.js';
import type { Day } from '../rules/calendar.js';
import { nextDeadline } from './deadlines.js';
import type { LicencesQuery } from './dtos.js';
import type { LicenceEvent } from './events.js';
import { LICENCE } from './evolve.js';
import { statusOf, type Licence } from './licence.js';
import { licenceView, type LicenceView } from './licence.view.js';

export type LicencePage = Page<LicenceView>;

/** Keeps each licence's whole state, and passes every new one to `onChange` so that others need not fold it again. */
export function licenceList(onChange: (licence: Licence, event: Recorded<LicenceEvent>, sql: Sql) => void): Projection {
  return {
    version: 1,
    schema: `
      CREATE TABLE licences (id TEXT PRIMARY KEY, owner TEXT, status TEXT, due_on TEXT, state TEXT);
      CREATE INDEX licences_by_owner ON licences (owner, id);
      CREATE INDEX licences_due ON licences (due_on)`,

    apply(stored, sql) {
      const id = idIn(LICENCE, stored);
      if (!id) return;
      const event = stored as Recorded<LicenceEvent>;
      const row = sql<{ state: string }>('SELECT state FROM licences WHERE id = ?').get(id);
      const licence = LICENCE.evolve(row && (JSON.parse(row.state) as Licence), event);
      const values = [licence.owner, statusOf(licence), nextDeadline(licence)?.on ?? null, JSON.stringify(licence)];
      if (row) sql('UPDATE licences SET (owner, status, due_on, state) = (?, ?, ?, ?) WHERE id = ?').run(values, id);
      else sql('INSERT INTO licences VALUES (?, ?, ?, ?, ?)').run(id, values);
      onChange(licence, event, sql);
    },
  };
}

export async function listLicences(
  models: ReadModels,
  query: LicencesQuery,
  by: Caller,
  today: Day,
): Promise<LicencePage> {
  const { items, nextCursor } = await pageOf<string, Licence>(query, '', (after, count) => {
    const owner = hasRole(by, 'examiner') ? undefined : by.subject;
    const { text, values } = where({ 'id > ?': after, 'status = ?': query.status, 'owner = ?': owner });
    return models.query((sql) =>
      sql<{ key: string; json: string }>(
        `SELECT id AS key, state AS json FROM licences WHERE ${text} ORDER BY id LIMIT ?`,
      ).all(...values, count),
    );
  });
  return { items: items.map((licence) => licenceView(licence, today)), nextCursor };
}

export async function licencesFallingDue(models: ReadModels, today: Day): Promise<string[]> {
  const rows = await models.query((sql) =>
    sql<{ id: string }>('SELECT id FROM licences WHERE due_on <= ? ORDER BY due_on').all(today),
  );
  return rows.map(({ id }) => id);
}
