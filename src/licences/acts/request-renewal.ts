import { act } from '../../acts/index.js';
import { mediumOf, requireAfter, type Medium } from '../../applications/index.js';
import { Flag } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import type { RenewalWindow } from '../../rules/calendar-of-licence.js';
import { startOf } from '../../rules/calendar.js';
import { LICENCE } from '../kind.js';
import type { Dated, Renewal, Timed } from '../licence.js';
import { TermRequestDto } from '../term-request.dto.js';

const hint = t('免許を受けた時から変わったときに入力します。', 'As last declared when left out.');

class RenewalRequestDto extends TermRequestDto {
  @Flag({ optional: true, label: t('気象の観測を業としている', 'Observes the weather as a business'), hint })
  observesWeatherAsBusiness?: boolean;
  @Flag({ optional: true, label: t('欠格事由（電波法5条）に該当する', 'Disqualified under article 5'), hint })
  disqualified?: boolean;
}

export const RenewalWindowOpened = LICENCE.event<RenewalWindow & Timed>('RenewalWindowOpened', {
  evolve: (_, { issue }) => ({ issue: { ...issue!, renewalWindow: { ...issue!.renewalWindow, announced: true } } }),
  timeline: t('再免許の申請期間が始まった', 'The renewal window opened'),
  publish: ({ opensOn, closesOn }) => ['renewal-window-opened', { opensOn, closesOn }],
});

export const RenewalRequested = LICENCE.event<Dated & Omit<Renewal, 'requestedOn'> & { medium?: Medium }>(
  'RenewalRequested',
  {
    evolve: ({ on, requestedExpiresOn, declared }) => ({ renewal: { requestedOn: on, requestedExpiresOn, declared } }),
    timeline: t('再免許を申請した', 'Applied for renewal'),
    publish: ({ on }) => ['renewal-requested', { on }],
  },
);

LICENCE.owes(({ ending, issue, renewal }) => {
  if (ending || !issue) return [];
  const { announced, opensOn, closesOn } = issue.renewalWindow;
  return [
    !announced && { on: opensOn, event: RenewalWindowOpened({ opensOn, closesOn, effectiveAt: startOf(opensOn) }) },
    !renewal && {
      kind: 'renewal_request',
      title: t('再免許を申請する', 'Apply for renewal'),
      act: 'renewal',
      from: opensOn,
      dueOn: closesOn,
      warning: t(
        `申請がないと、免許は ${issue.term.expiresOn} で満了します。`,
        `Without it, the licence ends on ${issue.term.expiresOn}.`,
      ),
    },
  ];
});

export const RequestRenewal = act(LICENCE, {
  name: 'RequestRenewal',
  path: 'renewal',
  order: 60,
  article: '免許手続規則18条',
  by: ['applicant', 'examiner'],
  title: t('再免許の申請', 'Apply for renewal'),
  consequence: t(
    '申請者の要件と未解決の事案について、改めて審査します。',
    'The applicant criteria and any open case are examined again.',
  ),
  input: RenewalRequestDto,
  example: { reason: '引き続き観測を行うため' },
  overKafka: true,
  when: ({ issue, renewal }, today) =>
    !renewal && issue !== null && issue.renewalWindow.opensOn <= today && today <= issue.renewalWindow.closesOn,
  whyNot({ issue, renewal, ending }) {
    if (!issue || renewal || ending) return undefined;
    const { opensOn, closesOn } = issue.renewalWindow;
    return t(
      `申請期間は ${opensOn} から ${closesOn} までです。`,
      `Its renewal window is from ${opensOn} to ${closesOn}.`,
    );
  },
  decide({ issue, owner }, { requestedExpiresOn, reason, ...declared }, { today, caller }) {
    if (requestedExpiresOn) requireAfter('/requestedExpiresOn', requestedExpiresOn, issue!.term.expiresOn);
    return [
      RenewalRequested({
        on: today,
        requestedExpiresOn,
        reason,
        medium: mediumOf(caller, { owner }),
        ...(Object.keys(declared).length > 0 && { declared }),
      }),
    ];
  },
});
