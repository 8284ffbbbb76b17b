import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Text } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import { inspectionAfter, isInspectionDue, whyNotDue } from '../inspection.js';
import { LICENCE } from '../kind.js';
import type { Dated } from '../licence.js';

class InspectionOmissionDto extends ReasonDto {
  @Text({
    label: t('登録検査等事業者の証明書', "The registered inspector's certificate"),
    hint: t('事業者の名称と証明書の番号を入力します。', 'Who issued it, and its number.'),
  })
  certificate!: string;
}

export const InspectionOmitted = LICENCE.event<Dated & { certificate: string; nextInspectionOn: string }>(
  'PeriodicInspectionOmitted',
  {
    evolve: ({ nextInspectionOn }) => ({ inspectionDueOn: nextInspectionOn }),
    timeline: ({ certificate }) =>
      t(`証明書（${certificate}）により定期検査を省略した`, `Omitted the periodic inspection on ${certificate}`),
    publish: ({ on, nextInspectionOn }) => ['inspection-omitted', { on, nextInspectionOn }],
  },
);

export const OmitInspection = act(LICENCE, {
  name: 'OmitInspection',
  path: 'periodic-inspection-omission',
  order: 162,
  article: '73条3項',
  by: ['examiner'],
  title: t('定期検査の省略', 'Omit the periodic inspection'),
  consequence: t(
    '今回の定期検査は行わず、検査手数料も生じません。次回は5年後です。',
    'This inspection does not take place, and has no fee. The next is due in five years.',
  ),
  input: InspectionOmissionDto,
  example: { certificate: '架空検査株式会社 第1号', reason: '法令に違反していない旨の証明書が提出されたため' },
  when: isInspectionDue,
  whyNot: whyNotDue,
  decide: (licence, omission, { today }) => [
    InspectionOmitted({ on: today, ...omission, nextInspectionOn: inspectionAfter(licence, today) }),
  ],
});
