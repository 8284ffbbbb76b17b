import { Injectable } from '@nestjs/common';
import { Clock } from '../platform/clock.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { EventLog } from '../platform/log/event-log.js';
import type { EventSchemas } from '../platform/log/event-schemas.js';
import { EMPTY_STREAM } from '../platform/log/hash-chain.js';
import { retryOnConflict } from '../platform/log/retry-on-conflict.js';

export const CHARGING = 'charging';

export const CHARGING_SCHEMAS: EventSchemas = { ChargingBegan: [] };

/** When charging began for the licences that were stored before it. It is in the log, so all instances agree. */
@Injectable()
export class Beginning {
  constructor(
    private readonly log: EventLog,
    private readonly clock: Clock,
  ) {}

  /** The first call on a store makes it now. */
  instant(context: CommandContext): Promise<string> {
    return retryOnConflict(async () => {
      const [began] = await this.log.readStream(CHARGING);
      if (began) return began.metadata.occurredAt;
      const at = this.clock.now().toISOString();
      await this.log.append(CHARGING, EMPTY_STREAM, [{ type: 'ChargingBegan', data: {} }], context, at);
      return at;
    });
  }
}
