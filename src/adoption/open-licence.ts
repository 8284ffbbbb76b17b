import { step } from '../acts/index.js';
import { ownCondition, type Condition } from '../applications/index.js';
import {
  issueAfter,
  LICENCE,
  ProvisionallyGranted,
  publishedTerm,
  type Authorisation,
  type NewTerm,
} from '../licences/index.js';
import { t } from '../platform/words.js';
import { publishedAssignment } from '../published/shapes.js';
import { renewalWindowOf } from '../rules/calendar-of-licence.js';
import { startOf, type Day } from '../rules/calendar.js';
import { NOTES } from '../rules/notes.js';
import { particularsOnPaper } from '../rules/paper-licence.js';
import type { Adopted } from '../spectrum/index.js';

interface AdoptedLicence extends Authorisation, NewTerm {
  id: string;
  owner: string;
  licenceNumber: string;
  callName: string;
  operatingHours: string;
  renewalRequestedOn?: Day;
  /** Who entered it, and when. The service may have opened the file later, in its own name. */
  adoption: { by: string; at: string };
}

export const LicenceAdopted = LICENCE.event<AdoptedLicence>('LicenceAdopted', {
  opens({ on, term, renewalWindow, licenceNumber, renewalRequestedOn, adoption, ...granted }, signature) {
    // The paper does not tell of the provisional licence. It was complete by the day of the licence.
    const provisional = ProvisionallyGranted({ ...granted, serial: 0, grantedAt: startOf(on), completionDeadline: on });
    return {
      ...LICENCE.after(undefined, [provisional], signature),
      issue: issueAfter({ on, term, renewalWindow, conditions: granted.conditions }, licenceNumber, null),
      renewal: renewalRequestedOn ? { requestedOn: renewalRequestedOn } : null,
      adoption,
    };
  },
  timeline: ({ licenceNumber }) =>
    t(`書面の免許（${licenceNumber}）を登録した`, `Adopted the paper licence ${licenceNumber}`),
  publish: (adopted) => [
    'adopted',
    {
      ...publishedTerm(adopted),
      licenceNumber: adopted.licenceNumber,
      assignment: publishedAssignment(adopted.assignment),
    },
  ],
});

/** Opens the licence that the band ledger has recorded. */
export const OpenAdoptedLicence = step(LICENCE, {
  name: 'OpenAdoptedLicence',
  opens: true,
  decide(_, { station, paper, assignment, ruleBook, holdId, by, at }: Adopted) {
    const { licenceNumber, licensedOn: on, term, callName, operatingHours, renewalRequestedOn, owner = '' } = paper;
    const conditions = paper.conditions.reduce<Condition[]>(
      (all, text) => [...all, ownCondition(all, text)],
      [...NOTES],
    );
    return [
      LicenceAdopted({
        id: station.id,
        owner,
        particulars: particularsOnPaper(station, paper),
        coordinations: [],
        assignment,
        ruleBook,
        holdId,
        conditions,
        licenceNumber,
        on,
        term,
        renewalWindow: renewalWindowOf(term),
        callName,
        operatingHours,
        renewalRequestedOn,
        adoption: { by, at },
      }),
    ];
  },
});
