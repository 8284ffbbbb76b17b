import type { BoundCoordination, Station } from '../rules/station.js';

// A stored consent names the figures that it was given for. These two write a station's figures in that stored form.

function figuresOf({ site, emissions, antenna }: Station): string {
  const place = `${site.latitude},${site.longitude},${site.groundElevationM},${site.antennaHeightM}`;
  const powers = emissions.map(({ type, peakPowerW }) => `${type}:${peakPowerW}`).sort();
  const { gainDbi, gainBeyond15DegDbi, transmitLossDb, receiveLossDb } = antenna;
  return `${place}/${powers.join()}/${gainDbi},${gainBeyond15DegDbi},${transmitLossDb},${receiveLossDb}`;
}

export function frequenciesOf(station: Station): string {
  const carriers = station.emissions.map(({ frequencyMhz }) => frequencyMhz).sort();
  return `${station.class}/${station.centreFrequencyMhz}/${carriers.join()}/${station.receiveBandwidthMhz ?? ''}`;
}

/** What `filer` has on record about `named` that speaks of both as they are now. */
export function waiversFiledBy(filer: Station, named: Station): BoundCoordination[] {
  return (filer.coordinations ?? []).filter(
    (filed) =>
      filed.stationId === named.id &&
      filed.ownFootprint === figuresOf(filer) &&
      filed.theirFootprints.includes(figuresOf(named)) &&
      (filed.theirTuning ?? frequenciesOf(named)) === frequenciesOf(named) &&
      (filed.channels?.includes(filer.channel!) ?? true),
  );
}

/** Whether `station` may take its channel in spite of `other`: a consent belongs to the pair. */
export function isWaived(station: Station, other: Station): boolean {
  const reachesChannel = ({ channels, theirChannels, theirTuning }: BoundCoordination): boolean =>
    !channels || theirTuning !== undefined || [...channels, ...theirChannels].includes(station.channel!);
  return waiversFiledBy(station, other).length > 0 || waiversFiledBy(other, station).some(reachesChannel);
}
