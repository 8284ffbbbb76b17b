import type { PublishedInspectionEvents } from './inspections.js';
import type { PublishedProcedureEvents } from './procedure.js';
import type {
  PublishedAssignment as Assignment,
  PublishedDay as Day,
  PublishedRestriction,
  PublishedStation,
} from './station.js';

// What each event's `data` holds besides the ids of its file. No names of individuals, addresses, token subjects or
// free text belong here: a consumer that may see them reads the file over REST.

/** On every event. */
export interface EventOrigin {
  stationId: string;
  /** Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger. */
  revision: number;
}

export interface PublishedTerm {
  startsOn: Day;
  expiresOn: Day;
  renewalOpensOn: Day;
  renewalClosesOn: Day;
  conditionCodes: string[];
}

export type PublishedSuccessionKind = 'inheritance' | 'merger' | 'split' | 'transfer';

export type PublishedRevocationGround = 'idle' | 'fraud' | 'disobedience' | 'conviction';

/** `application.<name>`, each with `applicationId`. */
export interface PublishedApplicationEvents extends PublishedProcedureEvents {
  /** For a new station, a change of design before completion (電波法9条), or a change to a licensed station. */
  submitted: { kind: 'new_station' | 'design' | 'change'; byOrder: boolean; prefecture: string };
  amended: { prefecture: string };
  /** Another licensee's consent (調整), for all channels unless some are named. */
  'coordination-filed': { withStationId: string; channels?: number[] };
  /** By an examiner. A screening follows. */
  'channel-chosen': { channel: number; swapped: boolean };
  /** `becauseOf` names the stations that made it necessary, if any did. */
  'screening-reopened': { becauseOf: string[] };
  /** With the ids of the criteria that are not met, and of those left to an examiner. */
  screened: { screeningId: string; ruleBook: string; notMet: string[]; needsReview: string[] };
  /** 補正 (行政手続法7条). */
  'correction-requested': { deadline: Day; criteria: string[] };
  /** An examiner's doubt is answered, and it awaits a decision again. */
  explained: { documentIds: string[] };
  'correction-overdue': { deadline: Day };
  /** The channel is held for the application until it is decided or screened again. */
  'channel-assigned': { assignment: Assignment };
  'condition-attached': { code: string };
  'awaiting-decision': { screeningId: string };
  granted: { screeningId: string; assignment: Assignment; conditionCodes: string[] };
  refused: { criteria: string[] };
  /** By a ruling on an appeal. A screening follows. */
  'refusal-set-aside': { appealId: string };
  /** A change has taken over a correction of its licence. */
  corrected: object;
  withdrawn: object;
}

/** `licence.<name>`. A licence has its station's id. */
export interface PublishedLicenceEvents extends PublishedInspectionEvents, PublishedProcedureEvents {
  /** 予備免許 (電波法8条). */
  'provisionally-granted': { assignment: Assignment; conditionCodes: string[]; completionDeadline: Day };
  /** An incumbent's paper licence is kept here from now on, under the same id. `on` is the date on the paper. */
  adopted: PublishedTerm & { on: Day; licenceNumber: string; assignment: Assignment };
  'completion-deadline-extended': { completionDeadline: Day };
  'completion-notified': { on: Day };
  inspected: { on: Day; passed: boolean };
  issued: PublishedTerm & { on: Day; licenceNumber: string };
  /** No notice of completion came in time (電波法11条). */
  refused: { on: Day };
  'renewal-window-opened': { opensOn: Day; closesOn: Day };
  'renewal-requested': { on: Day };
  /** 再免許. */
  renewed: PublishedTerm & { on: Day };
  'renewal-refused': { on: Day };
  /** The term ended while a renewal was undecided. The station may not operate, and keeps its channel. */
  'term-lapsed': { on: Day };
  /** It is decided as the application named. */
  'change-requested': { applicationId: string; kind: 'design' | 'change'; byOrder: boolean; proposalId?: string };
  'change-permitted': { applicationId: string; assignment: Assignment; conditionCodes: string[] };
  'change-took-effect': { applicationId: string };
  'change-dropped': { applicationId: string };
  'succession-requested': { kind: PublishedSuccessionKind };
  'succession-refused': { on: Day };
  /** 承継 (電波法20条). `licensee` is null for an individual. */
  succeeded: { kind: PublishedSuccessionKind; licensee: string | null; conditionCodes: string[] };
  /** An examiner has seen an heir's notice and its proof. If it is not `confirmed`, the predecessor is the licensee again. */
  'inheritance-reviewed': { on: Day; confirmed: boolean };
  /** 識別信号 (電波法19条). */
  'call-name-changed': { on: Day };
  /** An earlier station has the same call name, so this one is to get another. */
  'call-name-found-shared': { withStationId: string };
  'emission-stopped': { on: Day };
  'emission-stop-lifted': { on: Day };
  /** Notice of an adverse act (行政手続法30条). The act, if it follows, names `proposalId`. */
  'act-proposed': {
    proposalId: string;
    act: 'suspension' | 'restriction' | 'revocation' | 'order';
    ground?: PublishedRevocationGround;
    replyBy: Day;
    decidedBy: 'bureau' | 'minister';
  };
  /** 弁明. */
  'proposal-answered': { proposalId: string; on: Day; late: boolean };
  'time-for-reply-ran': { proposalId: string; effectiveAt: string };
  /** To the 電波監理審議会: all that is recorded so far. */
  'proposal-referred': {
    proposalId: string;
    referredOn: Day;
    hearingOn?: Day;
    answeredOn?: Day;
    answer?: 'appropriate' | 'inappropriate' | 'minor';
  };
  'proposal-withdrawn': { proposalId: string; on: Day };
  suspended: { on: Day; until: Day; proposalId?: string };
  'suspension-ended': { effectiveAt: string };
  'restriction-imposed': PublishedRestriction & { restrictionId: string; proposalId?: string };
  'restriction-lifted': { restrictionId: string };
  'restriction-ended': { restrictionId: string; effectiveAt: string };
  /** 免許事項証明書 (電波法14条の2). */
  'certificate-issued': { on: Day };
  /** 廃止. */
  closed: { on: Day };
  revoked: { on: Day; ground?: PublishedRevocationGround; proposalId?: string };
  expired: { on: Day };
  /** 訂正 (電波法21条). */
  corrected: { on: Day; fields: ('name' | 'address' | 'siteName')[] };
  /** By a ruling on an appeal. The renewal awaits a decision again. */
  'renewal-refusal-set-aside': { appealId: string };
  /** `reinstated` follows, or `reinstatement-failed` if another station came in between. */
  'reinstatement-ordered': { on: Day };
  'reinstatement-failed': { blockedBy: string[] };
  /** The end is set aside. The station has its channel again, and those of its restrictions that have not run out. */
  reinstated: { on: Day; setAside: 'refused' | 'expired' | 'closed' | 'revoked'; assignment: Assignment };
}

/** `case.<name>`, each with `caseId`. */
export interface PublishedCaseEvents {
  /** 注1: the station exceeds the limit at the radar named. 注2: interference to CS reception is reported. */
  opened: { note: '注1' | '注2'; radarId?: string; marginDb?: number; observedOn?: Day };
  closed: {
    measure:
      | 'power_limit'
      | 'station_changed'
      | 'radar_changed'
      | 'coordination'
      | 'sector_blanking'
      | 'receiver_remedy'
      | 'no_interference'
      | 'other';
    maxPowerW?: number;
  };
}

/** `incumbent.<name>`. */
export interface PublishedIncumbentEvents {
  /** Added or changed. An import gives one for each station. */
  registered: { station: PublishedStation };
  retired: object;
}
