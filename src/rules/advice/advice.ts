import type { Mechanism } from '../../radio/p452/loss.js';
import type { Bilingual, Candidate, Link } from '../screening-result.js';
import type { AdviceAssumptions } from './assumptions.js';

/** The risk under 注1 on one candidate. It is no part of the criteria, and changes no outcome. */
export interface Advice extends Candidate {
  /** Says that this is no part of the criteria. */
  notice: Bilingual;
  assumptions: AdviceAssumptions;
  /** Worst first, by `p01`. Those over unknown terrain have no figure, and come last. */
  links: AdvisedLink[];
  /** Worst first. */
  aggregate: SummedInterference[];
  /** Null when no candidate is usable, or the terrain is unknown towards every radar in reach. */
  safest: SafestCandidate | null;
}

/** From the applicant to one high-performance radar. */
export interface AdvisedLink {
  stationId: string;
  siteName: string;
  distanceKm: number;
  /** A coordination waives clause (エ), but not 注1. */
  coordinated: boolean;
  limitDbm: number;
  /** Pr' by the rule's own method. */
  ruleDbm: number;
  terrain: Link['terrain'];
  /** The power exceeded for 50, 10, 1 and 0.1 % of the time. Null over unknown terrain. */
  receivedDbm: { p50: number; p10: number; p1: number; p01: number } | null;
  /** From 0.001 to 50, which stands for half of the time or more. Null under that, and over unknown terrain. */
  percentOfTimeOver: number | null;
  /** What carries most of the power at `percentOfTimeOver`, or else at 0.1 %. Null over unknown terrain. */
  mechanism: Mechanism | null;
  /** The power from 0.001 to 50 % of the time, to draw. Empty over unknown terrain. */
  curve: { percentOfTime: number; receivedDbm: number }[];
  message: Bilingual;
}

/** The power sum at one high-performance radar, by the rule's own method. An upper bound: pulses rarely coincide. */
export interface SummedInterference {
  stationId: string;
  siteName: string;
  limitDbm: number;
  /** Null when no other general-purpose station holds a frequency. */
  withoutDbm: number | null;
  withDbm: number;
  /** How many general-purpose stations are in the sum, besides the applicant. */
  stations: number;
}

export interface SafestCandidate extends Candidate {
  /** At 1 % of the time, over the paths whose terrain is known. Null when no radar is in reach. */
  worstMarginDb: number | null;
}
