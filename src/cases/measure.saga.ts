import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { ImposeMeasure } from '../licences/saga.commands.js';
import { Aggregates, idIn } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { CASE } from './case.js';

/** A case that closes with a power limit puts that limit on the licence. */
@Injectable()
export class MeasureSaga implements Saga {
  readonly name = CASE.name;

  constructor(
    sagas: Sagas,
    private readonly bus: CommandBus,
    private readonly aggregates: Aggregates,
  ) {
    sagas.add(this);
  }

  triggeredBy(event: StoredEvent): string | undefined {
    return event.type === 'CaseClosed' ? idIn(CASE, event) : undefined;
  }

  async advance(id: string, context: CommandContext): Promise<void> {
    const { note, licenceId, closure } = (await this.aggregates.find(CASE, id))!;
    if (!licenceId || !closure?.maxPowerW) return;
    const restriction = { id, maxPowerW: closure.maxPowerW, reason: `${note}: ${closure.reason}` };
    await this.bus.execute(new ImposeMeasure(licenceId, restriction, context));
  }
}
