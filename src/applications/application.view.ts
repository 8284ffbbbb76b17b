import type { RefusalReason } from '../rules/refusal.js';
import type { Coordination } from '../rules/station.js';
import type { Band } from '../spectrum/band.js';
import { possibleActs } from './acts.js';
import { isOpen, type Application } from './application.js';
import { hasLapsed } from './coordinations.js';
import { reasonsToRefuse } from './examination.commands.js';

export interface ApplicationView extends Omit<Application, 'coordinations' | 'preference' | 'screeningDue' | 'holdId'> {
  /** Set by the grant of a new station; from the start for a change. */
  licenceId: string | null;
  /** The criteria on which a grant needs a finding. */
  needsReview: string[];
  /** What a refusal would give as its reasons now. */
  draftReasons: RefusalReason[];
  coordinations: (Coordination & { lapsed: boolean })[];
  /** The acts that its state allows, as the last part of their paths. */
  possible: string[];
}

export function applicationView(application: Application, band: Band): ApplicationView {
  const { id, status, assignment, conditions, screening, particulars, coordinations, ...rest } = application;
  const { preference, screeningDue, holdId, ...details } = rest;
  return {
    id,
    status,
    assignment,
    conditions,
    licenceId: details.kind !== 'new_station' || status === 'granted' ? details.stationId : null,
    needsReview: screening?.criteria.filter(({ outcome }) => outcome === 'needs_review').map(({ id }) => id) ?? [],
    draftReasons: isOpen(application) ? reasonsToRefuse(application) : [],
    possible: possibleActs(application),
    ...details,
    coordinations: coordinations.map((coordination) => ({
      stationId: coordination.stationId,
      channels: coordination.channels,
      reference: coordination.reference,
      lapsed: hasLapsed(coordination, particulars, band),
    })),
    screening,
    particulars,
  };
}
