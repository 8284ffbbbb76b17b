import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { APPLICATION, isOpen, type Application } from '../applications/application.js';
import { WithdrawApplication } from '../applications/examination.commands.js';
import { Clock } from '../platform/clock.js';
import { Aggregates, idIn } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { FileCommand } from '../platform/log/file-command.js';
import { ReadModels } from '../platform/read-models/read-models.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { dayOf, type Day } from '../rules/calendar.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import type { BandEvent } from '../spectrum/events.js';
import { eventsDue } from './deadlines.js';
import { LICENCE } from './evolve.js';
import { licencesFallingDue } from './licence-list.js';
import type { Licence } from './licence.js';
import { ApplyDeadlines, OpenChangeApplication, SettleChange } from './saga.commands.js';

/** What a licence is owed next, given the application of its change, if that exists yet. */
export function nextLicenceStep(
  licence: Licence,
  application: Application | undefined,
  today: Day,
  context: CommandContext,
): FileCommand<unknown, unknown> | undefined {
  const { id, change, ending } = licence;
  if (eventsDue(licence, today).length > 0) return new ApplyDeadlines(id, undefined, context);
  if (!change || change.permitted) return undefined;
  // Opened even for a licence that has ended, since a slower instance could otherwise open it after all.
  if (!application) return new OpenChangeApplication(change.applicationId, licence, context);
  if (!isOpen(application)) return new SettleChange(id, application, context);
  const reason = '免許が効力を失ったため / The licence has ended';
  return ending ? new WithdrawApplication(application.id, { reason }, context) : undefined;
}

/** Runs a licence's deadlines and its changes, and keeps the band ledger in step with it. */
@Injectable()
export class LicenceSaga implements Saga {
  readonly name = LICENCE.name;

  constructor(
    sagas: Sagas,
    private readonly bus: CommandBus,
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly readModels: ReadModels,
    private readonly clock: Clock,
  ) {
    sagas.add(this);
  }

  triggeredBy(event: StoredEvent): string | undefined {
    // A slow instance can write an earlier licensee's name after a later one's.
    const { type, data } = event as Recorded<BandEvent>;
    return type === 'HolderRenamed' ? data.stationId : idIn(LICENCE, event);
  }

  due(): Promise<string[]> {
    return licencesFallingDue(this.readModels, dayOf(this.clock.now()));
  }

  async advance(id: string, context: CommandContext): Promise<void> {
    for (;;) {
      const licence = (await this.aggregates.find(LICENCE, id))!;
      const application = licence.change
        ? await this.aggregates.find(APPLICATION, licence.change.applicationId)
        : undefined;
      const step = nextLicenceStep(licence, application, dayOf(this.clock.now()), context);
      if (!step) return this.updateLedger(licence, context);
      await this.bus.execute(step);
    }
  }

  private async updateLedger({ id, givenUpHoldIds, particulars }: Licence, context: CommandContext): Promise<void> {
    await this.ledger.release(id, context, (hold) => givenUpHoldIds.includes(hold.id));
    const licensee = particulars.applicant.name;
    await this.ledger.decide(context, (band) =>
      band.holdsOf(id).some(({ station }) => station.licensee !== licensee)
        ? [{ type: 'HolderRenamed', data: { stationId: id, licensee } }]
        : [],
    );
  }
}
