import { APPLICATION, movedTo, type Application, type Contested } from '../../applications/index.js';
import {
  EmissionStopLifted,
  LICENCE,
  RestrictionLifted,
  SuspensionEnded,
  type Dated,
  type Licence,
} from '../../licences/index.js';
import { t } from '../../platform/words.js';
import { dayOf } from '../../rules/calendar.js';
import { declareAppeals, isSameDecision } from '../appeals.js';

export const RefusalSetAside = APPLICATION.event<{ appealId: string }>('ApplicationRefusalSetAside', {
  evolve: () => ({ ...movedTo('submitted'), refusal: null }),
  timeline: t('裁決により拒否が取り消され、審査に戻った', 'The ruling set the refusal aside, so it is examined again'),
  publish: ({ appealId }) => ['refusal-set-aside', { appealId }],
});

function decisionOn({ refusal, grant, byOrder }: Application): Contested[] {
  if (refusal) return [{ against: 'refusal', decidedOn: dayOf(refusal.at) }];
  return grant ? [{ against: byOrder ? 'order' : 'grant', decidedOn: dayOf(grant.at) }] : [];
}

export const APPLICATION_APPEALS = declareAppeals(APPLICATION, {
  noun: 'Application',
  standing: decisionOn,
  spent: [],
  // A refused change has left its licence, which may have moved on since. The licensee files it anew.
  setAside: ({ kind, refusal }, { id }) =>
    refusal && kind === 'new_station' ? [RefusalSetAside({ appealId: id })] : [],
});

export const RenewalRefusalSetAside = LICENCE.event<Dated & { appealId: string }>('RenewalRefusalSetAside', {
  evolve: (_, { refusals, renewal, refusedRenewal, interrupted }) => ({
    refusals: refusals.filter(({ of }) => of !== 'renewal'),
    ...(interrupted
      ? { interrupted: { ...interrupted, renewal: interrupted.renewal ?? refusedRenewal } }
      : { renewal: renewal ?? refusedRenewal }),
  }),
  timeline: t('裁決により再免許の拒否が取り消された', 'The ruling set the refusal of the renewal aside'),
  publish: ({ appealId }) => ['renewal-refusal-set-aside', { appealId }],
});

function endOf({ ending }: Licence): Contested[] {
  const against = ending?.status === 'revoked' ? 'revocation' : ending?.status === 'refused' && 'refusal';
  return against ? [{ against, decidedOn: ending!.on }] : [];
}

function decisionsOn(licence: Licence): Contested[] {
  const { suspension, emissionStop, restrictions, refusals } = licence;
  return [
    ...endOf(licence),
    ...(suspension ? [{ against: 'suspension', decidedOn: suspension.on } as const] : []),
    ...(emissionStop ? [{ against: 'emission_stop', decidedOn: emissionStop.on } as const] : []),
    ...restrictions.map(({ id }): Contested => ({ against: 'restriction', restrictionId: id })),
    ...refusals.map(({ of, on }): Contested => ({ against: `${of}_refusal`, decidedOn: on })),
  ];
}

export const LICENCE_APPEALS = declareAppeals(LICENCE, {
  noun: 'Licence',
  standing: decisionsOn,
  spent: ['grant', 'suspension', 'restriction', 'emission_stop', 'order', 'other'],
  setAside(_, { id: appealId, against, restrictionId }, reason, { today: on, at }) {
    if (against === 'suspension') return [SuspensionEnded({ effectiveAt: at })];
    if (against === 'emission_stop') return [EmissionStopLifted({ on, reason })];
    if (against === 'restriction') return [RestrictionLifted({ id: restrictionId!, reason })];
    return against === 'renewal_refusal' ? [RenewalRefusalSetAside({ appealId, on, reason })] : [];
  },
});

// Only the band can tell whether an ended licence may come back, so a ruling leaves that to an examiner.
LICENCE.owes((licence) => {
  const { appeals, ending, interrupted } = licence;
  const isUpheld = (end: Contested): boolean =>
    appeals.some((appeal) => appeal.ruling?.outcome === 'upheld' && isSameDecision(appeal, end));
  const isOwed = endOf(licence).some(isUpheld) || (ending?.status === 'expired' && Boolean(interrupted?.renewal));
  const title = t('裁決に従った免許の回復', 'Reinstate the licence, as the ruling requires');
  return [isOwed && { kind: 'reinstatement', group: 'decision', title, act: 'reinstatement' }];
});
