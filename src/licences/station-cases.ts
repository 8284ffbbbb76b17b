import type { Bilingual } from '../rules/screening-result.js';
import type { Restriction } from './licence.js';

export interface OpenCase {
  id: string;
  note: '注1' | '注2';
  /** In a 注1 case. */
  radarId?: string;
}

/** What closed a case, and still binds the station. */
export interface MeasureInForce {
  caseId: string;
  note: '注1' | '注2';
  measure: string;
  title: Bilingual;
  maxPowerW?: number;
}

export interface CaseStanding {
  openCases: OpenCase[];
  measures: MeasureInForce[];
}

/** What a licence must know of the cases against its station. The cases feature provides it. */
export abstract class StationCases {
  /** `restrictionIds` are those in force: a power limit that was lifted no longer is. */
  abstract standingOf(stationId: string, restrictionIds: string[]): Promise<CaseStanding>;

  /** The power limits that closed its cases, as the restrictions that they are. */
  abstract powerLimitsOf(stationId: string): Promise<Restriction[]>;

  /** Opens whatever 注1 case is owed first, so that a decision misses none. */
  abstract openAgainst(stationId: string): Promise<OpenCase[]>;
}
