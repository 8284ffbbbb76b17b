import { hasRole, type Caller } from '../platform/auth/caller.js';
import { pageOf, type Page } from '../platform/http/paging.js';
import { idIn } from '../platform/log/aggregates.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { Projection } from '../platform/read-models/read-model-file.js';
import type { ReadModels } from '../platform/read-models/read-models.js';
import { where } from '../platform/read-models/where.js';
import type { Day } from '../rules/calendar.js';
import { APPLICATION, STATUS_AFTER, type ApplicationStatus } from './application.js';
import type { ApplicationsQuery } from './dtos.js';
import type { ApplicationEvent, ApplicationKind } from './events.js';

export interface ApplicationSummary {
  id: string;
  status: ApplicationStatus;
  kind: ApplicationKind;
  stationId: string;
  applicant: string;
  siteName: string;
  submittedAt: string;
  correctionDeadline: Day | null;
  correctionOverdue: boolean;
}

export type ApplicationPage = Page<ApplicationSummary>;

export const APPLICATION_LIST: Projection = {
  version: 1,
  schema: `
    CREATE TABLE applications (
      position INTEGER PRIMARY KEY, id TEXT UNIQUE, owner TEXT, kind TEXT, station_id TEXT, applicant TEXT,
      site_name TEXT, submitted_at TEXT, status TEXT, deadline TEXT, overdue INTEGER DEFAULT 0);
    CREATE INDEX applications_by_owner ON applications (owner);
    CREATE INDEX applications_by_status ON applications (status);
    CREATE INDEX applications_due ON applications (deadline) WHERE deadline IS NOT NULL AND NOT overdue`,

  apply(stored, sql) {
    const id = idIn(APPLICATION, stored);
    if (!id) return;
    const { type, data, position, metadata } = stored as Recorded<ApplicationEvent>;
    if (type === 'ApplicationSubmitted') {
      const { applicant, site } = data.particulars;
      const values = [
        position,
        id,
        data.owner,
        data.kind,
        data.stationId,
        applicant.name,
        site.name,
        metadata.occurredAt,
      ];
      sql(`INSERT INTO applications VALUES (?, ?, ?, ?, ?, ?, ?, ?, 'submitted', NULL, 0)`).run(values);
      return;
    }
    if (type === 'ApplicationAmended') {
      const { applicant, site } = data.particulars;
      sql('UPDATE applications SET applicant = ?, site_name = ? WHERE id = ?').run(applicant.name, site.name, id);
    }
    if (type === 'CorrectionOverdue') sql('UPDATE applications SET overdue = 1 WHERE id = ?').run(id);
    const status = STATUS_AFTER[type];
    if (status) {
      const deadline = type === 'CorrectionRequested' ? data.deadline : null;
      sql('UPDATE applications SET status = ?, deadline = ?, overdue = 0 WHERE id = ?').run(status, deadline, id);
    }
  },
};

export function listApplications(models: ReadModels, query: ApplicationsQuery, by: Caller): Promise<ApplicationPage> {
  return pageOf<number, ApplicationSummary>(query, 0, (after, count) => {
    const owner = hasRole(by, 'examiner') ? undefined : by.subject;
    const { text, values } = where({ 'position > ?': after, 'status = ?': query.status, 'owner = ?': owner });
    return models.query((sql) =>
      sql<{ key: number; json: string }>(`
        SELECT position AS key, json_object(
          'id', id, 'status', status, 'kind', kind, 'stationId', station_id, 'applicant', applicant,
          'siteName', site_name, 'submittedAt', submitted_at, 'correctionDeadline', deadline,
          'correctionOverdue', json(iif(overdue, 'true', 'false'))) AS json
        FROM applications WHERE ${text} ORDER BY position LIMIT ?`).all(...values, count),
    );
  });
}

export async function applicationsFallingOverdue(models: ReadModels, today: Day): Promise<string[]> {
  const rows = await models.query((sql) =>
    sql<{ id: string }>('SELECT id FROM applications WHERE deadline < ? AND NOT overdue').all(today),
  );
  return rows.map(({ id }) => id);
}
