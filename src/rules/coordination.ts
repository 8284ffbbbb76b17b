import type { Particulars } from './particulars.js';
import type { BoundCoordination, Coordination, Station } from './station.js';

/** A station under assumed figures. Its coordinations are still those of the station as declared. */
export interface AssumedStation extends Station {
  declaredFootprint: string;
}

/** What a consent was given to: the site, the powers and the antenna. The figures stand in it, so none can collide. */
export function footprintOf(subject: Particulars | Station | AssumedStation): string {
  if ('declaredFootprint' in subject) return subject.declaredFootprint;
  const { site, antenna } = subject;
  const { emissions } = 'transmitter' in subject ? subject.transmitter : subject;
  return [
    [site.latitude, site.longitude, site.groundElevationM, site.antennaHeightM],
    emissions.map(({ type, peakPowerW }) => `${type}:${peakPowerW}`).sort(),
    [antenna.gainDbi, antenna.gainBeyond15DegDbi, antenna.transmitLossDb, antenna.receiveLossDb],
  ].join('/');
}

/** Where a station listens and sends. Retuning can cost 60 dB, so an incumbent's consent is to this too. */
export function tuningOf({ class: stationClass, centreFrequencyMhz, emissions, receiveBandwidthMhz }: Station): string {
  const carriers = emissions.map(({ frequencyMhz }) => frequencyMhz).sort();
  return [stationClass, centreFrequencyMhz, carriers, receiveBandwidthMhz].join('/');
}

/** `theirs` is the station that the coordination names: once, or twice while it is changing its site. */
export function bindCoordination(
  { stationId, channels, reference }: Coordination,
  particulars: Particulars,
  theirs: readonly Station[],
): BoundCoordination {
  const named = theirs.filter(({ id }) => id === stationId);
  const incumbent = named.find(({ channel }) => channel === undefined);
  return {
    stationId,
    ...(channels && { channels }),
    reference,
    ownFootprint: footprintOf(particulars),
    theirFootprints: [...new Set(named.map(footprintOf))],
    theirChannels: [...new Set(named.flatMap(({ channel }) => channel ?? []))],
    ...(incumbent && { theirTuning: tuningOf(incumbent) }),
  };
}

export const stillBinds = (coordination: BoundCoordination, filer: Particulars | Station, named: Station): boolean =>
  coordination.stationId === named.id &&
  coordination.ownFootprint === footprintOf(filer) &&
  coordination.theirFootprints.includes(footprintOf(named)) &&
  (coordination.theirTuning === undefined || coordination.theirTuning === tuningOf(named));

const covers = ({ channels }: Coordination, channel: number | undefined): boolean =>
  !channels || (channel !== undefined && channels.includes(channel));

/**
 * The proviso of clause (エ): the coordination, filed by either of the two, that waives both directions between `own`
 * on its channel and `other`. The other's consent reaches only the channels that the two had before them.
 */
export function waiverBetween(own: Station, other: Station): BoundCoordination | undefined {
  const { channel } = own;
  return (
    own.coordinations?.find((filed) => stillBinds(filed, own, other) && covers(filed, channel)) ??
    other.coordinations?.find(
      (filed) =>
        stillBinds(filed, other, own) &&
        covers(filed, other.channel) &&
        // A consent to an incumbent's very frequencies outlasts its adoption, which gives them a channel's number.
        (channel === undefined ||
          filed.theirTuning !== undefined ||
          covers(filed, channel) ||
          filed.theirChannels.includes(channel)),
    )
  );
}

export function isTolerated(own: Station, { neighbour }: { neighbour: { radio: { station: Station } } }): boolean {
  return waiverBetween(own, neighbour.radio.station)?.tolerated === true;
}
