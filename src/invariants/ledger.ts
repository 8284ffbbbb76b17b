import { derivedId } from '../platform/log/derived-id.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { Station } from '../rules/station.js';
import type { BandEvent } from '../spectrum/index.js';
import { frequenciesOf } from './consents.js';

/** Each `…At` is a revision of the ledger. */
export interface Held {
  id: string;
  applicationId: string;
  station: Station;
  heldAt: number;
  /** It has been told to give way to an earlier station. */
  isDisplaced?: boolean;
  /** It was licensed on paper, and so came into the band unscreened. */
  isAdopted?: boolean;
  /** A reinstated licence took it, with no screening, once the band had been found clear. */
  isRestored?: boolean;
}

export interface Registered {
  station: Station;
  tunedAt: number;
}

/** The band ledger, folded apart from `Band`, which the decisions use. */
export class Ledger {
  readonly holds = new Map<string, Held>();
  readonly incumbents = new Map<string, Registered>();
  private readonly staged = new Map<string, Station[]>();

  apply({ type, data, revision }: Recorded<BandEvent>): void {
    switch (type) {
      case 'IncumbentsStaged':
        return void this.staged.set(data.importId, [...(this.staged.get(data.importId) ?? []), ...data.stations]);
      case 'IncumbentsRegistered':
        for (const station of [...(this.staged.get(data.importId) ?? []), ...data.stations]) {
          const before = this.incumbents.get(station.id);
          const isInTune = before && frequenciesOf(before.station) === frequenciesOf(station);
          this.incumbents.set(station.id, { station, tunedAt: isInTune ? before.tunedAt : revision });
        }
        return void this.staged.delete(data.importId);
      case 'IncumbentRetired':
        return void this.incumbents.delete(data.stationId);
      case 'IncumbentsAdopted':
        for (const { stationId, assignment } of data.adoptions) {
          const station = { ...this.incumbents.get(stationId)!.station, channel: assignment.channel };
          const id = derivedId('adoption', stationId);
          this.holds.set(id, { id, applicationId: stationId, station, heldAt: revision, isAdopted: true });
          this.incumbents.delete(stationId);
        }
        return;
      case 'ChannelHeld': {
        const { holdId: id, applicationId, station, displaces = [], isAdopted, isRestored } = data;
        for (const hold of displaces.flatMap((other) => this.holds.get(other) ?? [])) hold.isDisplaced = true;
        return void this.holds.set(id, { id, applicationId, station, heldAt: revision, isAdopted, isRestored });
      }
      case 'HoldReleased':
        return void this.holds.delete(data.holdId);
      case 'HolderRenamed':
        for (const hold of this.holds.values()) {
          if (hold.station.id === data.stationId) hold.station = { ...hold.station, licensee: data.licensee };
        }
    }
  }
}
