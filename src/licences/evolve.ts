import type { Aggregate } from '../platform/log/aggregates.js';
import type { Day } from '../rules/calendar.js';
import type { LicenceEvent } from './events.js';
import type { Licence } from './licence.js';

export const LICENCE: Aggregate<Licence, LicenceEvent> = {
  name: 'licence',
  evolve: (before, event) => ({ ...after(before!, event), revision: event.revision }),
};

/** Needs nothing but an event's data, so that a decider can look at the result of events that it has yet to store. */
export function after(licence: Licence, event: LicenceEvent): Licence {
  return { ...licence, ...changesBy(event, licence) };
}

const NOTHING_PENDING = {
  completion: null,
  renewal: null,
  succession: null,
  emissionStop: null,
  suspension: null,
  restrictions: [],
} satisfies Partial<Licence>;

function changesBy({ type, data }: LicenceEvent, licence: Licence): Partial<Licence> {
  switch (type) {
    case 'ProvisionalLicenceGranted': {
      const noHistory = { inspections: [], restrictionIds: [], givenUpHoldIds: [], refusal: null, ending: null };
      return { ...data, ...NOTHING_PENDING, ...noHistory, issue: null, change: null };
    }
    case 'CompletionDeadlineExtended':
      return { completionDeadline: data.completionDeadline };
    case 'CompletionNotified':
      return {
        completion: { notifiedOn: data.on, requestedExpiresOn: data.requestedExpiresOn, awaitsInspection: true },
      };
    case 'InspectionRecorded':
      return {
        inspections: [...licence.inspections, data],
        completion: data.passed ? null : { ...licence.completion!, awaitsInspection: false },
      };
    case 'LicenceIssued':
    case 'LicenceRenewed': {
      const { issue } = licence;
      return {
        renewal: null,
        issue: {
          licenceNumber: type === 'LicenceIssued' ? data.licenceNumber : issue!.licenceNumber,
          licensedOn: data.on,
          term: data.term,
          earlierTerms: issue ? [...issue.earlierTerms, issue.term] : [],
          renewalWindow: { ...data.renewalWindow, announced: false },
        },
      };
    }
    case 'RenewalWindowOpened':
      return { issue: { ...licence.issue!, renewalWindow: { ...licence.issue!.renewalWindow, announced: true } } };
    case 'RenewalRequested':
      return { renewal: { requestedOn: data.on, requestedExpiresOn: data.requestedExpiresOn } };
    case 'RenewalRefused':
      return { renewal: null, refusal: { of: 'renewal', ...data } };
    case 'ChangeRequested':
      return { change: { ...data, permitted: null } };
    case 'ChangePermitted':
      return { change: { ...licence.change!, permitted: data.authorisation }, conditions: data.conditions };
    case 'ChangeTookEffect':
      return {
        ...licence.change!.permitted,
        change: null,
        givenUpHoldIds: [...licence.givenUpHoldIds, licence.holdId],
      };
    case 'ChangeDropped':
      return {
        change: null,
        completion: licence.issue ? null : licence.completion,
        givenUpHoldIds: licence.givenUpHoldIds.concat(data.holdId ?? []),
      };
    case 'SuccessionRequested':
      return { succession: data };
    case 'SuccessionRefused':
      return { succession: null, refusal: { of: 'succession', ...data } };
    case 'LicenceSucceeded':
      return {
        succession: null,
        owner: data.owner,
        particulars: { ...licence.particulars, applicant: data.successor },
      };
    case 'EmissionStopped':
      return { emissionStop: data };
    case 'EmissionStopLifted':
      return { emissionStop: null };
    case 'LicenceSuspended':
      return { suspension: data };
    case 'SuspensionEnded':
      return { suspension: null };
    case 'RestrictionImposed':
      return { restrictions: [...licence.restrictions, data], restrictionIds: [...licence.restrictionIds, data.id] };
    case 'RestrictionLifted':
    case 'RestrictionEnded':
      return { restrictions: licence.restrictions.filter(({ id }) => id !== data.id) };
    case 'LicenceRefused':
      return ended(licence, 'refused', data);
    case 'LicenceExpired':
      return ended(licence, 'expired', data);
    case 'StationClosed':
      return ended(licence, 'closed', data);
    case 'LicenceRevoked':
      return ended(licence, 'revoked', data);
  }
}

/** A change that is still being examined stays on record until the saga has closed its application. */
function ended(
  { change, holdId, givenUpHoldIds }: Licence,
  status: NonNullable<Licence['ending']>['status'],
  { on, reason }: { on: Day; reason: string },
): Partial<Licence> {
  return {
    ...NOTHING_PENDING,
    ending: { status, on, reason },
    change: change?.permitted ? null : change,
    givenUpHoldIds: givenUpHoldIds.concat(holdId, change?.permitted?.holdId ?? []),
  };
}
