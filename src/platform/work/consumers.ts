import { Injectable } from '@nestjs/common';
import { EventLog } from '../log/event-log.js';
import { Logger } from '../logger.js';
import { Settings } from '../settings.js';
import type { StoredEvent } from '../store/event-store.js';
import { follow } from '../store/subscription.js';
import { Lease, pause } from './lease.js';

/** Work that follows the log on one instance at a time. Delivery is at least once, so it must be idempotent. */
export interface Consumer {
  name: string;
  /** How long events may gather between two batches, which saves a read for each append. */
  gatherMs?: number;
  /** A batch counts as done when this resolves, and is offered again when it throws. Left out by a mere timer. */
  onBatch?(events: StoredEvent[], signal: AbortSignal): Promise<void>;
  /** Called about once a second on the instance that holds the lease. */
  onTick?(signal: AbortSignal): Promise<void>;
}

const TICK_MS = 1000;

@Injectable()
export class Consumers {
  private readonly added: Consumer[] = [];
  private readonly stopping = new AbortController();
  private running: Promise<void>[] = [];

  constructor(
    private readonly log: EventLog,
    private readonly settings: Settings,
    private readonly logger: Logger,
  ) {}

  /** Those that follow the log, and so have a checkpoint. */
  get all(): Consumer[] {
    return this.added.filter((consumer) => consumer.onBatch !== undefined);
  }

  add(consumer: Consumer): void {
    this.added.push(consumer);
  }

  start(): void {
    this.running = this.added.map((consumer) => this.run(consumer));
  }

  /** Lets the work in hand end, and gives up the leases so that another instance takes over at once. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.running);
  }

  private async run(consumer: Consumer): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      try {
        const lease = await Lease.acquire(this.log.store, consumer.name, this.settings.leaseMs, signal);
        if (lease) await this.lead(consumer, lease);
      } catch (err) {
        this.logger.warn({ err, consumer: consumer.name }, 'Could not take or keep the lease');
        await pause(TICK_MS, signal);
      }
    }
  }

  private async lead(consumer: Consumer, lease: Lease): Promise<void> {
    this.logger.info({ consumer: consumer.name, position: lease.position }, 'Took the lease');
    const deposed = new AbortController();
    const signal = AbortSignal.any([this.stopping.signal, deposed.signal]);
    const onError = (err: unknown): void => {
      if (!signal.aborted) this.logger.warn({ err, consumer: consumer.name }, 'Background work failed; retrying');
    };
    const work = Promise.all([
      consumer.onBatch &&
        follow(this.log.store, {
          after: lease.position,
          gatherMs: consumer.gatherMs,
          signal,
          onError,
          onBatch: async (events) => {
            await consumer.onBatch!(this.log.upcastAll(events), signal);
            lease.position = events.at(-1)!.position;
          },
        }),
      (async (): Promise<void> => {
        for (; consumer.onTick && !signal.aborted; await pause(TICK_MS, signal)) {
          await consumer.onTick(signal).catch(onError);
        }
      })(),
    ]);
    try {
      for (; !signal.aborted; await pause(Math.min(this.settings.leaseMs / 4, TICK_MS), signal)) await lease.renew();
    } finally {
      deposed.abort();
      await work;
    }
    await lease.release();
  }
}
