import { Controller, Param, Res, UseFilters } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { APPLICATION, APPLICATION_STATES } from '../../applications/index.js';
import { CASE } from '../../cases/index.js';
import { CHARGE } from '../../charges/index.js';
import { LICENCE } from '../../licences/index.js';
import { Notices } from '../../notices/index.js';
import type { Caller } from '../../platform/auth/caller.js';
import { CallerOf, ValidQuery } from '../../platform/http/request.js';
import { Route } from '../../platform/http/route.js';
import { Aggregates } from '../../platform/log/aggregates.js';
import { conflict } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { LanguageQuery } from '../language.js';
import { asDocument } from '../page.js';
import { ProblemPageFilter } from '../problem-page.filter.js';
import { letterPage } from './letter.js';

export const DOCUMENT = { access: ['applicant', 'examiner'], produces: ['text/html'] } as const;

@ApiTags('Reports')
@Controller('v1')
@UseFilters(ProblemPageFilter)
export class NoticePagesController {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly notices: Notices,
  ) {}

  @Route('GET', 'applications/:id/notices/:noticeId', { ...DOCUMENT, summary: 'A notice on an application' })
  async readApplicationNotice(
    @Param('id') id: string,
    @Param('noticeId') noticeId: string,
    @ValidQuery(LanguageQuery) _query: LanguageQuery,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    return asDocument(reply, letterPage(await this.notices.read(APPLICATION, id, noticeId, caller)));
  }

  @Route('GET', 'licences/:id/notices/:noticeId', { ...DOCUMENT, summary: 'A notice on a licence' })
  async readLicenceNotice(
    @Param('id') id: string,
    @Param('noticeId') noticeId: string,
    @ValidQuery(LanguageQuery) _query: LanguageQuery,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    return asDocument(reply, letterPage(await this.notices.read(LICENCE, id, noticeId, caller)));
  }

  @Route('GET', 'cases/:id/notices/:noticeId', {
    ...DOCUMENT,
    access: [...DOCUMENT.access, ...CASE.readers],
    summary: 'A notice on a case',
  })
  async readCaseNotice(
    @Param('id') id: string,
    @Param('noticeId') noticeId: string,
    @ValidQuery(LanguageQuery) _query: LanguageQuery,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    return asDocument(reply, letterPage(await this.notices.read(CASE, id, noticeId, caller)));
  }

  @Route('GET', 'charges/:id/notices/:noticeId', { ...DOCUMENT, summary: 'A notice on a charge' })
  async readChargeNotice(
    @Param('id') id: string,
    @Param('noticeId') noticeId: string,
    @ValidQuery(LanguageQuery) _query: LanguageQuery,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    return asDocument(reply, letterPage(await this.notices.read(CHARGE, id, noticeId, caller)));
  }

  @Route('GET', 'applications/:id/refusal-notice', {
    ...DOCUMENT,
    summary: 'The notice of refusal, with its reasons and the right of appeal',
    description: '409 unless the application was refused.',
  })
  async readRefusalNotice(
    @Param('id') id: string,
    @ValidQuery(LanguageQuery) _query: LanguageQuery,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const { status } = await this.aggregates.get(APPLICATION, id, caller);
    if (status !== 'refused') {
      throw conflict(
        t(
          `この申請は拒否されていません。現在の状態は「${APPLICATION_STATES[status].ja}」です。`,
          `The application has not been refused. Its state is: ${APPLICATION_STATES[status].en}.`,
        ),
      );
    }
    const { items } = await this.notices.list(APPLICATION, id, caller);
    const refusal = items.findLast(({ kind }) => kind === 'refusal' || kind === 'order_dropped')!;
    return asDocument(reply, letterPage(await this.notices.read(APPLICATION, id, refusal.id, caller)));
  }
}
