import { Readable } from 'node:stream';
import { Controller, Headers, Param, Res } from '@nestjs/common';
import { ApiHeader, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Caller } from '../platform/auth/caller.js';
import { CallerOf, ValidBody } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { waitSecondsIn } from '../platform/http/waiting.js';
import { pause } from '../platform/work/lease.js';
import { AvailabilityJobs } from './availability-jobs.js';
import { geoJsonOf, type Job } from './availability-map.js';
import { AvailabilityRequestDto, EXAMPLE_REQUEST } from './dtos.js';

const COMMON = { access: ['applicant', 'examiner'], returns: 'AvailabilityMap' } as const;

@ApiTags('Dry runs')
@Controller('v1/availability-maps')
export class AvailabilityController {
  constructor(private readonly jobs: AvailabilityJobs) {}

  @Route('POST', '', {
    ...COMMON,
    changesNothing: true,
    status: 202,
    summary: 'Start a map of the first usable channel in each cell of an area',
    description: 'Only the instance that takes this request knows the map. Behind a load balancer, send `Prefer`.',
    body: AvailabilityRequestDto,
    example: EXAMPLE_REQUEST,
  })
  @ApiHeader({
    name: 'prefer',
    required: false,
    description: '`wait=N` waits up to N seconds, and answers 200 with the whole map if it is done by then',
    schema: { type: 'string', example: 'wait=30' },
  })
  @ApiResponse({ status: 200, description: 'The whole map', schema: { $ref: '#/components/schemas/AvailabilityMap' } })
  async startAvailabilityMap(
    @ValidBody(AvailabilityRequestDto) request: AvailabilityRequestDto,
    @Headers('prefer') prefer: string | undefined,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Readable> {
    const job = await this.jobs.start(request, caller);
    const seconds = waitSecondsIn(prefer);
    if (seconds > 0) await pause(seconds * 1000, job.ended.signal);
    reply.status(job.state.status === 'done' ? 200 : 202).header('location', `/v1/availability-maps/${job.state.id}`);
    return answer(job, reply);
  }

  @Route('GET', ':id', { ...COMMON, summary: "A map's progress and, once it is done, its cells as GeoJSON" })
  readAvailabilityMap(
    @Param('id') id: string,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Readable {
    return answer(this.jobs.get(id, caller), reply);
  }

  @Route('POST', ':id/cancellation', { ...COMMON, changesNothing: true, summary: 'Stop computing a map' })
  cancelAvailabilityMap(
    @Param('id') id: string,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Readable {
    const job = this.jobs.get(id, caller);
    this.jobs.cancel(job);
    return answer(job, reply);
  }
}

function answer(job: Job, reply: FastifyReply): Readable {
  reply.type('application/json; charset=utf-8');
  return Readable.from(geoJsonOf({ ...job, state: { ...job.state } }), { objectMode: false });
}
