import { Controller, Header } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { EventLog } from '../log/event-log.js';
import { Metrics } from '../metrics.js';
import { Problem } from '../problem.js';
import { ReadModels } from '../read-models/read-models.js';
import { t } from '../words.js';
import { ParkedWork, type ParkedJob } from '../work/parked-work.js';
import { Sagas } from '../work/sagas.js';
import { Route } from './route.js';

export interface Health {
  status: 'ok';
}

export interface ParkedJobs {
  items: ParkedJob[];
}

@ApiTags('Operations')
@Controller()
export class OperationsController {
  constructor(
    private readonly log: EventLog,
    private readonly readModels: ReadModels,
    private readonly metrics: Metrics,
    private readonly parked: ParkedWork,
    private readonly sagas: Sagas,
  ) {}

  @Route('GET', 'health/live', { access: 'public', summary: 'The process answers', returns: 'Health' })
  checkLive(): Health {
    return { status: 'ok' };
  }

  @Route('GET', 'health/ready', {
    access: 'public',
    summary: 'The store takes writes and the read models have caught up',
    returns: 'Health',
  })
  async checkReady(): Promise<Health> {
    if (!this.readModels.caughtUp)
      throw new Problem(
        503,
        t('記録を読み込んでいます。しばらくお待ちください。', 'The read models are catching up with the log.'),
      );
    await this.log.store.headPosition();
    await this.log.store.checkWritable?.();
    return { status: 'ok' };
  }

  @Route('GET', 'metrics', { access: ['reader'], summary: 'Prometheus metrics', produces: ['text/plain'] })
  @Header('content-type', 'text/plain; version=0.0.4; charset=utf-8')
  readMetrics(): Promise<string> {
    return this.metrics.scrape();
  }

  @Route('GET', 'v1/admin/parked', { access: [], summary: 'Work that keeps failing', returns: 'ParkedJobs' })
  async listParked(): Promise<ParkedJobs> {
    return { items: await this.parked.list() };
  }

  @Route('POST', 'v1/admin/parked/retry', {
    access: [],
    summary: 'Try all parked work now, and list what still fails',
    returns: 'ParkedJobs',
  })
  async retryParked(): Promise<ParkedJobs> {
    await this.sagas.retryParked();
    return this.listParked();
  }
}
