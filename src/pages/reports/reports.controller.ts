import { Controller, Param, Res, UseFilters } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Files } from '../../acts/index.js';
import { APPLICATION } from '../../applications/index.js';
import { LICENCE } from '../../licences/index.js';
import { FileNumbers } from '../../notices/index.js';
import type { Caller } from '../../platform/auth/caller.js';
import { CallerOf, ValidQuery } from '../../platform/http/request.js';
import { Route } from '../../platform/http/route.js';
import { Field, Text } from '../../platform/input/fields.js';
import { readJson } from '../../platform/input/json.js';
import { Aggregates, streamOf } from '../../platform/log/aggregates.js';
import { EventLog } from '../../platform/log/event-log.js';
import { notFound } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { EXAMPLE_PARTICULARS } from '../../rules/example.js';
import { dryRunOf, type Subject } from '../../screening/index.js';
import { BandLedger, Surveyor } from '../../spectrum/index.js';
import { coastline } from '../coastline.js';
import { LanguageQuery } from '../language.js';
import { asDocument, type Page } from '../page.js';
import { ProblemPageFilter } from '../problem-page.filter.js';
import { screeningsIn } from './screened.js';
import { unscreenedReport, type Filing } from './filing.js';
import { licenceRecord } from './licence-record.js';
import { DOCUMENT } from './notice-pages.controller.js';
import { Scenes } from './scene.js';

class ReportQuery extends LanguageQuery {
  @Text({
    optional: true,
    label: t('審査番号', 'Screening'),
    hint: t(
      'この申請の過去の審査を指定します。省略すると最新の審査になります。',
      'An earlier screening of this application; the latest when left out.',
    ),
  })
  screeningId?: string;
}

class DryRunReportQuery extends LanguageQuery {
  @Field(
    {
      schema: { type: 'string' },
      fault: (value) => (typeof value === 'string' ? undefined : t('1回だけ指定してください。', 'must be given once')),
    },
    {
      label: t('申請の内容', 'Application'),
      hint: t('申請の本文を JSON で指定します。', 'The body of an application, as JSON.'),
      example: JSON.stringify(EXAMPLE_PARTICULARS),
    },
  )
  application!: string;
}

@ApiTags('Reports')
@Controller('v1')
@UseFilters(ProblemPageFilter)
export class ReportsController {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly log: EventLog,
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
    private readonly scenes: Scenes,
    private readonly files: Files,
    private readonly numbers: FileNumbers,
  ) {}

  @Route('GET', 'applications/:id/report', { ...DOCUMENT, summary: 'The screening report (審査結果書)' })
  async readReport(
    @Param('id') id: string,
    @ValidQuery(ReportQuery) { screeningId }: ReportQuery,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const now = await this.aggregates.get(APPLICATION, id, caller);
    const receiptNumber = await this.numbers.of(id);
    const history = await this.log.readStream(streamOf(APPLICATION, id));
    const all = screeningsIn(history.filter(({ revision }) => revision <= now.revision));
    const screened = all.findLast(({ screening }) => !screeningId || screening.id === screeningId);
    if (screened) return asDocument(reply, await this.report(screened, { now, receiptNumber, screened, all }));
    if (screeningId) throw notFound('screening', screeningId);
    return asDocument(reply, unscreenedReport(now, receiptNumber));
  }

  @Route('GET', 'licences/:id/record', {
    ...DOCUMENT,
    summary: 'The licence record (免許記録), or the designations of a provisional licence',
  })
  async readLicenceRecord(
    @Param('id') id: string,
    @ValidQuery(LanguageQuery) _query: LanguageQuery,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    return asDocument(reply, licenceRecord(await this.files.read(LICENCE, id, caller), this.files.today));
  }

  @Route('GET', 'screenings/report', { ...DOCUMENT, summary: 'The report of a dry run; stores nothing' })
  async readDryRunReport(
    @ValidQuery(DryRunReportQuery) { application }: DryRunReportQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const subject = dryRunOf(readJson(application), await this.ledger.read(), this.surveyor);
    return asDocument(reply, await this.report(subject));
  }

  private async report(subject: Subject, filing?: Filing): Promise<Page> {
    // It brings the map projections with it, which the service need not load in order to start.
    const { screeningReport } = await import('./screening-report.js');
    return screeningReport(subject, await this.scenes.of(subject), await coastline(), filing);
  }
}
