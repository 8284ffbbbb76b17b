import type { FileRecords, Signature } from '../acts/index.js';
import { t, type Words } from '../platform/words.js';
import type { Position } from '../radio/geodesy.js';
import type { Authority } from '../rules/adverse-acts.js';
import type { Day } from '../rules/calendar.js';
import type { RefusalReason } from '../rules/refusal.js';
import type { Assignment, Bilingual, Candidate } from '../rules/screening-result.js';
import type { Proposal, Screening } from '../spectrum/index.js';
import type { Appeal } from './appeal.js';

export const APPLICATION_STATES = {
  submitted: t('審査中', 'Being screened'),
  awaiting_decision: t('処分待ち', 'Awaiting decision'),
  needs_correction: t('補正待ち', 'Needs correction'),
  granted: t('許可済み', 'Granted'),
  refused: t('拒否', 'Refused'),
  withdrawn: t('取下げ', 'Withdrawn'),
} satisfies Record<ApplicationStatus, Words>;

export type ApplicationStatus =
  'submitted' | 'awaiting_decision' | 'needs_correction' | 'granted' | 'refused' | 'withdrawn';

export const APPLICATION_STATUSES = Object.keys(APPLICATION_STATES) as ApplicationStatus[];
export const OPEN_STATUSES: ApplicationStatus[] = ['submitted', 'awaiting_decision', 'needs_correction'];

/** `design` is a change before completion (9条); `change` is any other change to a station (17, 19, 71条). */
export type ApplicationKind = 'new_station' | 'design' | 'change';

/** 附款. The codes 注1 and 注2 are the ordinance's notes; an examiner's own are 附款1, 附款2, …. */
export interface Condition {
  code: string;
  text: string;
}

/** An examiner's judgement on a criterion that needs review. */
export interface Finding {
  criterion: string;
  accepted: boolean;
  reason: string;
  /** The ids of the file's documents that it rests on. */
  documents?: string[];
}

/** An examiner's request for a document or an explanation, on an application that meets the criteria. */
export interface Doubt {
  deadline: Day;
  criteria: string[];
  reason: string;
}

export interface Explanation extends Signature {
  /** What the examiner asked. */
  question: string;
  statement: string;
  documents: string[];
}

/** What 電波法8条 has a provisional licence designate, besides emission, frequency and power. */
export interface Designations {
  completionDeadline: Day;
  callName: string;
  operatingHours: string;
}

export interface ChannelChoice extends Candidate {
  reason: string;
  /** The usable candidates before it, against which `reason` is recorded. */
  passedOver: Candidate[];
}

/** It stands for as long as the station stays near `site`, through later changes too. */
export interface StandingChoice extends ChannelChoice, Signature {
  site: Position;
}

export interface Submission extends Proposal {
  id: string;
  /** The account that it was filed for. Once the station has a licence, that licence's owner reads it instead. */
  owner: string;
  kind: ApplicationKind;
  /** A change that the administration orders (71条). The licensee can neither amend nor withdraw it. */
  byOrder: boolean;
  /** Of an order: who decides it, and the proposal on the licence that came before it. */
  decidedBy?: Authority;
  proposalId?: string;
  channelChoice?: StandingChoice | null;
}

export interface Grant {
  screeningId: string;
  findings: Finding[];
  assignment: Assignment;
  conditions: Condition[];
  /** For a new station. `serial` is unique among all stations, and makes its licence number. */
  provisional: { serial: number; designations: Designations } | null;
}

export interface Refusal {
  reason: string;
  /** Drafted from the criteria that were not met, and the findings against (行政手続法8条). */
  reasons: RefusalReason[];
  findings?: Finding[];
  appealNotice: Bilingual;
}

export interface Application extends Submission, FileRecords {
  revision: number;
  status: ApplicationStatus;
  submittedAt: string;
  /** True from whatever calls for a screening until that screening is recorded. */
  screeningDue: boolean;
  screening: Screening | null;
  /** The other stations that its screening names, and the ledger revision at which it found them. */
  restsOn: { stationIds: string[]; ledgerRevision: number };
  /** Kept while a new screening is due, so that nobody else takes the channel in between. */
  holdId: string | null;
  assignment: Assignment | null;
  conditions: Condition[];
  channelChoice: StandingChoice | null;
  correction: { deadline: Day; criteria: string[]; overdue: boolean; reason?: string } | null;
  /** Until it is answered. It outlasts a screening that the band brings about. */
  doubt: Doubt | null;
  explanations: Explanation[];
  appeals: Appeal[];
  grant: (Grant & Signature) | null;
  refusal: (Refusal & Signature) | null;
  withdrawal: ({ reason: string } & Signature) | null;
}

export const isOpen = ({ status }: Application): boolean => OPEN_STATUSES.includes(status);

export const isScreened = ({ status }: Application): boolean => status !== 'submitted';

/** What every move to another status changes. */
export function movedTo(status: ApplicationStatus): Pick<Application, 'status' | 'screeningDue' | 'correction'> {
  return { status, screeningDue: status === 'submitted', correction: null };
}

/** The criteria on which a grant needs a finding. */
export const needsReview = ({ screening }: Application): string[] =>
  screening?.criteria.filter(({ outcome }) => outcome === 'needs_review').map(({ id }) => id) ?? [];
