import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { ReviewAssignment } from '../applications/screening.commands.js';
import { Aggregates } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { derivedId } from '../platform/log/derived-id.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import { BreachFinder } from './breach-finder.js';
import { OpenProtectionCase } from './case.commands.js';
import { CASE } from './case.js';

/** After a registration: open applications that it breaks are screened again, and granted stations get a 注1 case. */
@Injectable()
export class IncumbentsSaga implements Saga {
  readonly name = 'incumbents';
  readonly isSlow = true;

  constructor(
    sagas: Sagas,
    private readonly bus: CommandBus,
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly finder: BreachFinder,
  ) {
    sagas.add(this);
  }

  triggeredBy({ type, revision }: StoredEvent): string | undefined {
    return type === 'IncumbentsRegistered' ? String(revision) : undefined;
  }

  async advance(ledgerRevision: string, context: CommandContext): Promise<void> {
    const revision = Number(ledgerRevision);
    const band = await this.ledger.read();
    const incumbents = [...band.incumbents.values()];
    const newcomers = incumbents.filter(({ since }) => since === revision).map(({ station }) => station);
    if (newcomers.length === 0) return;

    const holds = await this.finder.holdsAtRisk(
      band.holds.filter(({ since }) => since < revision),
      newcomers,
    );
    // Reviews come first. Each races any grant under way on the application's own revision, so that afterwards the
    // application is either back in screening or granted, and then gets its case.
    for (const { applicationId } of holds)
      await this.bus.execute(new ReviewAssignment(applicationId, undefined, context));
    const earlier = incumbents.filter(({ since }) => since < revision).map(({ station }) => station);
    for await (const excess of this.finder.excesses(holds, earlier, newcomers)) {
      const id = derivedId('case', excess.station.id, excess.radar.id, revision);
      if (await this.aggregates.find(CASE, id)) continue;
      await this.bus.execute(new OpenProtectionCase(id, this.finder.breachOf(excess, band.stations), context));
    }
  }
}
