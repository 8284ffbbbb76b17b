import { Controller, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Files } from '../acts/index.js';
import type { Caller } from '../platform/auth/caller.js';
import { PageQuery, type Page } from '../platform/http/paging.js';
import { CallerOf, ValidQuery } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { OneOf } from '../platform/input/fields.js';
import type { History } from '../platform/log/feed.js';
import { t } from '../platform/words.js';
import { LICENCE } from './kind.js';
import { LICENCE_STATES, LICENCE_STATUSES, type LicenceStatus } from './licence.js';
import type { LicenceView } from './licence.view.js';

export type LicencePage = Page<LicenceView>;

class LicencesQuery extends PageQuery {
  @OneOf(LICENCE_STATUSES, {
    optional: true,
    label: t('状態', 'Status'),
    hint: t('この状態のものに絞り込みます。', 'Only those in this status.'),
    names: LICENCE_STATES,
  })
  status?: LicenceStatus;
}

const access = ['applicant', 'examiner'] as const;

@ApiTags('Licences')
@Controller('v1/licences')
export class LicencesController {
  constructor(private readonly files: Files) {}

  @Route('GET', '', { access, summary: 'List licences', returns: 'LicencePage' })
  listLicences(@ValidQuery(LicencesQuery) query: LicencesQuery, @CallerOf() caller: Caller): Promise<LicencePage> {
    return this.files.page(LICENCE, query, caller, (licence) => this.files.view(LICENCE, licence, caller), 'id');
  }

  @Route('GET', ':id', {
    access,
    summary: 'Read a licence, its record (免許記録) and what is possible now',
    returns: 'LicenceView',
  })
  readLicence(@Param('id') id: string, @CallerOf() caller: Caller): Promise<LicenceView> {
    return this.files.read(LICENCE, id, caller);
  }

  @Route('GET', ':id/events', { access, summary: "A licence's history", returns: 'History' })
  readLicenceHistory(@Param('id') id: string, @CallerOf() caller: Caller): Promise<History> {
    return this.files.history(LICENCE, id, caller);
  }
}
