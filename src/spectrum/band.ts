import { isDeepStrictEqual } from 'node:util';
import { looseKey } from '../platform/input/typed.js';
import { derivedId } from '../platform/log/derived-id.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import { distanceKm, type Position } from '../radio/geodesy.js';
import { tuningOf } from '../rules/coordination.js';
import type { Station } from '../rules/station.js';
import type { Adoption, BandEvent } from './events.js';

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
  /** When the station first held this channel at this place, and exactly where. The earlier of two stays. */
  seniority: { since: number; site: Position };
  /** An examiner has granted it. */
  isConfirmed?: boolean;
  /** It was licensed on paper, and no application here made it. `applicationId` is then the station's id. */
  isAdopted?: boolean;
  /** A reinstated licence took it, in place of the one that the application made. Only that licence gives it up. */
  isRestored?: true;
  /** The earlier station that it must give way to. */
  displacedBy?: string;
}

/** A station that has moved further than this is new to its neighbours. */
const SAME_PLACE_KM = 1;

export const isSamePlace = ({ seniority }: Hold, site: Position): boolean =>
  distanceKm(seniority.site, site) <= SAME_PLACE_KM;

export interface Incumbent {
  station: Station;
  /** The ledger revision that last changed it at all. */
  revision: number;
  /** The ledger revision that last changed more than its names. */
  since: number;
  /** The ledger revision that last changed its frequencies. */
  tunedSince: number;
}

/** A former incumbent. `station` and `since` are as they were then; `revision` adopted it. */
export interface Adopted extends Adoption, Omit<Incumbent, 'tunedSince'> {
  holdId: string;
  by: string;
  at: string;
}

/** Who holds which frequency where: the band ledger, folded. It is large, so `apply` changes it in place. */
export class Band {
  revision = 0;
  readonly incumbents = new Map<string, Incumbent>();
  /** Kept after the licence has ended: its id and its number are never another's. */
  readonly adoptions = new Map<string, Adopted>();
  private readonly paperNumbers = new Map<string, string>();
  private readonly holdsByStation = new Map<string, readonly Hold[]>();
  private readonly staged = new Map<string, Station[]>();
  private readonly callNames = new Map<string, string>();
  private readonly departures = new Map<string, number>();
  private readonly displacers = new Set<string>();
  private lastRegistration = 0;
  private listedRadars: Incumbent[] | undefined;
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

  /** The high-performance radars. */
  get radars(): readonly Incumbent[] {
    return (this.listedRadars ??= [...this.incumbents.values()].filter(
      ({ station }) => station.class === 'high_performance',
    ));
  }

  /** The stations that entered the band unscreened: the incumbents, and those adopted that are still as they were. */
  get arrivals(): Pick<Incumbent, 'station' | 'since'>[] {
    const adopted = [...this.adoptions.values()].flatMap(({ stationId, since }) =>
      this.holdsOf(stationId).flatMap(({ isAdopted, station }) => (isAdopted ? { station, since } : [])),
    );
    return [...this.incumbents.values(), ...adopted];
  }

  /** The station whose paper licence has this number. */
  adoptedAs(licenceNumber: string): string | undefined {
    return this.paperNumbers.get(looseKey(licenceNumber));
  }

  /** Whether the station has left the band, or given up a channel or its former figures, after `revision`. */
  hasLeftSince(stationId: string, revision: number): boolean {
    return (this.departures.get(stationId) ?? 0) > revision;
  }

  /** The stations that hold a channel and have claimed this call name. */
  stationsCalled(callName: string): string[] {
    const key = looseKey(callName);
    return [...this.callNames].flatMap(([stationId, name]) => (name === key ? stationId : []));
  }

  holdsDisplacedBy(stationId: string): Hold[] {
    return this.displacers.has(stationId) ? this.holds.filter(({ displacedBy }) => displacedBy === stationId) : [];
  }

  holdsOf(stationId: string): readonly Hold[] {
    return this.holdsByStation.get(stationId) ?? [];
  }

  stationsWithId(stationId: string): Station[] {
    const incumbent = this.incumbents.get(stationId);
    return incumbent ? [incumbent.station] : this.holdsOf(stationId).map(({ station }) => station);
  }

  /** The incumbents that entered or changed after `revision`, be they adopted since. */
  incumbentsAfter(revision: number): Station[] {
    if (this.lastRegistration <= revision) return [];
    return this.arrivals.filter(({ since }) => since > revision).map(({ station }) => station);
  }

  /** Whether registering `station` would bring a new incumbent, or change more of one than its names. */
  isNews(station: Station): boolean {
    const before = this.incumbents.get(station.id) ?? this.adoptions.get(station.id);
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
        this.listedRadars = undefined;
        return;
      case 'IncumbentRetired':
        this.incumbents.delete(data.stationId);
        this.departures.set(data.stationId, revision);
        this.listedRadars = undefined;
        return;
      case 'IncumbentsAdopted':
        for (const adoption of data.adoptions) this.adopt({ ...adoption, by: data.by, at: data.at });
        return;
      case 'ChannelHeld':
        return this.hold(data);
      case 'HoldConfirmed':
        if (data.callName) this.callNames.set(data.stationId, looseKey(data.callName));
        return this.changeHolds(data.stationId, (holds) =>
          holds.map((hold) => (hold.id === data.holdId ? { ...hold, isConfirmed: true } : hold)),
        );
      case 'HoldReleased':
        this.departures.set(data.stationId, revision);
        return this.changeHolds(data.stationId, (holds) => holds.filter(({ id }) => id !== data.holdId));
      case 'HolderRenamed':
        return this.changeHolds(data.stationId, (holds) =>
          holds.map(({ station, ...hold }) => {
            const site = hold.id === data.site?.holdId ? { ...station.site, name: data.site.name } : station.site;
            return { ...hold, station: { ...station, site, licensee: data.licensee } };
          }),
        );
    }
  }

  private register(station: Station): void {
    const { revision } = this;
    const before = this.incumbents.get(station.id);
    const since = this.isNews(station) ? revision : before!.since;
    const tunedSince = before && tuningOf(before.station) === tuningOf(station) ? before.tunedSince : revision;
    if (before && since === revision) this.departures.set(station.id, revision);
    this.incumbents.set(station.id, { station, revision, since, tunedSince });
  }

  /** Nothing changes on the air, so the station has not left and nobody is screened again. */
  private adopt(adoption: Adoption & Pick<Adopted, 'by' | 'at'>): void {
    const { stationId, assignment, paper } = adoption;
    const { revision } = this;
    const { station, since } = this.incumbents.get(stationId)!;
    const holdId = derivedId('adoption', stationId);
    const site = { ...station.site, prefecture: paper.prefecture, municipality: paper.municipality };
    this.incumbents.delete(stationId);
    this.adoptions.set(stationId, { ...adoption, station, since, revision, holdId });
    this.paperNumbers.set(looseKey(paper.licenceNumber), stationId);
    this.callNames.set(stationId, looseKey(paper.callName));
    this.holdsByStation.set(stationId, [
      {
        id: holdId,
        applicationId: stationId,
        madeForRevision: 0,
        station: { ...station, site, channel: assignment.channel, coordinations: [] },
        since: revision,
        // It was on the air before anybody applied here.
        seniority: { since: 0, site },
        isConfirmed: true,
        isAdopted: true,
      },
    ]);
  }

  private hold({ holdId, displaces, ...hold }: Extract<BandEvent, { type: 'ChannelHeld' }>['data']): void {
    const { id, channel, site } = hold.station;
    const earlier = this.holdsOf(id).find(
      (own) => own.station.channel === channel && isSamePlace(own, site) && !own.displacedBy,
    );
    const seniority = earlier?.seniority ?? { since: this.revision, site };
    this.changeHolds(id, (holds) => [...holds, { ...hold, id: holdId, since: this.revision, seniority }]);
    if (!displaces) return;
    this.displacers.add(id);
    for (const { id: displaced, station } of this.holds.filter((other) => displaces.includes(other.id))) {
      this.changeHolds(station.id, (holds) =>
        holds.map((own) => (own.id === displaced ? { ...own, displacedBy: id } : own)),
      );
    }
  }

  private changeHolds(stationId: string, change: (holds: readonly Hold[]) => Hold[]): void {
    const holds = change(this.holdsOf(stationId));
    if (holds.length > 0) return void this.holdsByStation.set(stationId, holds);
    this.holdsByStation.delete(stationId);
    this.callNames.delete(stationId);
  }
}

function withoutNames(station: Station): Station {
  return { ...station, licensee: '', site: { ...station.site, name: '', prefecture: '', municipality: '' } };
}
