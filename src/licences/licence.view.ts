import type { Duty, Outlook } from '../acts/index.js';
import type { Condition } from '../applications/index.js';
import { bureauOf } from '../rules/bureaus.js';
import { lastDayForCompletionNotice, type Term } from '../rules/calendar-of-licence.js';
import type { Day } from '../rules/calendar.js';
import type { ApplicationSite } from '../rules/particulars.js';
import { APPEAL_NOTICE } from '../rules/refusal.js';
import type { Assignment, Bilingual } from '../rules/screening-result.js';
import type { EmissionType } from '../rules/station.js';
import { nextInspectionOf } from './inspection.js';
import { awaitsRenewal, statusOf, type Licence, type LicenceStatus, type Renewal } from './licence.js';
import { renewalReviewOf, type RenewalReview } from './renewal-review.js';
import type { CaseStanding } from './station-cases.js';

/** 免許記録: the eleven items of 電波法14条, and the conditions. */
export interface LicenceRecord {
  /** 1. 免許の年月日及び免許の番号 */
  licence: { date: Day; number: string };
  /** 2. 免許人の氏名又は名称及び住所 */
  licensee: { name: string; address: string };
  /** 3. 無線局の種別 */
  stationClass: { name: string; code: string };
  /** 4. 無線局の目的 */
  purpose: string;
  /** 5. 通信の相手方及び通信事項. A radar has no counterpart. */
  communication: { counterpart: null; matter: string };
  /** 6. 無線設備の設置場所 */
  site: ApplicationSite;
  /** 7. 免許の有効期間 */
  term: Term;
  /** 8. 識別信号 */
  callName: string;
  /** 9. 電波の型式及び周波数 */
  emissions: Assignment['carriers'];
  /** 10. 空中線電力 */
  power: { type: EmissionType; peakPowerW: number }[];
  /** 11. 運用許容時間 */
  operatingHours: string;
  conditions: Condition[];
}

type Internal =
  | 'serial'
  | 'holdId'
  | 'coordinations'
  | 'givenUpHoldIds'
  | 'restrictionIds'
  | 'issue'
  | 'inspectionDueOn'
  | 'change'
  | 'renewal'
  | 'hasLapsed'
  | 'refusals'
  | 'refusedRenewal'
  | 'interrupted'
  | 'reinstating'
  | 'sharesCallName';

export interface LicenceView extends Omit<Licence, Internal>, CaseStanding {
  status: LicenceStatus;
  /** False before the licence, after its end, and under a suspension or a stop of emission. */
  mayOperate: boolean;
  /** It expired while a timely renewal was undecided. The channel is kept, and the renewal can still be decided. */
  awaitingRenewal: boolean;
  renewal: (Renewal & RenewalReview) | null;
  /** The latest refusal of a renewal or a succession that no later grant has overtaken. */
  refusal: { of: 'renewal' | 'succession'; on: Day; reason: string } | null;
  bureau: string;
  /** The last day for the notice of completion; null once licensed. */
  completionNoticeDueOn: Day | null;
  /** When the periodic inspection (電波法73条) falls due; null before the licence and after its end. */
  nextInspectionOn: Day | null;
  record: LicenceRecord | null;
  earlierTerms: Term[];
  renewalWindow: { opensOn: Day; closesOn: Day; open: boolean } | null;
  /** Read and decide it at /v1/applications/{applicationId}. */
  change: {
    applicationId: string;
    stage: 'under_examination' | 'permitted';
    byOrder: boolean;
    reason: string;
  } | null;
  /** Given while a refusal, a sanction or a revocation stands. */
  appealNotice: Bilingual | null;
  /** The acts that you can take now, as the last part of their paths. */
  possible: string[];
  /** What must happen next. */
  next: Duty[];
}

export function licenceView(licence: Licence, { today, possible, next }: Outlook, cases: CaseStanding): LicenceView {
  const { id, assignment, conditions, particulars, issue, change, renewal, refusals, inspectionDueOn, ...others } =
    licence;
  const { refusedRenewal, interrupted, reinstating, ...rest } = others;
  const { serial, holdId, coordinations, givenUpHoldIds, restrictionIds, hasLapsed, sharesCallName, ...details } = rest;
  const status = statusOf(licence);
  const window = issue?.renewalWindow;
  const isAdverse = ['refused', 'revoked', 'suspended'].includes(status) || details.restrictions.length > 0;
  return {
    id,
    status,
    assignment,
    conditions,
    mayOperate: status === 'licensed' && !details.emissionStop,
    awaitingRenewal: awaitsRenewal(licence),
    possible,
    next,
    ...cases,
    renewal: renewal && { ...renewal, ...renewalReviewOf(licence, cases.openCases) },
    refusal: refusals.at(-1) ?? null,
    bureau: bureauOf(particulars.site.prefecture)!.name,
    completionNoticeDueOn: issue ? null : lastDayForCompletionNotice(details.completionDeadline),
    nextInspectionOn: nextInspectionOf(licence),
    record: recordOf(licence),
    earlierTerms: issue?.earlierTerms ?? [],
    renewalWindow: window
      ? {
          opensOn: window.opensOn,
          closesOn: window.closesOn,
          open: !details.ending && window.opensOn <= today && today <= window.closesOn,
        }
      : null,
    change: change && {
      applicationId: change.applicationId,
      stage: change.permitted ? 'permitted' : 'under_examination',
      byOrder: change.byOrder,
      reason: change.reason,
    },
    appealNotice: isAdverse || refusals.length > 0 || details.emissionStop ? APPEAL_NOTICE : null,
    ...details,
    particulars,
  };
}

function recordOf({
  issue,
  particulars,
  assignment,
  callName,
  operatingHours,
  conditions,
}: Licence): LicenceRecord | null {
  const { applicant, purpose, communicationMatter, site, transmitter } = particulars;
  return (
    issue && {
      licence: { date: issue.licensedOn, number: issue.licenceNumber },
      licensee: { name: applicant.name, address: applicant.address },
      stationClass: { name: '無線標定陸上局', code: 'LR' },
      purpose,
      communication: { counterpart: null, matter: communicationMatter },
      site,
      term: issue.term,
      callName,
      emissions: assignment.carriers,
      power: transmitter.emissions.map(({ type, peakPowerW }) => ({ type, peakPowerW })),
      operatingHours,
      conditions,
    }
  );
}
