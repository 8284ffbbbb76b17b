import type { EmissionType, Mask } from './station.js';

/** Text for examiners and applicants. */
export interface Bilingual {
  ja: string;
  en: string;
}

export interface Candidate {
  channel: number;
  /** P0N below the centre and Q0N above it. */
  swapped: boolean;
}

export interface Assignment extends Candidate {
  carriers: { type: EmissionType; frequencyMhz: number }[];
}

export type Outcome = 'met' | 'not_met' | 'not_applicable' | 'needs_review';

export interface CriterionResult {
  id: string;
  clause: string;
  outcome: Outcome;
  message: Bilingual;
  evidence: Record<string, unknown>;
}

export interface CandidateResult extends Candidate {
  usable: boolean;
  /** Leaves out coordinated links; null when none is under 20 dB. */
  worstMarginDb: number | null;
  /** Station ids, worst first. */
  blockedBy: string[];
  /** How many more stations block it than `blockedBy` lists. */
  blockedByOmitted?: number;
}

/** One direction between two stations, term by term as in clause (エ). */
export interface Link {
  stationId: string;
  direction: 'outgoing' | 'incoming';
  coordinated: boolean;
  /** The terrain contradicts the ground height of an end, so the losses are the least that either height gives. */
  groundInDoubt?: boolean;
  terrain: 'full' | 'partial' | 'none';
  distanceKm: number;
  transmitPowerDbm: number;
  freeSpaceLossDb: number;
  shieldingLossDb: number;
  feederLossDb: number;
  detuningDb: number;
  transmitGainDbi: number;
  receiveGainDbi: number;
  receivedDbm: number;
  limitDbm: number;
  marginDb: number;
}

/** Everything that the law and the physics say about one application against one state of the band. */
export interface ScreeningResult {
  /** The version of the rule book applied, readings included. */
  ruleBook: string;
  /** The first usable candidate, whether or not the other criteria are met. */
  assignment: Assignment | null;
  criteria: CriterionResult[];
  candidates: CandidateResult[];
  /** The candidate that `links` describes: the assigned one, else the best. */
  linksOf: Candidate;
  /** Those with under 20 dB of margin, worst first. */
  links: Link[];
  /** How many more such links there are than `links` lists. */
  linksOmitted: number;
  /** Null when there is an assignment. */
  remedies: Remedies | null;
}

/** Another station, and its worst link with the applicant. */
export interface Party {
  stationId: string;
  siteName: string;
  licensee: string;
  direction: Link['direction'];
  marginDb: number;
}

/** Each remedy clears its candidate by itself. One is null where no possible value would. */
export interface Remedies {
  /** The sets of stations that are fewest to coordinate with. */
  coordination: CoordinationRemedy[];
  power: PowerRemedy | null;
  mask: MaskRemedy | null;
  sideLobe: SideLobeRemedy | null;
}

export interface Remedy {
  /** The first candidate that it makes usable. */
  candidate: Candidate;
  message: Bilingual;
  /** The 1 mm/h criterion once it is applied, with the weakest single-pulse signal-to-noise ratio. */
  sensitivity: { outcome: Outcome; snrDb: number };
}

export interface CoordinationRemedy extends Remedy {
  /** Every channel that these coordinations would open. */
  channels: number[];
  /** Worst first. */
  stations: Party[];
  stationsOmitted: number;
}

export interface PowerRemedy extends Remedy {
  /** No emission's `peakPowerW` may be greater. */
  maxPowerW: number;
}

export interface MaskRemedy extends Remedy {
  mask: Mask;
}

export interface SideLobeRemedy extends Remedy {
  gainBeyond15DegDbi: number;
}
