import { Inject, Module, type DynamicModule, type Provider, type Type } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { CommandHandler } from '@nestjs/cqrs';
import { Sagas } from '../platform/work/sagas.js';
import { ACTS, COMMANDS, type OfficeCommand } from './act.js';
import type { AnyKind } from './file-kind.js';
import { Files } from './files.js';
import { controllerFor } from './routes.js';
import { Services } from './scene.js';
import { TimersSaga } from './timers.saga.js';

function handlerFor(command: (typeof COMMANDS)[number]): Type {
  @CommandHandler(command)
  class Handler {
    constructor(@Inject(Services) private readonly services: Services) {}

    execute(sent: OfficeCommand<unknown>): Promise<unknown> {
      return sent.run(this.services);
    }
  }
  return Handler;
}

/** Puts every declared command on the bus, and gives every act its route. */
@Module({})
export class ActsModule {
  static on(kinds: readonly AnyKind[]): DynamicModule {
    const services: Provider = {
      provide: Services,
      inject: [ModuleRef, Sagas],
      useFactory(modules: ModuleRef, sagas: Sagas): Services {
        const parts: Services = { get: (type) => modules.get(type, { strict: false }) };
        sagas.add(new TimersSaga(kinds, parts));
        return parts;
      },
    };
    return {
      module: ActsModule,
      global: true,
      controllers: [controllerFor(ACTS)],
      providers: [services, Files, ...COMMANDS.map(handlerFor)],
      exports: [Services, Files],
    };
  }
}
