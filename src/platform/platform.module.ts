import { Module, type DynamicModule, type Provider } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { AUTH_PROVIDERS } from './auth/providers.js';
import { Clock } from './clock.js';
import { FeedController } from './http/feed.controller.js';
import { OperationsController } from './http/operations.controller.js';
import { Waiting } from './http/waiting.js';
import { Aggregates } from './log/aggregates.js';
import { EventLog } from './log/event-log.js';
import { Logger } from './logger.js';
import { Metrics } from './metrics.js';
import { ReadModels } from './read-models/read-models.js';
import { Settings } from './settings.js';
import { Consumers } from './work/consumers.js';
import { ParkedWork } from './work/parked-work.js';
import { Sagas } from './work/sagas.js';

/** What is opened before Nest starts and closed after it stops. */
export interface Platform {
  settings: Settings;
  clock: Clock;
  logger: Logger;
  log: EventLog;
  readModels: ReadModels;
}

@Module({ imports: [CqrsModule.forRoot()], controllers: [FeedController, OperationsController] })
export class PlatformModule {
  static on(platform: Platform): DynamicModule {
    const providers: Provider[] = [
      { provide: Settings, useValue: platform.settings },
      { provide: Clock, useValue: platform.clock },
      { provide: Logger, useValue: platform.logger },
      { provide: EventLog, useValue: platform.log },
      { provide: ReadModels, useValue: platform.readModels },
      ...[Aggregates, Consumers, Metrics, ParkedWork, Sagas, Waiting],
      ...AUTH_PROVIDERS,
    ];
    return { module: PlatformModule, global: true, providers, exports: providers };
  }
}
