import { APPLICATION, STATUS_AFTER } from '../applications/application.js';
import { CASE } from '../cases/case.js';
import type { Licence } from '../licences/licence.js';
import { pageOf, type Page, type PageQuery } from '../platform/http/paging.js';
import { idIn } from '../platform/log/aggregates.js';
import type { Projection, Sql } from '../platform/read-models/read-model-file.js';
import type { ReadModels } from '../platform/read-models/read-models.js';
import type { StoredEvent } from '../platform/store/event-store.js';

/** Something that waits for an examiner. */
export interface Task {
  task: 'decision' | 'overdue_correction' | 'inspection' | 'renewal' | 'succession' | 'case';
  id: string;
  /** Where to read it. */
  href: string;
  siteName: string | null;
  /** When it was filed. An application keeps its place through amendments. */
  since: string;
}

export type TaskPage = Page<Task>;

export const QUEUE: Projection = {
  version: 1,
  schema: `CREATE TABLE queue (position INTEGER PRIMARY KEY, id TEXT, task TEXT, href TEXT, site_name TEXT, since TEXT);
    CREATE INDEX queue_by_id ON queue (id)`,

  apply(event, sql) {
    const applicationId = idIn(APPLICATION, event);
    const status = STATUS_AFTER[event.type];
    if (applicationId && (status || event.type === 'CorrectionOverdue')) {
      sql(`DELETE FROM queue WHERE id = ? AND task IN ('decision', 'overdue_correction')`).run(applicationId);
      if (status && status !== 'awaiting_decision') return;
      sql(`INSERT INTO queue SELECT position, id, ?, '/v1/applications/' || id, site_name, submitted_at
        FROM applications WHERE id = ?`).run(status ? 'decision' : 'overdue_correction', applicationId);
    }
    const caseId = idIn(CASE, event);
    if (caseId) {
      const row = sql<{ name: string }>(
        `SELECT entry ->> '$.site.name' AS name FROM cases JOIN stations ON stations.id = station_id WHERE cases.id = ?
          ORDER BY stations.rowid DESC`,
      ).get(caseId);
      const task = { task: 'case', id: caseId, href: `/v1/cases/${caseId}`, siteName: row?.name ?? null } as const;
      setTask(task, event.type === 'CaseOpened', event, sql);
    }
  },
};

export function queueLicence({ id, particulars, ...licence }: Licence, event: StoredEvent, sql: Sql): void {
  const file = { id, href: `/v1/licences/${id}`, siteName: particulars.site.name };
  setTask({ task: 'inspection', ...file }, licence.completion?.awaitsInspection === true, event, sql);
  setTask({ task: 'renewal', ...file }, licence.renewal !== null, event, sql);
  setTask({ task: 'succession', ...file }, licence.succession !== null, event, sql);
}

export function readQueue(models: ReadModels, query: PageQuery): Promise<TaskPage> {
  return pageOf<number, Task>(query, 0, (after, count) =>
    models.query((sql) =>
      sql<{ key: number; json: string }>(`
        SELECT position AS key, json_object('task', task, 'id', id, 'href', href, 'siteName', site_name, 'since', since) AS json
        FROM queue WHERE position > ? ORDER BY position LIMIT ?`).all(after, count),
    ),
  );
}

function setTask(
  { task, id, href, siteName }: Omit<Task, 'since'>,
  isDue: boolean,
  event: StoredEvent,
  sql: Sql,
): void {
  const isListed = sql('SELECT 1 FROM queue WHERE id = ? AND task = ?').get(id, task) !== undefined;
  if (isListed && !isDue) sql('DELETE FROM queue WHERE id = ? AND task = ?').run(id, task);
  if (isDue && !isListed) {
    sql('INSERT INTO queue VALUES (?, ?, ?, ?, ?, ?)').run(
      event.position,
      id,
      task,
      href,
      siteName,
      event.metadata.occurredAt,
    );
  }
}
