import type { Signature } from '../applications/application.js';
import type { Aggregate } from '../platform/log/aggregates.js';
import type { EventSchemas } from '../platform/log/event-schemas.js';
import type { Day } from '../rules/calendar.js';
import type { Bilingual, Candidate, Link } from '../rules/screening-result.js';

/** 注1: a general-purpose station that exceeds the limit at a high-performance radar. */
export interface Breach {
  stationId: string;
  /** Null for a station that is licensed elsewhere. */
  licenceId: string | null;
  radarId: string;
  link: Link;
  /** Either would clear it: the first usable channel, or the largest power on the present one. Null where none does. */
  clearance: { candidate: Candidate | null; maxPowerW: number | null };
  message: Bilingual;
}

/** 注2: a report of interference to CS broadcast reception. */
export interface CsReport {
  stationId: string;
  licenceId: string | null;
  description: string;
  location?: string;
  observedOn?: Day;
}

export const MEASURE_KINDS = [
  'power_limit',
  'station_changed',
  'radar_changed',
  'coordination',
  'sector_blanking',
  'receiver_remedy',
  'no_interference',
  'other',
] as const;

export interface Measure {
  measure: (typeof MEASURE_KINDS)[number];
  /** With `power_limit`. It becomes a restriction on the licence. */
  maxPowerW?: number;
  reason: string;
}

type Grounds = ({ note: '注1' } & Breach) | ({ note: '注2' } & CsReport);

export type Case = Grounds & {
  id: string;
  revision: number;
  status: 'open' | 'closed';
  openedAt: string;
  closure: (Measure & Signature) | null;
};

export type CaseEvent = { type: 'CaseOpened'; data: Grounds & { id: string } } | { type: 'CaseClosed'; data: Measure };

export const CASE_SCHEMAS: EventSchemas<CaseEvent> = { CaseOpened: [], CaseClosed: [] };

export const CASE: Aggregate<Case, CaseEvent> = {
  name: 'case',
  evolve(before, { type, data, revision, metadata: { actor: by, occurredAt: at } }) {
    return type === 'CaseOpened'
      ? { ...data, revision, status: 'open', openedAt: at, closure: null }
      : { ...before!, revision, status: 'closed', closure: { ...data, by, at } };
  },
};
