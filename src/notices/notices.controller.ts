import { Controller, Module, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { APPLICATION, ReceiptNumbers } from '../applications/index.js';
import { CASE } from '../cases/index.js';
import { CHARGE } from '../charges/index.js';
import { LICENCE } from '../licences/index.js';
import type { Caller } from '../platform/auth/caller.js';
import { CallerOf } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { FileNumbers } from './file-numbers.js';
import type { NoticeList } from './notice.js';
import { Notices } from './notices.js';

const LIST = { access: ['applicant', 'examiner'], returns: 'NoticeList' } as const;

@ApiTags('Reports')
@Controller('v1')
export class NoticesController {
  constructor(private readonly notices: Notices) {}

  @Route('GET', 'applications/:id/notices', { ...LIST, summary: "An application's notices, oldest first" })
  listApplicationNotices(@Param('id') id: string, @CallerOf() caller: Caller): Promise<NoticeList> {
    return this.notices.list(APPLICATION, id, caller);
  }

  @Route('GET', 'licences/:id/notices', {
    ...LIST,
    summary: "A licence's notices, oldest first",
    description: "They include the decisions on the station's applications, cases and charges.",
  })
  listLicenceNotices(@Param('id') id: string, @CallerOf() caller: Caller): Promise<NoticeList> {
    return this.notices.list(LICENCE, id, caller);
  }

  @Route('GET', 'cases/:id/notices', {
    ...LIST,
    access: [...LIST.access, ...CASE.readers],
    summary: "A case's notices, oldest first",
  })
  listCaseNotices(@Param('id') id: string, @CallerOf() caller: Caller): Promise<NoticeList> {
    return this.notices.list(CASE, id, caller);
  }

  @Route('GET', 'charges/:id/notices', { ...LIST, summary: "A charge's notices, oldest first" })
  listChargeNotices(@Param('id') id: string, @CallerOf() caller: Caller): Promise<NoticeList> {
    return this.notices.list(CHARGE, id, caller);
  }
}

@Module({
  controllers: [NoticesController],
  providers: [Notices, FileNumbers, { provide: ReceiptNumbers, useExisting: FileNumbers }],
  exports: [Notices, FileNumbers],
})
export class NoticesModule {}
