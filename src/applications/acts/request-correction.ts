import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Day, OneOfList } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import { addDays, filingDeadline } from '../../rules/calendar.js';
import { CRITERIA, titleOf } from '../../rules/criteria/catalogue.js';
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
  @OneOfList(Object.keys(CRITERIA), {
    optional: true,
    names: Object.fromEntries(Object.keys(CRITERIA).map((id) => [id, titleOf(id)])),
    label: t('対象の審査項目', 'Criteria'),
    hint: t(
      '書類や説明を求める項目です。不適合の項目は、選ばなくても含まれます。',
      'Those that you doubt. Any that is not met is named anyway.',
    ),
  })
  criteria?: string[];
}

export const CorrectionRequested = APPLICATION.event<{
  deadline: string;
  criteria: string[];
  reason?: string;
  isDoubt?: true;
}>('CorrectionRequested', {
  evolve: ({ isDoubt, ...request }) => ({
    ...movedTo('needs_correction'),
    correction: { ...request, overdue: false },
    ...(isDoubt && { doubt: { ...request, reason: request.reason! } }),
  }),
  timeline: ({ deadline }) => t(`${deadline} を期限として補正を求めた`, `Asked for a correction by ${deadline}`),
  publish: ({ deadline, criteria }) => ['correction-requested', { deadline, criteria }],
});

export const CorrectionOverdue = APPLICATION.event<{ deadline: string }>('CorrectionOverdue', {
  evolve: (_, { correction }) => ({ correction: { ...correction!, overdue: true } }),
  timeline: t('補正の期限が過ぎた', 'The deadline for correction passed'),
  publish: ({ deadline }) => ['correction-overdue', { deadline }],
});

APPLICATION.owes(({ correction, holdId, submittedAt }) => {
  if (!correction) return [];
  const { deadline, overdue } = correction;
  return [
    {
      kind: 'correction',
      ...(holdId
        ? {
            title: t('求められた書類又は説明を提出する', 'Give the document or explanation asked for'),
            act: 'explanation',
          }
        : { title: t('申請を補正する', 'Correct the application'), act: 'amendments' }),
      dueOn: deadline,
      warning: t(
        '期限までに補正されないと、拒否されることがあります。',
        'It may be refused if it is not corrected in time.',
      ),
    },
    holdId !== null &&
      !overdue && {
        kind: 'awaiting_explanation',
        group: 'decision',
        title: t('求めた書類又は説明を待つ', 'Await the document or explanation'),
        since: submittedAt,
        dueOn: deadline,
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

/** It raises a doubt on an application that awaits a decision, or sets another deadline than the screening did. */
export const RequestCorrection = act(APPLICATION, {
  name: 'RequestCorrection',
  path: 'correction-request',
  order: 60,
  article: '行政手続法7条',
  by: ['examiner'],
  title: t('補正の求め', 'Ask for a correction'),
  consequence: t(
    '申請者に、この期限までの補正、書類又は説明を求めます。確保しているチャンネルはそのままです。',
    'The applicant has until this day to correct the application, or to give a document or an explanation. Any channel stays held.',
  ),
  input: CorrectionRequestDto,
  example: { deadline: '2040-03-30', reason: '調整に時間を要するため' },
  when: ({ status }) => status === 'needs_correction' || status === 'awaiting_decision',
  decide({ correction, holdId }, { deadline, reason, criteria: doubted = [] }, { today }) {
    requireDeadline('/deadline', deadline, today);
    const criteria = [...new Set([...(correction?.criteria ?? []), ...doubted])];
    const request = { deadline: filingDeadline(deadline), criteria, reason };
    return [CorrectionRequested(holdId ? { ...request, isDoubt: true } : request)];
  },
});
