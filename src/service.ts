import 'reflect-metadata';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { Insides, type Surroundings } from './insides.js';
import { Clock } from './platform/clock.js';
import { lockDataDir } from './platform/data-dir-lock.js';
import type { Environment } from './platform/environment.js';
import { Losses } from './platform/log/losses.js';
import { createLogger } from './platform/logger.js';
import { Metrics } from './platform/metrics.js';
import { Settings } from './platform/settings.js';
import type { EventStore } from './platform/store/event-store.js';
import { openStore } from './platform/store/open-store.js';
import { pause } from './platform/work/lease.js';
import { Policy } from './spectrum/index.js';

const REOPEN_MS = 1000;

export interface Service {
  readonly url: string;
  /** It is another one after the log has gone back. */
  readonly app: NestFastifyApplication;
  /** Answers the requests in hand, ends the work in hand, then closes the store. */
  stop(): Promise<void>;
}

export interface Overrides {
  /** Abandons the start, which then rejects. */
  signal?: AbortSignal;
  /** The store is scratch, so the console may fill in examples. */
  isDemo?: boolean;
  /** This and `wrapStore` are seams for tests. */
  clock?: Clock;
  wrapStore?: (store: EventStore) => EventStore;
}

/** Resolves once the service is ready. It answers `/health/live` earlier, while it catches up with the log. */
export async function startService(env: Environment, overrides: Overrides = {}): Promise<Service> {
  const { signal, clock = new Clock(), wrapStore = (store): EventStore => store } = overrides;
  const settings = new Settings(env, overrides.isDemo);
  const policy = new Policy(settings);
  const logger = createLogger(settings.logLevel);
  const unlock = lockDataDir(settings.store);
  try {
    const surroundings = { settings, policy, terrain: await policy.openTerrain(logger), clock, logger };
    const service = new RunningService(surroundings, wrapStore, unlock);
    await service.start(signal);
    return service;
  } catch (error) {
    unlock();
    throw error;
  }
}

/** Keeps one set of insides on the port, and replaces it whenever the log goes back. */
class RunningService implements Service {
  url = '';
  private port = 0;
  private insides!: Insides;
  private readonly stopping = new AbortController();
  private running: Promise<void> | undefined;
  private readonly losses: Losses;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly wrapStore: (store: EventStore) => EventStore,
    private readonly unlock: () => void,
  ) {
    this.losses = new Losses(surroundings.settings.dataDir, surroundings.logger);
  }

  get app(): NestFastifyApplication {
    return this.insides.app;
  }

  async start(signal?: AbortSignal): Promise<void> {
    const first = (this.insides = await this.open(false));
    try {
      await this.assemble(first, signal);
      this.url = await first.listen(this.surroundings.settings.port);
      this.port = (first.app.getHttpServer().address() as AddressInfo).port;
      await first.start(signal);
    } catch (error) {
      await first.close();
      throw error;
    }
    this.running = this.run().finally(this.unlock);
  }

  readonly stop = async (): Promise<void> => {
    this.stopping.abort();
    await this.running;
  };

  private async run(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      const { history } = this.insides.store;
      const either = AbortSignal.any([signal, history.rewound]);
      if (!either.aborted) await once(either, 'abort');
      if (history.rewound.aborted) await this.startAfresh();
    }
    await this.insides.close();
    if (!this.insides.store.history.rewound.aborted) this.losses.remember(this.insides.store);
  }

  private async startAfresh(): Promise<void> {
    const { logger } = this.surroundings;
    const { signal } = this.stopping;
    const { store } = this.insides;
    logger.error({ lastSeen: store.history.newest }, 'The log has gone back. Dropping all that was derived from it');
    this.losses.remember(store);
    await this.insides.retire();
    for (; !signal.aborted; await pause(REOPEN_MS, signal)) {
      let next: Insides | undefined;
      try {
        // A store that is gone must not be taken for a new, empty one.
        next = await this.open(true);
        await this.assemble(next, signal);
        await this.insides.close();
        this.insides = next;
        await next.listen(this.port);
        await next.start(signal);
        return logger.warn('Ready again, on the log as it now is');
      } catch (err) {
        if (!signal.aborted) logger.error({ err }, 'Could not start afresh; retrying');
        await (next === this.insides ? next.retire() : next?.close());
      }
    }
  }

  private async assemble(insides: Insides, signal?: AbortSignal): Promise<void> {
    await insides.assemble(signal);
    await this.losses.account(insides.store);
    insides.app.get(Metrics).countLosses(this.losses);
  }

  private async open(mustExist: boolean): Promise<Insides> {
    const store = await openStore({ ...this.surroundings.settings.store, mustExist });
    return new Insides(this.surroundings, this.wrapStore(store));
  }
}
