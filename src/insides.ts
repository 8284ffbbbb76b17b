import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { AppModule } from './app.module.js';
import { EVENT_SCHEMAS, PROJECTIONS } from './catalogue.js';
import type { Clock } from './platform/clock.js';
import { SetupError } from './platform/environment.js';
import { createServer } from './platform/http/server.js';
import { Waiting } from './platform/http/waiting.js';
import { EventLog } from './platform/log/event-log.js';
import { refuseIfUnfit } from './platform/log/refuse-if-unfit.js';
import type { Logger } from './platform/logger.js';
import { ReadModels } from './platform/read-models/read-models.js';
import type { Settings } from './platform/settings.js';
import type { EventStore } from './platform/store/event-store.js';
import { Consumers } from './platform/work/consumers.js';
import { Sealer } from './proof/index.js';
import { BandLedger, type Policy, Surveyor } from './spectrum/index.js';
import type { LoadedTerrain } from './terrain/open-terrain.js';

/** What owes nothing to the log, and so lasts as long as the process. */
export interface Surroundings {
  settings: Settings;
  policy: Policy;
  terrain: LoadedTerrain;
  clock: Clock;
  logger: Logger;
}

/**
 * All that lives on one opening of the store: the Nest application with every cache in it, the read models and the
 * background work. When the log goes back it is thrown away whole, so no part needs to know how to forget.
 */
export class Insides {
  app!: NestFastifyApplication;
  private readModels!: ReadModels;
  private readonly closers: (() => unknown)[];
  private isStarted = false;
  private closing: Promise<void> | undefined;

  /** It takes `store` over, and closes it. */
  constructor(
    private readonly surroundings: Surroundings,
    readonly store: EventStore,
  ) {
    this.closers = [(): Promise<void> => store.close()];
  }

  async assemble(signal?: AbortSignal): Promise<void> {
    const { settings, policy, terrain, clock, logger } = this.surroundings;
    await refuseIfUnfit(this.store, EVENT_SCHEMAS, signal);
    const surveyor = new Surveyor(terrain, policy, clock);
    const log = new EventLog(this.store, EVENT_SCHEMAS);
    const readModels = (this.readModels = new ReadModels(log, PROJECTIONS, settings.dataDir, logger));
    this.closers.push(
      () => surveyor.stop(),
      () => readModels.stop(),
    );
    const root = AppModule.on({ settings, clock, logger, log, readModels }, policy, surveyor);
    const app = (this.app = await createServer(root, settings));
    this.closers.push(
      () => this.isStarted && app.get(Sealer).sealBeforeStopping(),
      () => app.close(),
      () => app.get(Consumers).stop(),
      () => app.get(Waiting).drain(),
    );
    await app.init();
  }

  /** Gives the URL. */
  async listen(port: number): Promise<string> {
    const { host } = this.surroundings.settings;
    try {
      return await this.app.getHttpAdapter().getInstance().listen({ host, port });
    } catch (error) {
      const { syscall, code } = error as NodeJS.ErrnoException;
      if (!syscall) throw error;
      const cause = code === 'EADDRINUSE' ? 'it is in use. Set another PORT' : code;
      throw new SetupError(`Cannot listen on HOST ${host}, PORT ${port}: ${cause}.`, { cause: error });
    }
  }

  /** Resolves once it has caught up with the log. */
  async start(signal?: AbortSignal): Promise<void> {
    await this.readModels.start(signal);
    await this.app.get(BandLedger).read();
    signal?.throwIfAborted();
    this.app.get(Consumers).start();
    this.isStarted = true;
  }

  /** Lets go of the store and the read models. It keeps the port, and answers 503 there until it is closed. */
  async retire(): Promise<void> {
    this.isStarted = false;
    this.app.get(Waiting).drain();
    await this.app.get(Consumers).stop();
    await this.readModels.stop();
    await this.store.close();
  }

  close(): Promise<void> {
    return (this.closing ??= (async (): Promise<void> => {
      for (const close of this.closers.toReversed()) await close();
    })());
  }
}
