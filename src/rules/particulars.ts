import type { Coordination, EmissionType, LinkAntenna, Mask, Site, SpectrumPoint } from './station.js';

export const APPLICANT_KINDS = [
  'company',
  'individual',
  'other_body',
  'national_government',
  'local_government',
] as const;
export const POLARISATIONS = ['horizontal', 'vertical', 'dual'] as const;
export const PROVISIONS = ['provided', 'equivalent', 'none'] as const;
export const SWITCHOVERS = ['automatic', 'remote', 'none'] as const;

export type Provision = (typeof PROVISIONS)[number];

/**
 * What an applicant declares (申請事項), normalised: JGD2011 degrees to six decimals, emission types with a zero.
 * A licence adopted from paper is the one exception to what is required here. Until a change declares its equipment, it
 * has no `receiver`, `operation` or `csProtection`, and of `transmitter` and `antenna` only what its register entry has.
 */
export interface Particulars {
  applicant: Applicant;
  purpose: string;
  communicationMatter: string;
  site: ApplicationSite;
  transmitter: Transmitter;
  antenna: Antenna;
  receiver: Receiver;
  operation: Operation;
  csProtection: CsProtection;
  coordinations: Coordination[];
}

export interface Applicant {
  name: string;
  kind: (typeof APPLICANT_KINDS)[number];
  /** 法人番号. An individual has none. */
  corporateNumber?: string;
  address: string;
  observesWeatherAsBusiness: boolean;
  disqualified: boolean;
  /** 電波法5条1項4号, for a body. The shares run from 0 to 1. */
  foreignRepresentative?: boolean;
  foreignOfficersShare?: number;
  foreignVotingShare?: number;
}

export interface ApplicationSite extends Site {
  prefecture: string;
  municipality: string;
  /** From the antenna to the nearest place that people use. */
  nearestPublicAccessM?: number;
}

export interface Transmitter {
  polarisation: (typeof POLARISATIONS)[number];
  solidState: boolean;
  sectorBlanking: boolean;
  prfHz: number;
  mask: Mask;
  emissions: DeclaredEmission[];
  frequencyTolerancePpm?: number;
  /** Under the mean power. */
  outOfBandDb?: number;
  /** Under the peak power. */
  spuriousDb?: number;
}

export interface DeclaredEmission {
  type: EmissionType;
  /** Both polarisations together. */
  peakPowerW: number;
  /** Dual polarisation only; half of `peakPowerW` when left out. */
  maxPowerPerPolarisationW?: number;
  pulseWidthUs: number;
  occupiedBandwidthMhz?: number;
  spectrum?: SpectrumPoint[];
}

export interface Antenna extends LinkAntenna {
  gainAt3DegDbi: number;
  beamwidthDeg: number;
  crossPolarDiscriminationDb: number;
}

export interface Receiver {
  noiseBandwidthMhz: number;
  noiseFigureDb: number;
  sharesAntenna: boolean;
  rangeResolutionM: number;
  emissionNw?: number;
  rejection: {
    polarIsolatedPoint: Provision;
    pulseAveraging: Provision;
    /** Stated whenever `pulseAveraging` is `provided`. */
    averagedPulses?: number;
    threePulseIsolatedPoint: Provision;
  };
}

export interface Operation {
  faultAlert: boolean;
  unmanned: boolean;
  operatorArrivalHours: number;
  switchover: (typeof SWITCHOVERS)[number];
  restrictedAccess: boolean;
  remoteControlled: boolean;
  controlLine: boolean;
}

export interface CsProtection {
  areaChecked: boolean;
  coordinationDocuments: string[];
  powerLimitAvailable: boolean;
}
