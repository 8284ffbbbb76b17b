import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { Clock } from '../platform/clock.js';
import { Aggregates } from '../platform/log/aggregates.js';
import type { FileCommand } from '../platform/log/file-command.js';
import { Sagas } from '../platform/work/sagas.js';
import { dayOf, type Day } from '../rules/calendar.js';
import { LICENCE } from './evolve.js';
import type { Licence } from './licence.js';
import { licenceView, type LicenceView } from './licence.view.js';

export const BY_LICENSEE = { access: ['applicant', 'examiner'], returns: 'LicenceView' } as const;
export const BY_EXAMINER = { access: ['examiner'], returns: 'LicenceView' } as const;

/** What the licence controllers share. */
@Injectable()
export class LicenceDesk {
  constructor(
    private readonly bus: CommandBus,
    private readonly aggregates: Aggregates,
    private readonly sagas: Sagas,
    private readonly clock: Clock,
  ) {}

  get today(): Day {
    return dayOf(this.clock.now());
  }

  /** Answers once what follows from the act shows too: a change's application opened, a channel freed. */
  async perform(command: FileCommand<Licence, unknown>): Promise<LicenceView> {
    const stored = await this.bus.execute(command);
    await this.sagas.settle(LICENCE.name, command.id, command.context);
    return licenceView((await this.aggregates.find(LICENCE, command.id)) ?? stored, this.today);
  }
}
