import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { runTimers, Services } from '../acts/index.js';
import { APPLICATION, isOpen } from '../applications/index.js';
import { Aggregates, idIn } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { BandLedger, type BandEvent } from '../spectrum/index.js';
import { FollowLicence, OpenChangeApplication, SettleChange } from './acts/settle-change.js';
import { LICENCE } from './kind.js';
import type { Licence } from './licence.js';

/** Keeps the application of a licence's change, and the band ledger, in step with the licence. */
@Injectable()
export class LicenceSaga implements Saga {
  readonly name = LICENCE.name;

  constructor(
    sagas: Sagas,
    private readonly bus: CommandBus,
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly services: Services,
  ) {
    sagas.add(this);
  }

  triggeredBy(event: StoredEvent): string | undefined {
    // A slow instance can write an earlier licensee's name after a later one's.
    const { type, data } = event as Recorded<BandEvent>;
    return type === 'HolderRenamed' ? data.stationId : idIn(LICENCE, event);
  }

  async advance(id: string, context: CommandContext): Promise<void> {
    const licence = (await runTimers(LICENCE, id, context, this.services)) as Licence;
    await this.updateLedger(await this.followChange(licence, context), context);
  }

  private async followChange(licence: Licence, context: CommandContext): Promise<Licence> {
    const { id, change } = licence;
    if (!change || change.permitted) return licence;
    // Opened even for a licence that has ended, since a slower instance could otherwise open it after all.
    if (!(await this.aggregates.find(APPLICATION, change.applicationId))) {
      await this.bus.execute(new OpenChangeApplication(change.applicationId, licence, context));
    }
    const application = await this.bus.execute(new FollowLicence(change.applicationId, licence, context));
    return isOpen(application) ? licence : this.bus.execute(new SettleChange(id, application, context));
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
