// The published types repeat the service's own on purpose: a change inside must not change what consumers get.

/**
 * A day in Japan.
 * @format date
 */
export type PublishedDay = string;

export type PublishedEmissionType = 'Q0N' | 'P0N';

export interface PublishedAssignment {
  channel: number;
  /** P0N below the centre and Q0N above it. */
  swapped: boolean;
  carriers: { type: PublishedEmissionType; frequencyMhz: number }[];
}

/** JGD2011 degrees. */
export interface PublishedSite {
  prefecture?: string;
  municipality?: string;
  latitude: number;
  longitude: number;
  groundElevationM: number;
  antennaHeightM: number;
}

export interface PublishedRestriction {
  limitsHours: boolean;
  /** The emissions that may still be used. */
  emissionTypes?: PublishedEmissionType[];
  maxPowerW?: number;
  /** Its last day; until lifted when left out. */
  until?: PublishedDay;
}

/** A station that holds frequencies in the band, with all that a link budget needs. */
export interface PublishedStation {
  stationId: string;
  origin: 'incumbent' | 'granted';
  class: 'high_performance' | 'general_purpose' | 'other';
  status: 'in_service' | 'provisional' | 'licensed' | 'suspended';
  /** Null for an individual, and for an incumbent whose licensee may be one. */
  licensee: string | null;
  site: PublishedSite;
  centreFrequencyMhz: number;
  emissions: {
    type: PublishedEmissionType;
    frequencyMhz: number;
    peakPowerW: number;
    spectrum?: { offsetMhz: number; attenuationDb: number }[];
  }[];
  antenna: { gainDbi: number; gainBeyond15DegDbi: number; transmitLossDb: number; receiveLossDb: number };
  /** The rule book's reference mask applies when this is left out. */
  mask?: { adjacentDb: number; alternateDb: number };
  /** Class `high_performance` only. */
  observationRadiusKm?: number;
  /** Class `other` only. */
  interferenceLimitDbm?: number;
  /** Class `other` only. */
  receiveBandwidthMhz?: number;
  /** Null for an incumbent. */
  assignment: PublishedAssignment | null;
  /** 注1, 注2, and 附款1, 附款2, … for an examiner's own. */
  conditionCodes: string[];
  licenceNumber?: string;
  expiresOn?: PublishedDay;
  /** Its term has ended and its renewal is undecided. It may not operate, so its status is `suspended`. */
  awaitingRenewal?: boolean;
  /** The notes under which a case is open against it. */
  openCaseNotes?: string[];
  emissionStopped: boolean;
  restrictions: PublishedRestriction[];
  /** A permitted change that awaits inspection. It is protected too. */
  permittedChange?: { site: PublishedSite; assignment: PublishedAssignment };
}
