import { step } from '../../acts/index.js';
import { missingNotes, type Application } from '../../applications/index.js';
import { t } from '../../platform/words.js';
import { codesOf, publishedAssignment } from '../../published/shapes.js';
import { LICENCE } from '../kind.js';
import { NOTHING_PENDING, type Authorisation, type ProvisionalGrant } from '../licence.js';

export const ProvisionallyGranted = LICENCE.event<ProvisionalGrant>('ProvisionalLicenceGranted', {
  opens: (grant) => ({
    ...grant,
    ...NOTHING_PENDING,
    inspections: [],
    restrictionIds: [],
    givenUpHoldIds: [],
    refusals: [],
    proposals: [],
    appeals: [],
    corrections: [],
    reinstatements: [],
    reinstating: null,
    interrupted: null,
    refusedRenewal: null,
    ending: null,
    issue: null,
    change: null,
  }),
  timeline: t('予備免許を与えた', 'Provisional licence granted'),
  publish: ({ assignment, conditions, completionDeadline }) => [
    'provisionally-granted',
    { assignment: publishedAssignment(assignment), conditionCodes: codesOf(conditions), completionDeadline },
  ],
});

export function authorisationOf({
  particulars,
  coordinations,
  assignment,
  screening,
  holdId,
}: Application): Authorisation {
  return { particulars, coordinations, assignment: assignment!, ruleBook: screening!.ruleBook, holdId: holdId! };
}

/** 電波法8条. It takes the granted application for a new station. */
export const OpenLicence = step(LICENCE, {
  name: 'OpenLicence',
  opens: true,
  decide(_, application: Application) {
    const { id, owner, grant } = application;
    const { provisional, conditions, at: grantedAt } = grant!;
    if (missingNotes(conditions).length > 0) throw new Error(`The grant of ${id} lacks a note`);
    const { serial, designations } = provisional!;
    return [
      ProvisionallyGranted({
        id,
        owner,
        serial,
        grantedAt,
        conditions,
        ...designations,
        ...authorisationOf(application),
      }),
    ];
  },
});
