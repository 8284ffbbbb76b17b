import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { Clock } from './clock.js';
import { EventLog } from './log/event-log.js';
import { ReadModels } from './read-models/read-models.js';
import { StoreUnavailableError } from './store/event-store.js';
import { Consumers } from './work/consumers.js';
import { checkpointOf } from './work/lease.js';
import { ParkedWork } from './work/parked-work.js';

@Injectable()
export class Metrics {
  readonly registry = new Registry();
  readonly requestSeconds = new Histogram({
    name: 'xband_http_request_duration_seconds',
    help: 'Time to answer a request',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [this.registry],
  });
  private readonly storeUp = this.gauge('xband_store_up', '1 if the event store answered this scrape and takes writes');
  private readonly rewinds = this.counter('xband_log_rewinds_total', 'Times that the log was found to have gone back');
  private readonly lostEvents = this.counter('xband_lost_events_total', 'Events seen that the log then lacked');
  private readonly parkedJobs = this.gauge('xband_parked_jobs', 'Saga jobs set aside after repeated failures');
  private readonly lagPositions = this.gauge('xband_lag_positions', 'Log positions not yet handled', 'consumer');
  private readonly lagSeconds = this.gauge('xband_lag_seconds', 'Age of the oldest event not yet handled', 'consumer');
  private watchingProcess = false;

  constructor(
    private readonly log: EventLog,
    private readonly readModels: ReadModels,
    private readonly consumers: Consumers,
    private readonly parked: ParkedWork,
    private readonly clock: Clock,
  ) {}

  /** What the process has counted so far. This registry is new each time that the service starts afresh. */
  countLosses({ rewinds, events }: { rewinds: number; events: number }): void {
    this.rewinds.inc(rewinds);
    this.lostEvents.inc(events);
  }

  async scrape(): Promise<string> {
    // The event loop monitor keeps the process awake, so it starts only once somebody is looking.
    if (!this.watchingProcess) collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 100 });
    this.watchingProcess = true;
    try {
      await this.measureLag('projection', this.readModels.position);
      for (const { name } of this.consumers.all) await this.measureLag(name, await checkpointOf(this.log.store, name));
      this.parkedJobs.set((await this.parked.list()).length);
      await this.log.store.checkWritable?.();
      this.storeUp.set(1);
    } catch (error) {
      if (!(error instanceof StoreUnavailableError)) throw error;
      this.storeUp.set(0);
    }
    return this.registry.metrics();
  }

  private async measureLag(consumer: string, position: number): Promise<void> {
    const [next] = await this.log.store.readAll(position, 1);
    const ageMs = next ? this.clock.now().getTime() - Date.parse(next.metadata.occurredAt) : 0;
    this.lagSeconds.set({ consumer }, Math.max(0, ageMs / 1000));
    this.lagPositions.set({ consumer }, next ? (await this.log.store.headPosition()) - position : 0);
  }

  private counter(name: string, help: string): Counter {
    return new Counter({ name, help, registers: [this.registry] });
  }

  private gauge(name: string, help: string, ...labelNames: string[]): Gauge {
    return new Gauge({ name, help, labelNames, registers: [this.registry] });
  }
}
