import { type FileRecords } from '../acts/index.js';
import type { Appeal, Condition, Designations, Submission } from '../applications/index.js';
import { t, type Words } from '../platform/words.js';
import type { RevocationGround } from '../rules/adverse-acts.js';
import type { RenewalWindow, Term } from '../rules/calendar-of-licence.js';
import type { Day } from '../rules/calendar.js';
import type { InspectionResult, Observations } from '../rules/inspection.js';
import type { Applicant, Particulars } from '../rules/particulars.js';
import type { Assignment, CriterionResult } from '../rules/screening-result.js';
import type { BoundCoordination, EmissionType } from '../rules/station.js';
import type { Correction } from './names.js';
import type { AdverseProposal, Proposed } from './proposals.js';

export type LicenceStatus = 'provisional' | 'licensed' | 'suspended' | 'refused' | 'expired' | 'closed' | 'revoked';

export const LICENCE_STATES: Record<LicenceStatus, Words> = {
  provisional: t('予備免許', 'Provisional'),
  licensed: t('免許', 'Licensed'),
  suspended: t('運用停止', 'Suspended'),
  refused: t('免許拒否', 'Refused'),
  expired: t('有効期間満了', 'Expired'),
  closed: t('廃止', 'Closed'),
  revoked: t('免許取消し', 'Revoked'),
};

export const LICENCE_STATUSES = Object.keys(LICENCE_STATES) as LicenceStatus[];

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
export interface ChangeRequest extends Omit<Submission, 'id' | 'owner' | 'stationId' | 'kind'> {
  applicationId: string;
  kind: 'design' | 'change';
  reason: string;
}

export interface Succession {
  kind: 'inheritance' | 'merger' | 'split' | 'transfer';
  successor: Applicant;
  /** The account that will own the licence. */
  owner: string;
  /** The applicant criteria applied to the successor. Empty for an inheritance, which needs no permission. */
  criteria: CriterionResult[];
  /** The documents that show it. */
  proof?: string;
  reason: string;
}

/** An heir has succeeded by law, and no examiner has yet seen the notice and its proof. */
export interface Inheritance {
  notifiedOn: Day;
  proof?: string;
  predecessor: { applicant: Applicant; owner: string };
}

export interface Renewal {
  requestedOn: Day;
  requestedExpiresOn?: Day;
  /** What the licensee declared anew. */
  declared?: Partial<Pick<Applicant, 'observesWeatherAsBusiness' | 'disqualified'>>;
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

export interface Dated {
  on: Day;
  reason: string;
}

/** On what the calendar brings about: when it took effect in law, which is earlier if the service was down. */
export interface Timed {
  effectiveAt: string;
}

export interface Inspection extends Dated, Observations {
  passed: boolean;
  /** Under 電波法73条. Any other follows a notice of completion. */
  periodic?: boolean;
  byRegisteredInspector?: boolean;
  /** Each figure as it was judged, and the version of the limits. A bare pass or failure has neither. */
  results?: InspectionResult[];
  ruleBook?: string;
}

export interface Issue {
  licenceNumber: string;
  /** The day of the licence, or of its latest renewal. */
  licensedOn: Day;
  /** The latest term granted. After a renewal it may not have started yet. */
  term: Term;
  earlierTerms: Term[];
  renewalWindow: RenewalWindow & { announced: boolean };
}

export interface Ending extends Dated, Proposed {
  status: 'refused' | 'expired' | 'closed' | 'revoked';
  ground?: RevocationGround;
}

export interface Reinstatement extends Dated {
  setAside: Ending;
}

/** A reinstatement that is decided, and has yet to take its channel through the ledger. */
export interface ReinstatementOrder extends Dated {
  holdId: string;
  callName: string;
  completionDeadline: Day;
}

/** Why a station cannot come back, and the stations in its way. */
export interface Obstacle {
  why: Words;
  blockedBy: string[];
}

/** A licence shares its id with its station and with the application that it came from. */
export interface Licence extends ProvisionalGrant, FileRecords {
  revision: number;
  /** It was licensed on paper, has no application here, and declares only part of its particulars until a change. */
  adoption?: { by: string; at: string };
  /** The notice of completion of the work in hand: the new station, or a permitted change. */
  completion: {
    notifiedOn: Day;
    requestedExpiresOn?: Day;
    byRegisteredInspector?: boolean;
    awaitsInspection: boolean;
  } | null;
  inspections: Inspection[];
  /** The next periodic inspection, once an act has moved it from five years after the first licence. */
  inspectionDueOn?: Day;
  /** Null while provisional. */
  issue: Issue | null;
  renewal: Renewal | null;
  /** The term ended while a timely renewal was undecided. The station may not operate, and keeps its channel. */
  hasLapsed: boolean;
  /** Once it is `permitted`, the old and the new are both protected until it passes inspection. */
  change: (ChangeRequest & { permitted: Authorisation | null; permittedOn?: Day }) | null;
  succession: Succession | null;
  inheritance: Inheritance | null;
  /** Of a renewal and of a succession, oldest first, each until a later one is granted. */
  refusals: ({ of: 'renewal' | 'succession' } & Dated)[];
  /** An earlier station has the same call name. */
  sharesCallName: boolean;
  emissionStop: Dated | null;
  suspension: (Dated & Proposed & { until: Day }) | null;
  restrictions: Restriction[];
  /** Of every restriction ever imposed, so that a lifted one is not imposed again by a replay. */
  restrictionIds: string[];
  /** Every notice of an adverse act, oldest first. */
  proposals: AdverseProposal[];
  ending: Ending | null;
  /** What was pending or in force at its end. A reinstatement brings it back. */
  interrupted: Pick<Licence, Pending> | null;
  /** With an `obstacle`, another station came first and the licence has not come back. */
  reinstating: (ReinstatementOrder & { obstacle?: Obstacle }) | null;
  reinstatements: Reinstatement[];
  /** The request that was refused last. A ruling can put it before the office again. */
  refusedRenewal: Renewal | null;
  corrections: Correction[];
  appeals: Appeal[];
  /** The band ledger may release these, and no others. */
  givenUpHoldIds: string[];
}

export function statusOf({ ending, issue, suspension, hasLapsed }: Licence): LicenceStatus {
  return ending?.status ?? (!issue ? 'provisional' : hasLapsed ? 'expired' : suspension ? 'suspended' : 'licensed');
}

export const awaitsRenewal = ({ hasLapsed, renewal }: Licence): boolean => hasLapsed && renewal !== null;

type Pending =
  | 'completion'
  | 'renewal'
  | 'hasLapsed'
  | 'succession'
  | 'inheritance'
  | 'sharesCallName'
  | 'emissionStop'
  | 'suspension'
  | 'restrictions';

export const NOTHING_PENDING: Pick<Licence, Pending> = {
  completion: null,
  renewal: null,
  hasLapsed: false,
  succession: null,
  inheritance: null,
  sharesCallName: false,
  emissionStop: null,
  suspension: null,
  restrictions: [],
};

/** What every end changes. A change that is still being examined stays on record until the saga has closed its application. */
export function endedAs(status: Ending['status']): (ending: Dated, licence: Licence) => Partial<Licence> {
  return ({ on, reason }, { change, holdId, givenUpHoldIds, proposals, ...rest }) => ({
    ...NOTHING_PENDING,
    interrupted: Object.fromEntries(Object.keys(NOTHING_PENDING).map((key) => [key, rest[key as Pending]])) as Pick<
      Licence,
      Pending
    >,
    ending: { status, on, reason },
    proposals: proposals.map((each) => (each.status === 'open' ? { ...each, status: 'lapsed', closedOn: on } : each)),
    change: change?.permitted ? null : change,
    givenUpHoldIds: givenUpHoldIds.concat(holdId, change?.permitted?.holdId ?? []),
  });
}

/** The refusals, with that of this kind replaced by `refusal` or, with none, overtaken by a grant. */
export function refusalsAfter(
  { refusals }: Licence,
  of: 'renewal' | 'succession',
  refusal?: Dated,
): Licence['refusals'] {
  return refusals.filter((earlier) => earlier.of !== of).concat(refusal ? { of, ...refusal } : []);
}
