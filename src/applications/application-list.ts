import type { Files } from '../acts/index.js';
import type { Caller } from '../platform/auth/caller.js';
import { PageQuery, type Page } from '../platform/http/paging.js';
import { OneOf } from '../platform/input/fields.js';
import { t } from '../platform/words.js';
import type { Day } from '../rules/calendar.js';
import {
  APPLICATION_STATES,
  APPLICATION_STATUSES,
  type ApplicationKind,
  type ApplicationStatus,
} from './application.js';
import { APPLICATION } from './kind.js';

export class ApplicationsQuery extends PageQuery {
  @OneOf(APPLICATION_STATUSES, {
    optional: true,
    label: t('状態', 'Status'),
    hint: t('この状態のものに絞り込みます。', 'Only those in this status.'),
    names: APPLICATION_STATES,
  })
  status?: ApplicationStatus;
}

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

export function listApplications(files: Files, query: ApplicationsQuery, by: Caller): Promise<ApplicationPage> {
  return files.page(
    APPLICATION,
    query,
    by,
    ({ id, status, kind, stationId, particulars, submittedAt, correction }) => ({
      id,
      status,
      kind,
      stationId,
      applicant: particulars.applicant.name,
      siteName: particulars.site.name,
      submittedAt,
      correctionDeadline: correction?.deadline ?? null,
      correctionOverdue: correction?.overdue ?? false,
    }),
  );
}
