export const STATION_CLASSES = ['high_performance', 'general_purpose', 'other'] as const;
export const EMISSION_TYPES = ['Q0N', 'P0N'] as const;

export type StationClass = (typeof STATION_CLASSES)[number];
export type EmissionType = (typeof EMISSION_TYPES)[number];

/** Anything that holds a frequency in the band, as the interference rule sees it. Never mutated. */
export interface Station {
  id: string;
  class: StationClass;
  licensee: string;
  site: Site;
  centreFrequencyMhz: number;
  /** Empty only for class `other`, which is never an interferer. */
  emissions: Emission[];
  antenna: LinkAntenna;
  /** The rule book's reference mask applies when this is left out. */
  mask?: Mask;
  /** Class `high_performance` only. */
  observationRadiusKm?: number;
  /** Class `other` only. */
  interferenceLimitDbm?: number;
  /** Class `other` only: the width of the band around `centreFrequencyMhz` that it receives. */
  receiveBandwidthMhz?: number;
  /** Only on stations that were assigned a channel here. */
  channel?: number;
  /** Only on stations that were assigned a channel here. */
  coordinations?: BoundCoordination[];
}

export interface Site {
  name: string;
  prefecture?: string;
  municipality?: string;
  latitude: number;
  longitude: number;
  groundElevationM: number;
  antennaHeightM: number;
}

export interface Emission {
  type: EmissionType;
  frequencyMhz: number;
  peakPowerW: number;
  spectrum?: SpectrumPoint[];
}

/** A measured attenuation from `offsetMhz` off the emission's own carrier. */
export interface SpectrumPoint {
  offsetMhz: number;
  attenuationDb: number;
}

export interface Mask {
  adjacentDb: number;
  alternateDb: number;
}

export interface LinkAntenna {
  gainDbi: number;
  gainBeyond15DegDbi: number;
  transmitLossDb: number;
  receiveLossDb: number;
}

/** The consent (調整) of another station's licensee. */
export interface Coordination {
  stationId: string;
  /** The filing station's channels that the consent covers; all when left out. */
  channels?: number[];
  reference: string;
}

/** A coordination tied to both stations as they stood when it was filed, so that it lapses when either changes. */
export interface BoundCoordination extends Coordination {
  /** The filing station's site, power and antenna. */
  ownFootprint: string;
  /** The other station's; two while it is protected at both an old and a new site. */
  theirFootprints: string[];
  /** The channels that the other station held, if it was assigned any here. */
  theirChannels: number[];
  /** An incumbent's frequencies, which it can change without asking anybody here. */
  theirTuning?: string;
  /** Nobody consented: the link is over its limit already, and a change that does not worsen it keeps its channel. */
  tolerated?: true;
}
