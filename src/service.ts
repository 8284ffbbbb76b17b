import 'reflect-metadata';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { AppModule } from './app.module.js';
import { EVENT_SCHEMAS, PROJECTIONS } from './catalogue.js';
import { Clock } from './platform/clock.js';
import { lockDataDir } from './platform/data-dir-lock.js';
import { SetupError, type Environment } from './platform/environment.js';
import { createServer } from './platform/http/server.js';
import { Waiting } from './platform/http/waiting.js';
import { EventLog } from './platform/log/event-log.js';
import { refuseIfUnfit } from './platform/log/refuse-if-unfit.js';
import { createLogger } from './platform/logger.js';
import { ReadModels } from './platform/read-models/read-models.js';
import { Settings } from './platform/settings.js';
import type { EventStore } from './platform/store/event-store.js';
import { openStore } from './platform/store/open-store.js';
import { Consumers } from './platform/work/consumers.js';
import { Sealer } from './proof/sealer.js';
import { BandLedger, Policy, Surveyor } from './spectrum/index.js';

export interface Service {
  url: string;
  app: NestFastifyApplication;
  /** Answers the requests in hand, ends the work in hand, then closes the store. */
  stop(): Promise<void>;
}

export interface Overrides {
  /** Abandons the start, which then rejects. */
  signal?: AbortSignal;
  /** This and `wrapStore` are seams for tests. */
  clock?: Clock;
  wrapStore?: (store: EventStore) => EventStore;
}

/** Resolves once the service is ready. It answers `/health/live` earlier, while it catches up with the log. */
export async function startService(env: Environment, overrides: Overrides = {}): Promise<Service> {
  const { signal, clock = new Clock(), wrapStore = (store): EventStore => store } = overrides;
  const settings = new Settings(env);
  const policy = new Policy(settings);
  const logger = createLogger(settings.logLevel);

  const closers: (() => unknown)[] = [lockDataDir(settings.store)];
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> =>
    (stopping ??= (async (): Promise<void> => {
      for (const close of closers.toReversed()) await close();
    })());

  try {
    const surveyor = new Surveyor(await policy.openTerrain(), policy, clock);
    closers.push(() => surveyor.stop());
    if (policy.terrainDir && surveyor.terrain.summary.files === 0)
      logger.warn('TERRAIN_DIR is empty. Until it is filled, mountains shield nothing and fewer channels are usable');
    const log = new EventLog(wrapStore(await openStore(settings.store)), EVENT_SCHEMAS);
    closers.push(() => log.store.close());
    await refuseIfUnfit(log.store, EVENT_SCHEMAS, signal);
    const readModels = new ReadModels(log, PROJECTIONS, settings.dataDir, logger);
    closers.push(() => readModels.stop());

    const app = await createServer(
      AppModule.on({ settings, clock, logger, log, readModels }, policy, surveyor),
      settings,
    );
    let isStarted = false;
    closers.push(
      () => isStarted && app.get(Sealer).sealBeforeStopping(),
      () => app.close(),
      () => app.get(Consumers).stop(),
      () => app.get(Waiting).drain(),
    );
    const url = await listen(app, settings);
    await readModels.start(signal);
    await app.get(BandLedger).read();
    signal?.throwIfAborted();
    app.get(Consumers).start();
    isStarted = true;
    return { url, app, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function listen(app: NestFastifyApplication, { host, port }: Settings): Promise<string> {
  await app.init();
  try {
    return await app.getHttpAdapter().getInstance().listen({ host, port });
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const cause = code === 'EADDRINUSE' ? 'it is in use. Set another PORT' : code;
    throw new SetupError(`Cannot listen on HOST ${host}, PORT ${port}: ${cause}.`, { cause: error });
  }
}
