import { Injectable } from '@nestjs/common';
import { Clock } from '../platform/clock.js';
import { readEnvironment, wholeNumber } from '../platform/environment.js';
import { EventLog } from '../platform/log/event-log.js';
import { Logger } from '../platform/logger.js';
import { Settings } from '../platform/settings.js';
import { RevisionConflictError } from '../platform/store/event-store.js';
import { Consumers } from '../platform/work/consumers.js';
import { sealLog } from './seal.js';

const LAST_SEAL_LIMIT_MS = 2000;

/** Seals what is new in the log every `SEAL_SECONDS`, and when the service stops. */
@Injectable()
export class Sealer {
  constructor(
    consumers: Consumers,
    settings: Settings,
    private readonly log: EventLog,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {
    const { SEAL_SECONDS } = readEnvironment(settings.env, { SEAL_SECONDS: wholeNumber(1, 86_400)({ default: 60 }) });
    let lastMs = performance.now();
    consumers.add({
      name: 'sealer',
      onTick: async (signal) => {
        if (performance.now() - lastMs < SEAL_SECONDS * 1000) return;
        lastMs = performance.now();
        await this.seal(signal);
      },
    });
  }

  async sealBeforeStopping(): Promise<void> {
    await this.seal(AbortSignal.timeout(LAST_SEAL_LIMIT_MS)).catch((err: unknown) =>
      this.logger.warn({ err }, 'The end of the log stays unsealed until the next start'),
    );
  }

  private async seal(signal: AbortSignal): Promise<void> {
    try {
      await sealLog(this.log, this.clock.now(), signal);
    } catch (error) {
      // Another instance is sealing the same events.
      if (!(error instanceof RevisionConflictError)) throw error;
    }
  }
}
