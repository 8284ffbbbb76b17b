import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { ListOf } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import { APPEAL_NOTICE } from '../../rules/refusal.js';
import { movedTo, needsReview, type Refusal } from '../application.js';
import { reasonsToRefuse } from '../application.view.js';
import { FindingDto, reasonsFrom, requireWellFounded } from '../findings.js';
import { APPLICATION } from '../kind.js';
import { requireCurrent } from '../overtaken.js';

class RefusalDto extends ReasonDto {
  @ListOf(() => FindingDto, {
    optional: true,
    max: 50,
    label: t('所見', 'Findings'),
    hint: t(
      '適合と認めない項目は、その条項とともに拒否の理由になります。',
      'Each that is not accepted becomes a reason, with its clause.',
    ),
  })
  findings?: FindingDto[];
}

export const Refused = APPLICATION.event<Refusal>('ApplicationRefused', {
  evolve: (refusal, _, signature) => ({
    ...movedTo('refused'),
    refusal: { ...refusal, ...signature },
    doubt: null,
    holdId: null,
    assignment: null,
  }),
  timeline: t('申請を拒否した', 'Refused'),
  publish: ({ reasons }) => ['refused', { criteria: [...new Set(reasons.map(({ criterion }) => criterion))] }],
});

export const RefuseApplication = act(APPLICATION, {
  name: 'RefuseApplication',
  path: 'refusal',
  order: 80,
  article: '行政手続法8条',
  by: ['examiner'],
  title: t('申請の拒否', 'Refuse'),
  consequence: t(
    '申請を拒否し、確保していたチャンネルを解放します。不適合の項目は、拒否の理由として通知書に記載されます。',
    'The application is closed and any channel is freed. The notice gives the unmet criteria as its reasons.',
  ),
  input: RefusalDto,
  example: { reason: '審査基準に適合すると認められないため' },
  decide(application, { reason, findings }, scene) {
    requireWellFounded(application, findings ?? [], needsReview(application));
    const reasons = [...reasonsToRefuse(application), ...reasonsFrom(findings ?? [])];
    if (reasons.length > 0) requireCurrent(application, scene);
    return [Refused({ reason, reasons, ...(findings && { findings }), appealNotice: APPEAL_NOTICE })];
  },
});
