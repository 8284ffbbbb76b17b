import type { EventSchemas } from '../platform/log/event-schemas.js';
import type { Day } from '../rules/calendar.js';
import type { RefusalReason } from '../rules/refusal.js';
import type { Assignment, Bilingual, Candidate } from '../rules/screening-result.js';
import type { BoundCoordination } from '../rules/station.js';
import type { Proposal } from '../spectrum/proposal.js';
import type { Screening } from '../spectrum/surveyor.js';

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
}

/** What 電波法8条 has a provisional licence designate, besides emission, frequency and power. */
export interface Designations {
  completionDeadline: Day;
  callName: string;
  operatingHours: string;
}

/** `design` is a change before completion (9条); `change` is one to a licensed station (17, 19, 71条). */
export type ApplicationKind = 'new_station' | 'design' | 'change';

export interface Submission extends Proposal {
  id: string;
  owner: string;
  kind: ApplicationKind;
  /** A change that the administration orders (71条). The licensee can neither amend nor withdraw it. */
  byOrder: boolean;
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
  /** Drafted from the criteria that were not met (行政手続法8条). */
  reasons: RefusalReason[];
  appealNotice: Bilingual;
}

export interface ChannelChoice extends Candidate {
  reason: string;
  /** The usable candidates before it, against which `reason` is recorded. */
  passedOver: Candidate[];
}

export type ApplicationEvent =
  | { type: 'ApplicationSubmitted'; data: Submission }
  | { type: 'ApplicationAmended'; data: Omit<Proposal, 'stationId'> }
  | { type: 'CoordinationFiled'; data: BoundCoordination }
  | { type: 'ChannelChosen'; data: ChannelChoice }
  | { type: 'ScreeningReopened'; data: { reason: string; stationIds: string[] } }
  /** `holdId` is null when a criterion is not met. Any earlier hold is given up. */
  | { type: 'ApplicationScreened'; data: { screening: Screening; holdId: string | null } }
  | { type: 'CorrectionRequested'; data: { deadline: Day; criteria: string[]; reason?: string } }
  | { type: 'CorrectionOverdue'; data: { deadline: Day } }
  | { type: 'ChannelAssigned'; data: Assignment }
  | { type: 'ConditionAttached'; data: Condition & { reason: string } }
  | { type: 'DecisionRequested'; data: { screeningId: string } }
  | { type: 'ApplicationGranted'; data: Grant }
  | { type: 'ApplicationRefused'; data: Refusal }
  | { type: 'ApplicationWithdrawn'; data: { reason: string } };

export const APPLICATION_SCHEMAS: EventSchemas<ApplicationEvent> = {
  ApplicationSubmitted: [],
  ApplicationAmended: [],
  CoordinationFiled: [],
  ChannelChosen: [],
  ScreeningReopened: [],
  ApplicationScreened: [],
  CorrectionRequested: [],
  CorrectionOverdue: [],
  ChannelAssigned: [],
  ConditionAttached: [],
  DecisionRequested: [],
  ApplicationGranted: [],
  ApplicationRefused: [],
  ApplicationWithdrawn: [],
};
