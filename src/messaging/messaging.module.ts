import { Module, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { EventLog } from '../platform/log/event-log.js';
import { Logger } from '../platform/logger.js';
import { ReadModels } from '../platform/read-models/read-models.js';
import { Settings } from '../platform/settings.js';
import { Consumers } from '../platform/work/consumers.js';
import { pause } from '../platform/work/lease.js';
import { Register, RegisterModule } from '../register/index.js';
import type { Connect } from './broker.js';
import { CommandDesk } from './in/command-desk.js';
import { takeCommands } from './in/take-commands.js';
import { Publisher } from './out/publisher.js';
import { kafkaSettings } from './settings.js';

/** Kafka in and out. Neither the start nor the stop of the service waits for a broker. */
@Module({ imports: [RegisterModule], providers: [CommandDesk] })
export class MessagingModule implements OnModuleInit, OnModuleDestroy {
  private readonly stopping = new AbortController();
  private takingCommands: Promise<void> | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly logger: Logger,
    private readonly log: EventLog,
    private readonly readModels: ReadModels,
    private readonly register: Register,
    private readonly consumers: Consumers,
    private readonly desk: CommandDesk,
  ) {}

  async onModuleInit(): Promise<void> {
    const settings = kafkaSettings(this.settings.env);
    if (!settings) return;
    const { KafkajsConnection } = await import('./kafkajs/connection.js');
    const connect: Connect = () => new KafkajsConnection(settings, this.logger);
    this.consumers.add(new Publisher(connect, this.log, this.readModels, this.register));
    this.takingCommands = this.takeCommandsWhenReady(connect);
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.takingCommands;
  }

  private async takeCommandsWhenReady(connect: Connect): Promise<void> {
    const { signal } = this.stopping;
    while (!this.readModels.caughtUp && !signal.aborted) await pause(100, signal);
    await takeCommands(connect, this.desk, this.logger, signal);
  }
}
