import { Controller, Headers, Module, Param } from '@nestjs/common';
import { ApiHeader, ApiTags } from '@nestjs/swagger';
import { Files } from '../acts/index.js';
import type { Caller } from '../platform/auth/caller.js';
import { CallerOf, ValidQuery } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { Waiting } from '../platform/http/waiting.js';
import { Aggregates, streamOf } from '../platform/log/aggregates.js';
import type { History } from '../platform/log/feed.js';
import { ApplicationsQuery, listApplications, type ApplicationPage } from './application-list.js';
import type { ApplicationView } from './application.view.js';
import { APPLICATION } from './kind.js';

const access = ['applicant', 'examiner'] as const;

@ApiTags('Applications')
@Controller('v1/applications')
export class ApplicationsController {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly files: Files,
    private readonly waiting: Waiting,
  ) {}

  @Route('GET', '', { access, summary: 'List applications, oldest first', returns: 'ApplicationPage' })
  listApplications(
    @ValidQuery(ApplicationsQuery) query: ApplicationsQuery,
    @CallerOf() caller: Caller,
  ): Promise<ApplicationPage> {
    return listApplications(this.files, query, caller);
  }

  @Route('GET', ':id', { access, summary: 'Read an application and its screening', returns: 'ApplicationView' })
  @ApiHeader({
    name: 'prefer',
    required: false,
    description: '`wait=N` waits up to N seconds while the status is `submitted`',
    schema: { type: 'string', example: 'wait=10' },
  })
  async readApplication(
    @Param('id') id: string,
    @Headers('prefer') prefer: string | undefined,
    @CallerOf() caller: Caller,
  ): Promise<ApplicationView> {
    const application = await this.waiting.whilePending(
      caller,
      prefer,
      streamOf(APPLICATION, id),
      () => this.aggregates.get(APPLICATION, id, caller),
      ({ status }) => status === 'submitted',
    );
    return this.files.view(APPLICATION, application, caller);
  }

  @Route('GET', ':id/events', { access, summary: "An application's history", returns: 'History' })
  readApplicationHistory(@Param('id') id: string, @CallerOf() caller: Caller): Promise<History> {
    return this.files.history(APPLICATION, id, caller);
  }
}

@Module({ controllers: [ApplicationsController] })
export class ApplicationsModule {}
