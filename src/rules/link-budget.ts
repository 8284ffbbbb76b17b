import type { Way } from '../radio/least-path.js';
import { dbmOf, frequencyLossDb } from '../radio/units.js';
import { atLeast } from './limits.js';
import type { RuleBook } from './rule-book.js';
import type { Link } from './screening-result.js';
import type { SpectrumPoint, Station } from './station.js';

/** A station with its terms of clause (エ) worked out, since each enters thousands of links. */
export interface Radio {
  station: Station;
  /** Empty for class `other`, which is only ever a victim. */
  carriers: Carrier[];
  centreMhz: number;
  adjacentDb: number;
  alternateDb: number;
  transmitLossDb: number;
  transmitGainDbi: number;
  /** The middle of each band that it listens to, and how far those reach to either side. */
  receivesMhz: number[];
  halfBandMhz: number;
  receiveLossDb: number;
  receiveGainDbi: number;
  limitDbm: number;
  /** Nothing that it sends or listens to is further from `centreMhz`. */
  spanMhz: number;
}

interface Carrier {
  frequencyMhz: number;
  powerDbm: number;
  frequencyLossDb: number;
  spectrum: SpectrumPoint[] | undefined;
}

export function radioOf(station: Station, ruleBook: RuleBook): Radio {
  const { antenna, emissions, mask = ruleBook.equipment.mask } = station;
  const isRadar = station.class !== 'other';
  const limitDbm =
    station.class === 'other' ? station.interferenceLimitDbm : ruleBook.interference.limitDbm[station.class];
  if (limitDbm === undefined) throw new RangeError(`Station ${station.id} states no interferenceLimitDbm`);
  const receivesMhz = isRadar ? emissions.map(({ frequencyMhz }) => frequencyMhz) : [station.centreFrequencyMhz];
  const halfBandMhz = isRadar ? 0 : (station.receiveBandwidthMhz ?? 0) / 2;
  return {
    station,
    carriers: (isRadar ? emissions : []).map(({ frequencyMhz, peakPowerW, spectrum }) => ({
      frequencyMhz,
      powerDbm: dbmOf(peakPowerW),
      frequencyLossDb: frequencyLossDb(frequencyMhz),
      spectrum,
    })),
    centreMhz: station.centreFrequencyMhz,
    adjacentDb: mask.adjacentDb,
    alternateDb: mask.alternateDb,
    transmitLossDb: antenna.transmitLossDb,
    transmitGainDbi: antenna.gainBeyond15DegDbi,
    receivesMhz,
    halfBandMhz,
    receiveLossDb: antenna.receiveLossDb,
    receiveGainDbi: station.class === 'general_purpose' ? antenna.gainBeyond15DegDbi : antenna.gainDbi,
    limitDbm,
    spanMhz: halfBandMhz + Math.max(...receivesMhz.map((mhz) => Math.abs(mhz - station.centreFrequencyMhz))),
  };
}

/** Le' for one carrier: the least over the victim's bands of the greater of the mask and the measured spectrum. */
function detuningDb(from: Radio, carrier: Carrier, to: Radio, { interference, readings }: RuleBook): number {
  const originMhz = readings.maskOrigin === 'channel' ? from.centreMhz : carrier.frequencyMhz;
  let leastDb = Infinity;
  for (const victimMhz of to.receivesMhz) {
    const fromOriginMhz = Math.abs(victimMhz - originMhz) - to.halfBandMhz;
    let lossDb = 0;
    if (atLeast(fromOriginMhz, interference.alternateFromMhz)) lossDb = from.alternateDb;
    else if (atLeast(fromOriginMhz, interference.adjacentFromMhz)) lossDb = from.adjacentDb;
    if (carrier.spectrum) {
      const fromCarrierMhz = Math.abs(victimMhz - carrier.frequencyMhz) - to.halfBandMhz;
      for (const { offsetMhz, attenuationDb } of carrier.spectrum) {
        if (atLeast(fromCarrierMhz, offsetMhz)) lossDb = Math.max(lossDb, attenuationDb);
      }
    }
    leastDb = Math.min(leastDb, lossDb);
  }
  return leastDb;
}

/** A floor of Le' for both directions, from the masks and the least offset that any two of their frequencies can have. */
export function leastDetuningDb(a: Radio, b: Radio, { interference, readings }: RuleBook): number {
  const spansMhz = readings.maskOrigin === 'channel' ? Math.max(a.spanMhz, b.spanMhz) : a.spanMhz + b.spanMhz;
  const offsetMhz = Math.abs(a.centreMhz - b.centreMhz) - spansMhz;
  if (offsetMhz < interference.adjacentFromMhz) return 0;
  const alternateDb = Math.min(a.alternateDb, b.alternateDb);
  return offsetMhz < interference.alternateFromMhz ? Math.min(alternateDb, a.adjacentDb, b.adjacentDb) : alternateDb;
}

const strengthDb = (from: Radio, carrier: Carrier, to: Radio, ruleBook: RuleBook): number =>
  carrier.powerDbm - carrier.frequencyLossDb - detuningDb(from, carrier, to, ruleBook);

/** The range loss and shielding together that would leave the link exactly at its limit. */
export function neededLossDb(from: Radio, to: Radio, ruleBook: RuleBook): number {
  let strongestDb = -Infinity;
  for (const carrier of from.carriers) strongestDb = Math.max(strongestDb, strengthDb(from, carrier, to, ruleBook));
  return strongestDb + from.transmitGainDbi - from.transmitLossDb + to.receiveGainDbi - to.receiveLossDb - to.limitDbm;
}

export type Budget = Omit<Link, 'stationId' | 'direction' | 'coordinated' | 'groundInDoubt'>;

/** Pr' = Pt' − (Lp' + Lf' + Le') + (GAtθ + GAr), for the worst pair of an emission and a victim's carrier. */
export function budgetOf(from: Radio, to: Radio, path: Way, ruleBook: RuleBook): Budget {
  const carrier = from.carriers.reduce((worst, next) =>
    strengthDb(from, next, to, ruleBook) > strengthDb(from, worst, to, ruleBook) ? next : worst,
  );
  const { lossDb: shieldingLossDb, terrain } = path.shielding();
  const freeSpaceLossDb = path.rangeLossDb + carrier.frequencyLossDb;
  const feederLossDb = from.transmitLossDb + to.receiveLossDb;
  const detunedDb = detuningDb(from, carrier, to, ruleBook);
  const receivedDbm =
    carrier.powerDbm -
    (freeSpaceLossDb + shieldingLossDb + feederLossDb + detunedDb) +
    (from.transmitGainDbi + to.receiveGainDbi);
  return {
    terrain,
    distanceKm: path.distanceKm,
    transmitPowerDbm: carrier.powerDbm,
    freeSpaceLossDb,
    shieldingLossDb,
    feederLossDb,
    detuningDb: detunedDb,
    transmitGainDbi: from.transmitGainDbi,
    receiveGainDbi: to.receiveGainDbi,
    receivedDbm,
    limitDbm: to.limitDbm,
    marginDb: to.limitDbm - receivedDbm,
  };
}
