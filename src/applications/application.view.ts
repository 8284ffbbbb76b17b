import type { Duty, Outlook } from '../acts/index.js';
import { draftReasons, type RefusalReason } from '../rules/refusal.js';
import type { Coordination } from '../rules/station.js';
import type { Band } from '../spectrum/index.js';
import { isOpen, needsReview, type Application } from './application.js';
import { hasLapsed } from './coordinations.js';

type Internal = 'coordinations' | 'preference' | 'screeningDue' | 'holdId' | 'baseHoldId' | 'restsOn';

export interface ApplicationView extends Omit<Application, Internal> {
  /** 受付番号, as 2026-0012. Null only while the read models cannot be written. */
  receiptNumber: string | null;
  /** Set by the grant of a new station; from the start for a change. */
  licenceId: string | null;
  /** The criteria on which a grant needs a finding. */
  needsReview: string[];
  /** What a refusal would give as its reasons now. */
  draftReasons: RefusalReason[];
  coordinations: (Coordination & { lapsed: boolean })[];
  /** The acts that you can take now, as the last part of their paths. */
  possible: string[];
  /** What must happen next. */
  next: Duty[];
}

/** The answer to an act whose screening follows in the background. */
export interface Receipt {
  id: string;
  status: Application['status'];
  revision: number;
}

export function applicationView(
  application: Application,
  { possible, next }: Outlook,
  band: Band,
): Omit<ApplicationView, 'receiptNumber'> {
  const { id, status, assignment, conditions, screening, particulars, coordinations, ...rest } = application;
  const { preference, screeningDue, holdId, baseHoldId, restsOn, ...details } = rest;
  const carried = screeningDue ? [] : (screening?.carried ?? []);
  return {
    id,
    status,
    assignment,
    conditions,
    licenceId: details.kind !== 'new_station' || status === 'granted' ? details.stationId : null,
    needsReview: needsReview(application),
    draftReasons: isOpen(application) ? reasonsToRefuse(application) : [],
    possible,
    next,
    ...details,
    coordinations: coordinations.map((coordination) => ({
      stationId: coordination.stationId,
      channels: coordination.channels,
      reference: coordination.reference,
      lapsed: hasLapsed(coordination, carried, particulars, band),
    })),
    screening,
    particulars,
  };
}

/** A screening that has been superseded gives no reasons. */
export function reasonsToRefuse({ screening, screeningDue }: Application): RefusalReason[] {
  return screening && !screeningDue ? draftReasons(screening.criteria) : [];
}
