import { isDeepStrictEqual } from 'node:util';
import type { Recorded } from '../platform/log/event-schemas.js';
import type { Station } from '../rules/station.js';
import type { BandEvent } from './events.js';

/**
 * A channel reserved for an application, and kept by its licence after the grant. The application can take it up only
 * with its very next event after `madeForRevision`; once past that without it, the hold is safe to release.
 */
export interface Hold {
  id: string;
  applicationId: string;
  madeForRevision: number;
  station: Station;
  /** The ledger revision that made it. It was screened against everything before that. */
  since: number;
}

export interface Incumbent {
  station: Station;
  /** The ledger revision that last changed it at all. */
  revision: number;
  /** The ledger revision that last changed more than its names. */
  since: number;
}

/** Who holds which frequency where: the band ledger, folded. It is large, so `apply` changes it in place. */
export class Band {
  revision = 0;
  readonly incumbents = new Map<string, Incumbent>();
  private readonly holdsByStation = new Map<string, readonly Hold[]>();
  private readonly staged = new Map<string, Station[]>();
  private lastRegistration = 0;
  private listed: Station[] | undefined;

  get holds(): Hold[] {
    return [...this.holdsByStation.values()].flat();
  }

  /** A station that is changing appears twice: old and new are both protected. */
  get stations(): readonly Station[] {
    if (this.listed) return this.listed;
    this.listed = Array.from(this.incumbents.values(), ({ station }) => station);
    for (const holds of this.holdsByStation.values()) for (const { station } of holds) this.listed.push(station);
    return this.listed;
  }

  holdsOf(stationId: string): readonly Hold[] {
    return this.holdsByStation.get(stationId) ?? [];
  }

  stationsWithId(stationId: string): Station[] {
    const incumbent = this.incumbents.get(stationId);
    return incumbent ? [incumbent.station] : this.holdsOf(stationId).map(({ station }) => station);
  }

  /** The incumbents that entered or changed after `revision`. */
  incumbentsAfter(revision: number): Station[] {
    if (this.lastRegistration <= revision) return [];
    return [...this.incumbents.values()].filter(({ since }) => since > revision).map(({ station }) => station);
  }

  /** Whether registering `station` would bring a new incumbent, or change more of one than its names. */
  isNews(station: Station): boolean {
    const before = this.incumbents.get(station.id);
    return !before || !isDeepStrictEqual(withoutNames(before.station), withoutNames(station));
  }

  apply({ type, data, revision }: Recorded<BandEvent>): void {
    this.revision = revision;
    this.listed = undefined;
    switch (type) {
      case 'IncumbentsStaged':
        this.staged.set(data.importId, (this.staged.get(data.importId) ?? []).concat(data.stations));
        return;
      case 'IncumbentsRegistered':
        for (const station of (this.staged.get(data.importId) ?? []).concat(data.stations)) this.register(station);
        this.staged.delete(data.importId);
        this.lastRegistration = revision;
        return;
      case 'IncumbentRetired':
        this.incumbents.delete(data.stationId);
        return;
      case 'ChannelHeld': {
        const { holdId, ...hold } = data;
        return this.changeHolds(data.station.id, (holds) => [...holds, { ...hold, id: holdId, since: revision }]);
      }
      case 'HoldConfirmed':
        return;
      case 'HoldReleased':
        return this.changeHolds(data.stationId, (holds) => holds.filter(({ id }) => id !== data.holdId));
      case 'HolderRenamed':
        return this.changeHolds(data.stationId, (holds) =>
          holds.map((hold) => ({ ...hold, station: { ...hold.station, licensee: data.licensee } })),
        );
    }
  }

  private register(station: Station): void {
    const since = this.isNews(station) ? this.revision : this.incumbents.get(station.id)!.since;
    this.incumbents.set(station.id, { station, revision: this.revision, since });
  }

  private changeHolds(stationId: string, change: (holds: readonly Hold[]) => Hold[]): void {
    const holds = change(this.holdsOf(stationId));
    if (holds.length > 0) this.holdsByStation.set(stationId, holds);
    else this.holdsByStation.delete(stationId);
  }
}

function withoutNames(station: Station): Station {
  return { ...station, licensee: '', site: { ...station.site, name: '', prefecture: '', municipality: '' } };
}
