import { Body, Controller, Headers, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Files } from '../acts/index.js';
import { EXAMPLE_INCUMBENT } from '../forms/example-incumbent.js';
import { IncumbentDto } from '../forms/incumbent.dto.js';
import { readImport, type ImportReading } from '../incumbents/index.js';
import type { Caller } from '../platform/auth/caller.js';
import { PageQuery, type Page } from '../platform/http/paging.js';
import { CallerOf, ValidQuery } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { OneOf, Text } from '../platform/input/fields.js';
import type { History } from '../platform/log/feed.js';
import { t } from '../platform/words.js';
import { Surveyor } from '../spectrum/index.js';
import { CASE, CASE_STATES, type Case } from './case.js';
import { Impacts, type Impact } from './impact.js';

export type CasePage = Page<Case>;

export interface ImportPreview extends ImportReading, Impact {}

class CasesQuery extends PageQuery {
  @OneOf(['open', 'closed'], {
    optional: true,
    label: t('状態', 'Status'),
    hint: t('この状態のものに絞り込みます。', 'Only those in this status.'),
    names: CASE_STATES,
  })
  status?: string;
  @OneOf(['注1', '注2'], {
    optional: true,
    label: t('附款', 'Note'),
    hint: t(
      '注1 は高性能型気象レーダー、注2 は CS 放送への妨害です。',
      '注1 protects high-performance radars, and 注2 CS reception.',
    ),
  })
  note?: string;
  @Text({
    optional: true,
    label: t('無線局', 'Station'),
    hint: t('この識別子の局の事案に絞り込みます。', 'Only the cases against the station with this id.'),
  })
  stationId?: string;
}

const access = ['applicant', 'examiner', 'registrar'] as const;
const DRY_RUN = {
  access: ['registrar', 'examiner'],
  changesNothing: true,
  takesFiles: true,
  body: IncumbentDto,
  example: EXAMPLE_INCUMBENT,
} as const;

@ApiTags('Cases')
@Controller('v1')
export class CasesController {
  constructor(
    private readonly files: Files,
    private readonly impacts: Impacts,
    private readonly surveyor: Surveyor,
  ) {}

  @Route('GET', 'cases', { access, summary: 'List 注1 and 注2 cases, oldest first', returns: 'CasePage' })
  listCases(@ValidQuery(CasesQuery) query: CasesQuery, @CallerOf() caller: Caller): Promise<CasePage> {
    return this.files.page(CASE, { ...query, key: query.note }, caller, (file) => this.files.view(CASE, file, caller));
  }

  @Route('GET', 'cases/:id', { access, summary: 'Read a case', returns: 'Case' })
  readCase(@Param('id') id: string, @CallerOf() caller: Caller): Promise<Case> {
    return this.files.read(CASE, id, caller);
  }

  @Route('GET', 'cases/:id/events', { access, summary: "A case's history", returns: 'History' })
  readCaseHistory(@Param('id') id: string, @CallerOf() caller: Caller): Promise<History> {
    return this.files.history(CASE, id, caller);
  }

  @Route('POST', 'incumbents/impact', {
    ...DRY_RUN,
    summary: 'Dry run: the 注1 cases that registering these stations would open',
    returns: 'Impact',
  })
  async assessImpact(@Body() body: unknown, @Headers('content-type') contentType?: string): Promise<Impact> {
    const { cases, applicationsAtRisk } = await this.previewImport(body, contentType);
    return { cases, applicationsAtRisk };
  }

  @Route('POST', 'incumbents/preview', {
    ...DRY_RUN,
    summary: 'Dry run: each station as it was read, the rows skipped, the warnings and the 注1 impact',
    returns: 'ImportPreview',
  })
  async previewImport(@Body() body: unknown, @Headers('content-type') contentType?: string): Promise<ImportPreview> {
    const reading = await readImport(body, contentType, this.surveyor);
    return { ...reading, ...(await this.impacts.of(reading.stations.map(({ station }) => station))) };
  }
}
