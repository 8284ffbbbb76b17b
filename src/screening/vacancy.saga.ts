import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { Files } from '../acts/index.js';
import { APPLICATION, hasLeavers, OPEN_STATUSES, ReviewAssignment } from '../applications/index.js';
import type { CommandContext } from '../platform/log/command-context.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { BandLedger, type BandEvent } from '../spectrum/index.js';

/** No decision rests on a station that has left, or holds a channel that an earlier one has kept: such files are reviewed. */
@Injectable()
export class VacancySaga implements Saga {
  readonly name = 'vacancy';
  readonly followsStations = true;

  constructor(
    sagas: Sagas,
    private readonly bus: CommandBus,
    private readonly ledger: BandLedger,
    private readonly files: Files,
  ) {
    sagas.add(this);
  }

  triggeredBy(event: StoredEvent): string | undefined {
    const { type, data } = event as Recorded<BandEvent>;
    if (type === 'ChannelHeld') return data.displaces && data.station.id;
    return type === 'HoldReleased' || type === 'IncumbentRetired' ? data.stationId : undefined;
  }

  async advance(stationId: string, context: CommandContext): Promise<void> {
    const band = await this.ledger.read();
    const displaced = band.holdsDisplacedBy(stationId).map(({ applicationId }) => applicationId);
    const naming = band.hasLeftSince(stationId, 0)
      ? await this.files.latest(APPLICATION, { status: OPEN_STATUSES, key: stationId })
      : [];
    for (const id of [...naming.filter((file) => hasLeavers(file, band)).map((file) => file.id), ...displaced]) {
      await this.bus.execute(new ReviewAssignment(id, undefined, context));
    }
  }
}
