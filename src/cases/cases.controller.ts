import { Body, Controller, Headers, Param, Res } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { EXAMPLE_INCUMBENT } from '../forms/example-incumbent.js';
import { IncumbentDto } from '../forms/incumbent.dto.js';
import { LICENCE } from '../licences/evolve.js';
import { hasRole, type Caller } from '../platform/auth/caller.js';
import { CallerOf, Context, ValidBody, ValidQuery } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { Aggregates } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { idFor } from '../platform/log/derived-id.js';
import { notFound } from '../platform/problem.js';
import { ReadModels } from '../platform/read-models/read-models.js';
import { Sagas } from '../platform/work/sagas.js';
import { incumbentsIn } from '../incumbents/incumbents.controller.js';
import { listCases, type CasePage } from './case-list.js';
import { CloseCase, ReportCsInterference } from './case.commands.js';
import { CASE, type Case } from './case.js';
import { CasesQuery, CsReportDto, MeasureDto } from './dtos.js';
import { AssessImpact, type Impact } from './impact.js';

const READERS = ['applicant', 'examiner', 'registrar'] as const;

@ApiTags('Cases')
@Controller('v1')
export class CasesController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly aggregates: Aggregates,
    private readonly readModels: ReadModels,
    private readonly sagas: Sagas,
  ) {}

  @Route('GET', 'cases', { access: READERS, summary: 'List 注1 and 注2 cases, oldest first', returns: 'CasePage' })
  listCases(@ValidQuery(CasesQuery) query: CasesQuery, @CallerOf() caller: Caller): Promise<CasePage> {
    return listCases(this.readModels, query, caller);
  }

  @Route('GET', 'cases/:id', { access: READERS, summary: 'Read a case', returns: 'Case' })
  async readCase(@Param('id') id: string, @CallerOf() caller: Caller): Promise<Case> {
    const file = await this.aggregates.find(CASE, id);
    const licence = file?.licenceId ? await this.aggregates.find(LICENCE, file.licenceId) : undefined;
    if (file && (hasRole(caller, 'examiner', 'registrar') || licence?.owner === caller.subject)) return file;
    throw notFound(CASE.name, id);
  }

  @Route('POST', 'cases', {
    access: ['examiner'],
    status: 201,
    summary: 'Report interference to CS reception, which opens a 注2 case',
    description: 'In the console, `last-read` stands for the station that it last showed you.',
    body: CsReportDto,
    example: { stationId: 'last-read', description: '降雨時以外にもCS放送の映像が乱れる。', location: '架空町2丁目' },
    returns: 'Case',
  })
  async reportCsInterference(
    @ValidBody(CsReportDto) body: CsReportDto,
    @Context() context: CommandContext,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Case> {
    const file = await this.commands.execute(new ReportCsInterference(idFor(context), body, context));
    reply.header('location', `/v1/cases/${file.id}`);
    return file;
  }

  @Route('POST', 'cases/:id/closure', {
    access: ['examiner'],
    summary: 'Close a case with the measure taken',
    description: 'In a 注1 case, `power_limit`, `station_changed` and `radar_changed` must really clear the link.',
    body: MeasureDto,
    example: { measure: 'power_limit', maxPowerW: 50, reason: '減力により妨害が解消したことを確認した。' },
    returns: 'Case',
  })
  async closeCase(
    @Param('id') id: string,
    @ValidBody(MeasureDto) body: MeasureDto,
    @Context() context: CommandContext,
  ): Promise<Case> {
    const file = await this.commands.execute(new CloseCase(id, body, context));
    await this.sagas.settle(CASE.name, id, context);
    return file;
  }

  @Route('POST', 'incumbents/impact', {
    access: ['registrar', 'examiner'],
    changesNothing: true,
    takesFiles: true,
    summary: 'Dry run: the 注1 cases that registering these stations would open',
    body: IncumbentDto,
    example: EXAMPLE_INCUMBENT,
    returns: 'Impact',
  })
  async assessImpact(@Body() body: unknown, @Headers('content-type') contentType?: string): Promise<Impact> {
    return this.queries.execute(new AssessImpact(await incumbentsIn(body, contentType)));
  }
}
