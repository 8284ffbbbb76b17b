import { Body, Controller, Headers, Param, Res } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { ApiHeader, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ApplicationDto, CoordinationDto } from '../forms/application.dto.js';
import { EXAMPLE_INCUMBENT } from '../forms/example-incumbent.js';
import type { Caller } from '../platform/auth/caller.js';
import { ReasonDto } from '../platform/http/reason.dto.js';
import { CallerOf, Context, ValidBody, ValidQuery } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { Waiting } from '../platform/http/waiting.js';
import { Aggregates, streamOf } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { idFor } from '../platform/log/derived-id.js';
import { EventLog } from '../platform/log/event-log.js';
import { historyOf, type History } from '../platform/log/feed.js';
import { ReadModels } from '../platform/read-models/read-models.js';
import { EXAMPLE_PARTICULARS } from '../rules/example.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import { listApplications, type ApplicationPage } from './application-list.js';
import { APPLICATION, type Application, type ApplicationStatus } from './application.js';
import { applicationView, type ApplicationView } from './application.view.js';
import { ApplicationsQuery, SubmissionQuery } from './dtos.js';
import { ReopenScreening } from './examination.commands.js';
import { AmendApplication, FileCoordination, SubmitApplication } from './filing.commands.js';

export interface Receipt {
  id: string;
  status: ApplicationStatus;
  revision: number;
}

const PARTIES = { access: ['applicant', 'examiner'] } as const;
const FILING = { ...PARTIES, status: 202, returns: 'Receipt' };

/** Filing and reading. Whatever is filed is screened in the background. */
@ApiTags('Applications')
@Controller('v1/applications')
export class ApplicationsController {
  constructor(
    private readonly bus: CommandBus,
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly log: EventLog,
    private readonly readModels: ReadModels,
    private readonly waiting: Waiting,
  ) {}

  @Route('POST', '', {
    ...FILING,
    summary: 'Submit an application',
    body: ApplicationDto,
    example: EXAMPLE_PARTICULARS,
  })
  async submitApplication(
    @Body() body: unknown,
    @ValidQuery(SubmissionQuery) { onBehalfOf }: SubmissionQuery,
    @Context() context: CommandContext,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Receipt> {
    return receipt(await this.bus.execute(new SubmitApplication(idFor(context), { body, onBehalfOf }, context)), reply);
  }

  @Route('GET', '', { ...PARTIES, summary: 'List applications, oldest first', returns: 'ApplicationPage' })
  listApplications(
    @ValidQuery(ApplicationsQuery) query: ApplicationsQuery,
    @CallerOf() caller: Caller,
  ): Promise<ApplicationPage> {
    return listApplications(this.readModels, query, caller);
  }

  @Route('GET', ':id', { ...PARTIES, summary: 'Read an application and its screening', returns: 'ApplicationView' })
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
    return applicationView(application, await this.ledger.read());
  }

  @Route('GET', ':id/events', { ...PARTIES, summary: "An application's history", returns: 'History' })
  async readApplicationHistory(@Param('id') id: string, @CallerOf() caller: Caller): Promise<History> {
    await this.aggregates.get(APPLICATION, id, caller);
    return historyOf(await this.log.readStream(streamOf(APPLICATION, id)));
  }

  @Route('POST', ':id/amendments', {
    ...FILING,
    summary: 'Amend an application with a whole new body',
    body: ApplicationDto,
    example: { ...EXAMPLE_PARTICULARS, site: { ...EXAMPLE_PARTICULARS.site, antennaHeightM: 22 } },
  })
  async amendApplication(
    @Param('id') id: string,
    @Body() body: unknown,
    @Context() context: CommandContext,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Receipt> {
    return receipt(await this.bus.execute(new AmendApplication(id, body, context)), reply);
  }

  @Route('POST', ':id/coordinations', {
    ...FILING,
    summary: "File another licensee's consent (調整)",
    description: 'The example names the station in the example of `POST /v1/incumbents`; register that first.',
    body: CoordinationDto,
    example: { stationId: EXAMPLE_INCUMBENT.id, channels: [18, 19], reference: '架空の調整合意書 第1号' },
  })
  async fileCoordination(
    @Param('id') id: string,
    @Body() body: unknown,
    @Context() context: CommandContext,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Receipt> {
    return receipt(await this.bus.execute(new FileCoordination(id, body, context)), reply);
  }

  @Route('POST', ':id/rescreening', {
    ...FILING,
    summary: 'Screen again against the band as it is now',
    body: ReasonDto,
    example: { reason: '近隣の局が廃止されたため' },
  })
  async reopenScreening(
    @Param('id') id: string,
    @ValidBody(ReasonDto) body: ReasonDto,
    @Context() context: CommandContext,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Receipt> {
    return receipt(await this.bus.execute(new ReopenScreening(id, body, context)), reply);
  }
}

function receipt({ id, status, revision }: Application, reply: FastifyReply): Receipt {
  reply.header('location', `/v1/applications/${id}`);
  return { id, status, revision };
}
