import { floorsByGap, leastLossDb } from '../radio/horizon.js';
import { Path } from '../radio/path.js';
import { terminalOf, type Terminal } from '../radio/terminal.js';
import type { Terrain } from '../radio/terrain.js';
import { dbmOf, frequencyLossDb } from '../radio/units.js';
import type { RuleBook } from '../rules/rule-book.js';
import type { Emission, Site, Station } from '../rules/station.js';

// Clause (エ), written a second time. It takes the path loss and the rule book's figures, and nothing from src/rules' budget.

/** Two sums of the same terms differ by less than this, and so do two offsets that are typed alike. */
const ROUNDING = 1e-6;

export const isOver = (marginDb: number): boolean => marginDb < -ROUNDING;

/** A margin above this is not worked out, and is given as Infinity. */
const AMPLE_DB = 1;

export class Links {
  private readonly masts = new WeakMap<Site, Terminal[]>();

  constructor(
    private readonly terrain: Terrain,
    readonly ruleBook: RuleBook,
  ) {}

  /** How far under `victim`'s limit the emissions of `source` arrive. */
  marginDb(source: Station, victim: Station): number {
    const neededDb = this.neededLossDb(source, victim);
    const paths = this.mastsAt(source.site).flatMap((from) =>
      this.mastsAt(victim.site).map((to) => new Path(from, to, this.terrain, this.ruleBook.propagation)),
    );
    const rangeDb = Math.min(...paths.map((path) => path.rangeLossDb));
    if (paths.every((path) => path.provenToExceed(neededDb - rangeDb + AMPLE_DB))) return Infinity;
    return rangeDb + Math.min(...paths.map((path) => path.shielding().lossDb)) - neededDb;
  }

  /** Of the two directions. */
  worstDb(a: Station, b: Station): number {
    return Math.min(this.marginDb(a, b), this.marginDb(b, a));
  }

  /** Gives a search of `items` for those that the earth's curve alone does not clear of a station, on any frequency. */
  reach<Item extends { station: Station }>(items: readonly Item[]): (own: Station) => Item[] {
    const floorsDb = floorsByGap(this.ruleBook.propagation);
    const endOf = (station: Station): { mast: Terminal; sendsDb: number; hearsDb: number } => ({
      mast: this.mastsAt(station.site).reduce((a, b) => (b.altitudeM > a.altitudeM ? b : a)),
      sendsDb: Math.max(...station.emissions.map((emission) => sendsDb(station, emission))),
      hearsDb: this.hearsDb(station),
    });
    const ends = items.map(({ station }) => endOf(station));
    return (station) => {
      const own = endOf(station);
      return items.filter((item, index) => {
        const { mast, sendsDb, hearsDb } = ends[index];
        const neededDb = Math.max(own.sendsDb + hearsDb, sendsDb + own.hearsDb);
        return leastLossDb(own.mast, mast, floorsDb) <= neededDb && item.station.id !== station.id;
      });
    };
  }

  /** The station with no credit for a mask, a spectrum or side lobes better than the reference. */
  atReference(station: Station): Station {
    const { equipment, interference } = this.ruleBook;
    const { antenna, mask = equipment.mask } = station;
    const sideLobeDbi = Math.max(antenna.gainBeyond15DegDbi, antenna.gainDbi - interference.referenceSideLobeDb);
    return {
      ...station,
      emissions: station.emissions.map((emission) => ({ ...emission, spectrum: [] })),
      antenna: { ...antenna, gainBeyond15DegDbi: sideLobeDbi },
      mask: {
        adjacentDb: Math.min(mask.adjacentDb, equipment.mask.adjacentDb),
        alternateDb: Math.min(mask.alternateDb, equipment.mask.alternateDb),
      },
    };
  }

  private neededLossDb(source: Station, victim: Station): number {
    if (source.class === 'other') return -Infinity;
    const listensMhz =
      victim.class === 'other' ? [victim.centreFrequencyMhz] : victim.emissions.map((each) => each.frequencyMhz);
    const halfBandMhz = (victim.receiveBandwidthMhz ?? 0) / 2;
    let strongestDb = -Infinity;
    for (const emission of source.emissions) {
      for (const mhz of listensMhz) {
        const arrivesDb = sendsDb(source, emission) - this.detuningDb(source, emission, mhz, halfBandMhz);
        strongestDb = Math.max(strongestDb, arrivesDb);
      }
    }
    return strongestDb + this.hearsDb(victim);
  }

  private detuningDb(source: Station, emission: Emission, victimMhz: number, halfBandMhz: number): number {
    const { interference, equipment, readings } = this.ruleBook;
    const { mask = equipment.mask } = source;
    const offsetFrom = (mhz: number): number => Math.max(0, Math.abs(victimMhz - mhz) - halfBandMhz) + ROUNDING;
    const offsetMhz = offsetFrom(readings.maskOrigin === 'channel' ? source.centreFrequencyMhz : emission.frequencyMhz);
    const beyondDb = offsetMhz >= interference.alternateFromMhz ? mask.alternateDb : mask.adjacentDb;
    const reached = emission.spectrum?.filter((point) => point.offsetMhz <= offsetFrom(emission.frequencyMhz)) ?? [];
    return Math.max(
      offsetMhz >= interference.adjacentFromMhz ? beyondDb : 0,
      ...reached.map((point) => point.attenuationDb),
    );
  }

  private hearsDb({ class: sort, antenna, interferenceLimitDbm }: Station): number {
    const gainDbi = sort === 'general_purpose' ? antenna.gainBeyond15DegDbi : antenna.gainDbi;
    const limitDbm = sort === 'other' ? interferenceLimitDbm! : this.ruleBook.interference.limitDbm[sort];
    return gainDbi - antenna.receiveLossDb - limitDbm;
  }

  /** Invariant 9: a mast whose ground the terrain contradicts stands at both heights, and the lesser loss counts. */
  private mastsAt(site: Site): Terminal[] {
    if (!this.masts.has(site)) {
      const { edition, propagation, site: limits } = this.ruleBook;
      const { withinKm, underLowestM, overHighestM } = limits.elevation;
      const { latitude, longitude, groundElevationM: typedM } = site;
      const around = edition > 1 ? this.terrain.rangeWithin(latitude, longitude, withinKm) : undefined;
      const offM = around
        ? Math.max(around.lowestM - underLowestM - typedM, typedM - around.highestM - overHighestM)
        : 0;
      const groundsM = offM > ROUNDING ? [typedM, this.terrain.heightM(latitude, longitude)] : [typedM];
      this.masts.set(
        site,
        groundsM
          .filter(Number.isFinite)
          .map((groundElevationM) => terminalOf({ ...site, groundElevationM }, propagation)),
      );
    }
    return this.masts.get(site)!;
  }
}

function sendsDb({ antenna }: Station, { peakPowerW, frequencyMhz }: Emission): number {
  return dbmOf(peakPowerW) - frequencyLossDb(frequencyMhz) + antenna.gainBeyond15DegDbi - antenna.transmitLossDb;
}
