import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { ImposeMeasure, LICENCE } from '../licences/index.js';
import { Aggregates, idIn } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { derivedId } from '../platform/log/derived-id.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { BandLedger } from '../spectrum/index.js';
import { OpenProtectionCase } from './acts/open.js';
import { breachOf } from './breach.js';
import { CASE, powerLimitOf } from './case.js';
import { Dossiers } from './dossiers.js';
import { casesOwed, isAtRisk } from './protection.js';

export const PROTECTION = 'protection';

/** Opens the 注1 cases that one station is owed. Any event of its licence wakes it, whatever that event is. */
@Injectable()
export class ProtectionSaga implements Saga {
  readonly name = PROTECTION;
  readonly followsStations = true;
  readonly isSlow = true;

  constructor(
    sagas: Sagas,
    private readonly bus: CommandBus,
    private readonly ledger: BandLedger,
    private readonly dossiers: Dossiers,
  ) {
    sagas.add(this);
  }

  triggeredBy(event: StoredEvent): string | undefined {
    return idIn(LICENCE, event);
  }

  async advance(stationId: string, context: CommandContext): Promise<void> {
    for (let isOwed = true; isOwed;) {
      const band = await this.ledger.read();
      const landscape = this.dossiers.landscapeOf(band.radars);
      if (!band.stationsWithId(stationId).some((station) => isAtRisk(station, landscape))) return;
      const dossier = await this.dossiers.of(stationId, band);
      const owed = casesOwed(dossier, landscape);
      for (const excess of owed) {
        // Two instances derive the same id. If the other's case has other figures, the next round finds that.
        const earlier = dossier.cases.filter((file) => file.note === '注1' && file.radarId === excess.radar.id).length;
        const id = derivedId('protection', stationId, excess.radar.id, earlier);
        await this.bus.execute(
          new OpenProtectionCase(id, { id, ...breachOf(excess, band.stations, landscape) }, context),
        );
      }
      isOwed = owed.length > 0 && (await this.dossiers.of(stationId, band)).cases.length > dossier.cases.length;
    }
  }
}

/** Puts the power limit that closed a case on the licence, and then looks at the station again. */
@Injectable()
export class MeasureSaga implements Saga {
  readonly name = CASE.name;

  constructor(
    private readonly sagas: Sagas,
    private readonly bus: CommandBus,
    private readonly aggregates: Aggregates,
  ) {
    sagas.add(this);
  }

  triggeredBy(event: StoredEvent): string | undefined {
    return event.revision > 1 ? idIn(CASE, event) : undefined;
  }

  async advance(id: string, context: CommandContext): Promise<void> {
    const file = (await this.aggregates.find(CASE, id))!;
    const { stationId } = file;
    const restriction = powerLimitOf(file);
    if (restriction && (await this.aggregates.find(LICENCE, stationId))) {
      await this.bus.execute(new ImposeMeasure(stationId, restriction, context));
    }
    await this.sagas.advance(PROTECTION, stationId, context);
  }
}
