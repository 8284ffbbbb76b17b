import { Body, Controller, Headers, Param, Res } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { EXAMPLE_INCUMBENT } from '../forms/example-incumbent.js';
import { IncumbentDto, parseIncumbents, parseIncumbentsInTurns } from '../forms/incumbent.dto.js';
import { Text } from '../platform/input/fields.js';
import { REASON, ReasonDto } from '../platform/http/reason.dto.js';
import { Context, ValidBody, ValidQuery } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { invalid, notFound } from '../platform/problem.js';
import { Sagas } from '../platform/work/sagas.js';
import { readIncumbents } from './tables/read-incumbents.js';
import type { Station } from '../rules/station.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import { RegisterIncumbents, RetireIncumbent, type Registration } from './incumbent.commands.js';

export interface Retirement {
  id: string;
  status: 'retired';
  revision: number;
}

class RegistrationQuery {
  @Text({ ...REASON, optional: true }) reason?: string;
}

/** The stations in a body that is JSON or a file. */
export async function incumbentsIn(body: unknown, contentType = ''): Promise<Station[]> {
  if (!Buffer.isBuffer(body)) return parseIncumbentsInTurns(body);
  return readIncumbents(body, { charset: /charset\s*=\s*"?([\w-]+)/i.exec(contentType)?.[1] });
}

@ApiTags('Incumbents')
@Controller('v1/incumbents')
export class IncumbentsController {
  constructor(
    private readonly bus: CommandBus,
    private readonly ledger: BandLedger,
    private readonly sagas: Sagas,
  ) {}

  @Route('POST', '', {
    access: ['registrar'],
    summary: 'Register stations licensed elsewhere',
    description:
      'One station or an array as JSON, or a CSV or xlsx file as the body. All or nothing. A known id is replaced, ' +
      'so sending the same again changes nothing.',
    takesFiles: true,
    body: IncumbentDto,
    example: EXAMPLE_INCUMBENT,
    returns: 'Registration',
    status: 201,
  })
  @ApiResponse({
    status: 200,
    description: 'No station was new',
    schema: { $ref: '#/components/schemas/Registration' },
  })
  async registerIncumbents(
    @Body() body: unknown,
    @Headers('content-type') contentType: string | undefined,
    @ValidQuery(RegistrationQuery) { reason }: RegistrationQuery,
    @Context() context: CommandContext,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Registration> {
    const registration = await this.register(await incumbentsIn(body, contentType), context, reason);
    reply.status(registration.added > 0 ? 201 : 200);
    return registration;
  }

  @Route('PUT', ':id', {
    access: ['registrar'],
    summary: 'Change an incumbent',
    body: IncumbentDto,
    example: EXAMPLE_INCUMBENT,
    returns: 'Registration',
  })
  async changeIncumbent(
    @Param('id') id: string,
    @Body() body: unknown,
    @ValidQuery(RegistrationQuery) { reason }: RegistrationQuery,
    @Context() context: CommandContext,
  ): Promise<Registration> {
    if (!(await this.ledger.read()).incumbents.has(id)) throw notFound('incumbent in service with the id', id);
    const stations = parseIncumbents(body);
    if (stations.length !== 1 || stations[0].id !== id) throw invalid([{ pointer: '/id', detail: `must be ${id}` }]);
    return this.register(stations, context, reason);
  }

  @Route('POST', ':id/retirement', {
    access: ['registrar'],
    summary: 'Retire an incumbent, which frees its frequencies',
    body: ReasonDto,
    example: { reason: '運用を終了したため' },
    returns: 'Retirement',
  })
  async retireIncumbent(
    @Param('id') id: string,
    @ValidBody(ReasonDto) { reason }: ReasonDto,
    @Context() context: CommandContext,
  ): Promise<Retirement> {
    return { id, status: 'retired', ...(await this.bus.execute(new RetireIncumbent(id, reason, context))) };
  }

  private async register(stations: Station[], context: CommandContext, reason?: string): Promise<Registration> {
    const registration = await this.bus.execute(new RegisterIncumbents(stations, context, reason));
    await this.sagas.settle('incumbents', String(registration.revision), context);
    return registration;
  }
}
