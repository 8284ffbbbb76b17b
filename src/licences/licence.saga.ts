import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { runTimers, Services } from '../acts/index.js';
import { APPLICATION, isOpen } from '../applications/index.js';
import { Aggregates, idIn } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { BandLedger, type BandEvent, type Hold } from '../spectrum/index.js';
import { isReinstating, TakeChannelBack } from './acts/reinstate.js';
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
    // A slow instance can write an earlier licensee's name after a later one's, or take a channel back too late.
    const { type, data } = event as Recorded<BandEvent>;
    if (type === 'ChannelHeld') return data.isRestored && data.station.id;
    return type === 'HolderRenamed' ? data.stationId : idIn(LICENCE, event);
  }

  async advance(id: string, context: CommandContext): Promise<void> {
    const licence = (await runTimers(LICENCE, id, context, this.services)) as Licence;
    await this.updateLedger(await this.followChange(licence, context), context);
    if (!isReinstating(licence)) return;
    await this.updateLedger(await this.bus.execute(new TakeChannelBack(id, undefined, context)), context);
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

  private async updateLedger(licence: Licence, context: CommandContext): Promise<void> {
    const { id, givenUpHoldIds } = licence;
    await this.ledger.release(id, context, (hold) => givenUpHoldIds.includes(hold.id));
    await this.ledger.decide(context, (band) => renamings(licence, band.holdsOf(id)));
  }
}

/** The band names a station as its licence does. A change may give its own site another name. */
function renamings({ id: stationId, holdId, particulars }: Licence, holds: readonly Hold[]): BandEvent[] {
  const [licensee, { name }] = [particulars.applicant.name, particulars.site];
  const site = holds.some((hold) => hold.id === holdId && hold.station.site.name !== name) && { holdId, name };
  if (!site && holds.every(({ station }) => station.licensee === licensee)) return [];
  return [{ type: 'HolderRenamed', data: { stationId, licensee, ...(site && { site }) } }];
}
