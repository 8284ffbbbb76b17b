import { isDeepStrictEqual } from 'node:util';
import { step } from '../../acts/index.js';
import {
  Amended,
  APPLICATION,
  isOpen,
  ownCondition,
  sectionsRebuilt,
  Submitted,
  Withdrawn,
  type Application,
  type Condition,
} from '../../applications/index.js';
import { t } from '../../platform/words.js';
import { codesOf, publishedAssignment } from '../../published/shapes.js';
import { dayOf } from '../../rules/calendar.js';
import { LICENCE } from '../kind.js';
import type { Authorisation, Licence } from '../licence.js';
import { asCorrected, namesIn, withNames, type Names } from '../names.js';
import { authorisationOf } from './open.js';

// The steps between a licence and the application of its change.

export const ChangePermitted = LICENCE.event<{
  applicationId: string;
  authorisation: Authorisation;
  conditions: Condition[];
}>('ChangePermitted', {
  evolve: ({ authorisation, conditions }, { change }, { at }) => ({
    change: { ...change!, permitted: authorisation, permittedOn: dayOf(at) },
    conditions,
  }),
  timeline: t('変更を許可した', 'Permitted the change'),
  publish: ({ applicationId, authorisation, conditions }) => [
    'change-permitted',
    { applicationId, assignment: publishedAssignment(authorisation.assignment), conditionCodes: codesOf(conditions) },
  ],
});

export const ChangeTookEffect = LICENCE.event<{ applicationId: string }>('ChangeTookEffect', {
  evolve: (_, { change, particulars: { applicant }, givenUpHoldIds, holdId }) => ({
    ...change!.permitted,
    // An heir may have succeeded since the change was filed.
    particulars: { ...change!.permitted!.particulars, applicant },
    change: null,
    givenUpHoldIds: [...givenUpHoldIds, holdId],
  }),
  timeline: t('変更の効力が生じた', 'The change took effect'),
  publish: ({ applicationId }) => ['change-took-effect', { applicationId }],
});

/** `holdId` is that of a change which was granted but will never take effect. */
export const ChangeDropped = LICENCE.event<{ applicationId: string; holdId: string | null; reason: string }>(
  'ChangeDropped',
  {
    evolve: ({ holdId }, { issue, completion, givenUpHoldIds }) => ({
      change: null,
      completion: issue ? null : completion,
      givenUpHoldIds: givenUpHoldIds.concat(holdId ?? []),
    }),
    timeline: t('変更は行われないことになった', 'The change was dropped'),
    publish: ({ applicationId }) => ['change-dropped', { applicationId }],
  },
);

export const OpenChangeApplication = step(APPLICATION, {
  name: 'OpenChangeApplication',
  opens: true,
  decide(_, { id: stationId, owner, change }: Licence) {
    const { applicationId: id, reason, permitted, ...proposal } = change!;
    return [Submitted({ id, owner, stationId, ...proposal })];
  },
});

export const NamesCorrected = APPLICATION.event<Names>('ApplicationNamesCorrected', {
  evolve: (names, { particulars }) => ({ particulars: withNames(particulars, names) }),
  timeline: t('免許記録の訂正を申請に反映した', 'Took over a correction of the licence'),
  publish: () => ['corrected', {}],
});

/** An open change ends with its licence, and goes on in the name of whoever is the licensee now. */
export const FollowLicence = step(APPLICATION, {
  name: 'FollowLicence',
  decide(application, { ending, corrections, particulars: { applicant } }: Licence) {
    if (!isOpen(application)) return [];
    if (ending) return [Withdrawn({ reason: '免許が効力を失ったため / The licence has ended' })];
    const { id, coordinations, preference, channelChoice } = application;
    const particulars = asCorrected(application.particulars, corrections, id);
    if (isDeepStrictEqual(particulars.applicant, applicant)) {
      return isDeepStrictEqual(particulars, application.particulars) ? [] : [NamesCorrected(namesIn(particulars))];
    }
    return [Amended({ particulars: { ...particulars, applicant }, coordinations, preference, channelChoice })];
  },
});

/** Takes the closed application of the licence's change, and carries its outcome over. */
export const SettleChange = step(LICENCE, {
  name: 'SettleChange',
  decide(licence, application: Application) {
    const { id: applicationId, status, holdId } = application;
    if (licence.change?.applicationId !== applicationId || licence.change.permitted) return [];
    if (status !== 'granted' || licence.ending) {
      const reason = licence.ending
        ? '免許が効力を失ったため / The licence has ended'
        : '変更の申請が許可されずに終わったため / The application ended without a grant';
      return [ChangeDropped({ applicationId, holdId, reason })];
    }
    const authorisation = authorisationOf({
      ...application,
      particulars: asCorrected(application.particulars, licence.corrections, applicationId),
    });
    const permitted = ChangePermitted({
      applicationId,
      authorisation,
      conditions: merged(licence.conditions, application.conditions),
    });
    // 電波法18条 inspects a change of site or equipment. One of frequency or power alone (19条) takes effect at once.
    const awaitsInspection =
      licence.issue && sectionsRebuilt(licence.particulars, authorisation.particulars).length > 0;
    return awaitsInspection ? [permitted] : [permitted, ChangeTookEffect({ applicationId })];
  },
});

/** The licence keeps all its conditions, and gains those that the examiner attached to the change. */
function merged(kept: Condition[], added: Condition[]): Condition[] {
  return added.reduce(
    (all, { text }) => (all.some((condition) => condition.text === text) ? all : [...all, ownCondition(all, text)]),
    kept,
  );
}
