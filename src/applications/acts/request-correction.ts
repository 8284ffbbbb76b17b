import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Day } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import { addDays, filingDeadline } from '../../rules/calendar.js';
import { movedTo } from '../application.js';
import { requireDeadline } from '../deadlines.js';
import { APPLICATION } from '../kind.js';

class CorrectionRequestDto extends ReasonDto {
  @Day({
    label: t('補正の期限', 'Deadline'),
    hint: t(
      '閉庁日に当たるときは、次の開庁日になります。',
      'It moves to the next working day if the office is closed.',
    ),
  })
  deadline!: string;
}

export const CorrectionRequested = APPLICATION.event<{ deadline: string; criteria: string[]; reason?: string }>(
  'CorrectionRequested',
  {
    evolve: (request) => ({ ...movedTo('needs_correction'), correction: { ...request, overdue: false } }),
    timeline: ({ deadline }) => t(`${deadline} を期限として補正を求めた`, `Asked for a correction by ${deadline}`),
    publish: ({ deadline, criteria }) => ['correction-requested', { deadline, criteria }],
  },
);

export const CorrectionOverdue = APPLICATION.event<{ deadline: string }>('CorrectionOverdue', {
  evolve: (_, { correction }) => ({ correction: { ...correction!, overdue: true } }),
  timeline: t('補正の期限が過ぎた', 'The deadline for correction passed'),
  publish: ({ deadline }) => ['correction-overdue', { deadline }],
});

APPLICATION.owes(({ correction, submittedAt }) => {
  if (!correction) return [];
  const { deadline, overdue } = correction;
  return [
    {
      kind: 'correction',
      title: t('申請を補正する', 'Correct the application'),
      act: 'amendments',
      dueOn: deadline,
      warning: t(
        '期限までに補正されないと、拒否されることがあります。',
        'It may be refused if it is not corrected in time.',
      ),
    },
    overdue
      ? {
          kind: 'overdue_correction',
          group: 'overdue_correction',
          title: t('補正期限の過ぎた申請の処分', 'Decide an overdue correction'),
          act: 'refusal',
          since: submittedAt,
          dueOn: deadline,
        }
      : { on: addDays(deadline, 1), event: CorrectionOverdue({ deadline }) },
  ];
});

/** A screening sets a deadline by itself; this sets another. */
export const RequestCorrection = act(APPLICATION, {
  name: 'RequestCorrection',
  path: 'correction-request',
  order: 60,
  article: '行政手続法7条',
  by: ['examiner'],
  title: t('補正の求め', 'Ask for a correction'),
  consequence: t(
    '申請者に、この期限までの補正を求めます。',
    'The applicant has until this day to correct the application.',
  ),
  input: CorrectionRequestDto,
  example: { deadline: '2040-03-30', reason: '調整に時間を要するため' },
  when: ({ status }) => status === 'needs_correction',
  decide({ correction }, { deadline, reason }, { today }) {
    requireDeadline('/deadline', deadline, today);
    return [CorrectionRequested({ deadline: filingDeadline(deadline), criteria: correction!.criteria, reason })];
  },
});
