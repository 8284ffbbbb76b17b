import type { Condition, Designations } from '../applications/events.js';
import type { EventSchemas } from '../platform/log/event-schemas.js';
import type { RenewalWindow, Term } from '../rules/calendar-of-licence.js';
import type { Day } from '../rules/calendar.js';
import type { Applicant, Particulars } from '../rules/particulars.js';
import type { Assignment, CriterionResult } from '../rules/screening-result.js';
import type { BoundCoordination, EmissionType } from '../rules/station.js';
import type { Proposal } from '../spectrum/proposal.js';

/** A station as it was screened and granted, with the hold that protects it. */
export interface Authorisation {
  particulars: Particulars;
  coordinations: BoundCoordination[];
  assignment: Assignment;
  /** The version that it was screened under. */
  ruleBook: string;
  holdId: string;
}

export interface ProvisionalGrant extends Authorisation, Designations {
  id: string;
  owner: string;
  serial: number;
  conditions: Condition[];
  grantedAt: string;
}

/** A change is decided as an application of its own, which the saga opens from this. */
export interface ChangeRequest extends Omit<Proposal, 'stationId'> {
  applicationId: string;
  kind: 'design' | 'change';
  byOrder: boolean;
  reason: string;
}

export const SUCCESSION_KINDS = ['inheritance', 'merger', 'split', 'transfer'] as const;

export interface Succession {
  kind: (typeof SUCCESSION_KINDS)[number];
  successor: Applicant;
  /** The token subject that will own the licence. */
  owner: string;
  /** The applicant criteria applied to the successor. Empty for an inheritance, which needs no permission. */
  criteria: CriterionResult[];
  reason: string;
}

/** 電波法76条1項, or the measure that closed a case. */
export interface Restriction {
  id: string;
  operatingHours?: string;
  /** The emissions, and so the carriers, that may still be used. */
  emissionTypes?: EmissionType[];
  maxPowerW?: number;
  /** Its last day; until lifted when left out. */
  until?: Day;
  reason: string;
}

/** On what the calendar brings about: when it took effect in law, which is earlier if the service was down. */
interface Timed {
  effectiveAt: string;
}

interface Dated {
  on: Day;
  reason: string;
}

interface NewTerm {
  on: Day;
  term: Term;
  renewalWindow: RenewalWindow;
  conditions: Condition[];
}

export type LicenceEvent =
  | { type: 'ProvisionalLicenceGranted'; data: ProvisionalGrant }
  | { type: 'CompletionDeadlineExtended'; data: { completionDeadline: Day; reason: string } }
  | { type: 'CompletionNotified'; data: Dated & { requestedExpiresOn?: Day } }
  | { type: 'InspectionRecorded'; data: Dated & { passed: boolean } }
  | { type: 'LicenceIssued'; data: NewTerm & { licenceNumber: string } }
  | { type: 'LicenceRefused'; data: Dated & Timed }
  | { type: 'RenewalWindowOpened'; data: RenewalWindow & Timed }
  | { type: 'RenewalRequested'; data: Dated & { requestedExpiresOn?: Day } }
  | { type: 'LicenceRenewed'; data: NewTerm & Dated }
  | { type: 'RenewalRefused'; data: Dated }
  | { type: 'ChangeRequested'; data: ChangeRequest }
  | { type: 'ChangePermitted'; data: { applicationId: string; authorisation: Authorisation; conditions: Condition[] } }
  | { type: 'ChangeTookEffect'; data: { applicationId: string } }
  /** `holdId` is that of a change which was granted but will never take effect. */
  | { type: 'ChangeDropped'; data: { applicationId: string; holdId: string | null; reason: string } }
  | { type: 'SuccessionRequested'; data: Succession }
  | { type: 'SuccessionRefused'; data: Dated }
  | { type: 'LicenceSucceeded'; data: Succession & { conditions: Condition[] } }
  | { type: 'EmissionStopped'; data: Dated }
  | { type: 'EmissionStopLifted'; data: Dated }
  | { type: 'LicenceSuspended'; data: Dated & { until: Day } }
  | { type: 'SuspensionEnded'; data: Timed }
  | { type: 'RestrictionImposed'; data: Restriction }
  | { type: 'RestrictionLifted'; data: { id: string; reason: string } }
  | { type: 'RestrictionEnded'; data: Timed & { id: string } }
  | { type: 'StationClosed'; data: Dated }
  | { type: 'LicenceRevoked'; data: Dated }
  | { type: 'LicenceExpired'; data: Dated & Timed };

export const LICENCE_SCHEMAS: EventSchemas<LicenceEvent> = {
  ProvisionalLicenceGranted: [],
  CompletionDeadlineExtended: [],
  CompletionNotified: [],
  InspectionRecorded: [],
  LicenceIssued: [],
  LicenceRefused: [],
  RenewalWindowOpened: [],
  RenewalRequested: [],
  LicenceRenewed: [],
  RenewalRefused: [],
  ChangeRequested: [],
  ChangePermitted: [],
  ChangeTookEffect: [],
  ChangeDropped: [],
  SuccessionRequested: [],
  SuccessionRefused: [],
  LicenceSucceeded: [],
  EmissionStopped: [],
  EmissionStopLifted: [],
  LicenceSuspended: [],
  SuspensionEnded: [],
  RestrictionImposed: [],
  RestrictionLifted: [],
  RestrictionEnded: [],
  StationClosed: [],
  LicenceRevoked: [],
  LicenceExpired: [],
};
