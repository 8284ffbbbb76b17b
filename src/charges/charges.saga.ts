import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { Files } from '../acts/index.js';
import { APPLICATION } from '../applications/index.js';
import { LICENCE } from '../licences/index.js';
import { Aggregates, idIn, streamOf } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { EventLog } from '../platform/log/event-log.js';
import type { Sql } from '../platform/read-models/read-model-file.js';
import { ReadModels } from '../platform/read-models/read-models.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { dayOf } from '../rules/calendar.js';
import { Arose, PriceCharge, RaiseCharge } from './acts/assess.js';
import { Paid } from './acts/pay.js';
import { stationsWithAnniversary } from './anniversaries.js';
import { Beginning } from './beginning.js';
import type { Charge, Grounds } from './charge.js';
import { CHARGE } from './kind.js';
import { applicationFeeId, bearsApplicationFee, liabilitiesOf, predatesCharges } from './law/liabilities.js';
import { Schedule } from './schedule/schedule.js';

/** Gives a station a charge for all that it owes, and an amount to each that the schedule has come to know. */
@Injectable()
export class ChargesSaga implements Saga {
  readonly name = 'charges';
  readonly isSlow = true;
  readonly followsStations = true;
  /** The schedule is read once, so when it prices nothing that is stored, there is no need to look again. */
  private mayPriceMore = true;

  constructor(
    sagas: Sagas,
    private readonly bus: CommandBus,
    private readonly log: EventLog,
    private readonly aggregates: Aggregates,
    private readonly files: Files,
    private readonly readModels: ReadModels,
    private readonly schedule: Schedule,
    private readonly beginning: Beginning,
  ) {
    sagas.add(this);
  }

  async triggeredBy(event: StoredEvent): Promise<string | undefined> {
    if (bearsApplicationFee(event)) return idIn(APPLICATION, event);
    if (Paid.is(event)) return (await this.aggregates.find(CHARGE, idIn(CHARGE, event)!))!.stationId;
    // An instance with an older schedule may have raised it.
    if (Arose.is(event) && !event.data.price && this.schedule.priceOf(event.data.grounds)) return event.data.stationId;
    return idIn(LICENCE, event);
  }

  due(): Promise<string[]> {
    return this.readModels.query((sql) => [...stationsWithAnniversary(this.files.today, sql), ...this.toPrice(sql)]);
  }

  async advance(stationId: string, context: CommandContext): Promise<void> {
    const licence = await this.log.readStream(streamOf(LICENCE, stationId));
    const chargingBeganAt = predatesCharges(licence) ? await this.beginning.instant(context) : undefined;
    // The instance that stored the last event may have passed midnight first, and nothing else would wake this again.
    const today = [this.files.today, dayOf(licence.at(-1)?.metadata.occurredAt ?? new Date(0))].sort()[1];
    const fee = await this.aggregates.find(CHARGE, applicationFeeId(stationId));
    const [submission] = fee ? [] : await this.log.readStream(streamOf(APPLICATION, stationId));
    // Most runs are for a new application, which has one charge at most and need not wait for the read models.
    const charges = licence.length > 0 ? await this.files.latest(CHARGE, { stationId }) : fee ? [fee] : [];

    for (const liability of liabilitiesOf({ submission, licence, charges, chargingBeganAt }, today)) {
      if (charges.some(({ id }) => id === liability.id)) continue;
      const price = this.schedule.priceOf(liability.grounds);
      await this.bus.execute(new RaiseCharge(liability.id, { ...liability, price }, context));
    }
    for (const charge of charges) await this.price(charge, context);
  }

  private async price({ id, price, waiver, grounds }: Charge, context: CommandContext): Promise<void> {
    const found = !price && !waiver && this.schedule.priceOf(grounds);
    if (found) await this.bus.execute(new PriceCharge(id, found, context));
  }

  private toPrice(sql: Sql): string[] {
    if (!this.mayPriceMore) return [];
    const stationIds = sql<{ grounds: string; ids: string }>(`
      SELECT keys AS grounds, json_group_array(station_id) AS ids FROM files WHERE kind = ? AND status = 'unpriced' GROUP BY keys`)
      .all(CHARGE.name)
      .filter(({ grounds }) => this.schedule.priceOf(JSON.parse(grounds) as Grounds))
      .flatMap(({ ids }) => JSON.parse(ids) as string[]);
    this.mayPriceMore = stationIds.length > 0;
    return stationIds;
  }
}
