import { act } from '../../acts/index.js';
import { requireDeadline } from '../../applications/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Day } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import { addDays } from '../../rules/calendar.js';
import { LICENCE } from '../kind.js';
import type { Dated } from '../licence.js';

class InspectionDateDto extends ReasonDto {
  @Day({
    label: t('次回の定期検査の期日', 'Next periodic inspection'),
    hint: t('検査は、この日の前後3か月以内に行います。', 'It takes place within three months either side.'),
  })
  nextInspectionOn!: string;
}

export const InspectionDateSet = LICENCE.event<Dated & { nextInspectionOn: string }>('PeriodicInspectionDateSet', {
  evolve: ({ nextInspectionOn }) => ({ inspectionDueOn: nextInspectionOn }),
  timeline: ({ nextInspectionOn }) =>
    t(`次回の定期検査の期日を ${nextInspectionOn} とした`, `Set the next periodic inspection for ${nextInspectionOn}`),
  publish: ({ on, nextInspectionOn }) => ['inspection-date-set', { on, nextInspectionOn }],
});

export const SetInspectionDate = act(LICENCE, {
  name: 'SetInspectionDate',
  path: 'periodic-inspection-date',
  order: 161,
  article: '73条1項、2項',
  by: ['examiner'],
  title: t('定期検査の時期の指定・延期', 'Set or put off the periodic inspection'),
  consequence: t(
    '指定した日の3か月前に、定期検査が処理待ちの一覧に載ります。',
    'The inspection joins the queue three months before that day.',
  ),
  input: InspectionDateDto,
  example: { nextInspectionOn: '2040-06-01', reason: '積雪のため現地に立ち入れないため' },
  when: ({ issue }) => issue !== null,
  decide(_, { nextInspectionOn, reason }, { today }) {
    requireDeadline('/nextInspectionOn', nextInspectionOn, addDays(today, -1));
    return [InspectionDateSet({ on: today, nextInspectionOn, reason })];
  },
});
