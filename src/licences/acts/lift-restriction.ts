import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Text } from '../../platform/input/fields.js';
import { invalidAt } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { LICENCE } from '../kind.js';
import { withoutRestriction } from './restrict.js';

class LiftingDto extends ReasonDto {
  @Text({
    optional: true,
    label: t('解除する制限', 'Restriction'),
    hint: t('制限が1つだけのときは省略できます。', 'It may be left out when there is only one.'),
  })
  restrictionId?: string;
}

export const RestrictionLifted = LICENCE.event<{ id: string; reason: string }>('RestrictionLifted', {
  evolve: withoutRestriction,
  timeline: t('制限を解除した', 'Lifted a restriction'),
  publish: ({ id }) => ['restriction-lifted', { restrictionId: id }],
});

export const LiftRestriction = act(LICENCE, {
  name: 'LiftRestriction',
  path: 'restriction-lifting',
  order: 140,
  article: '76条1項',
  tag: 'Supervision',
  by: ['examiner'],
  title: t('制限の解除', 'Lift a restriction'),
  consequence: t(
    '制限がなくなります。その結果、高性能型気象レーダーで許容値を超えるときは、注1 の事案が開かれます。',
    'The restriction ends. If the station is then over the limit at a high-performance radar, a 注1 case opens.',
  ),
  input: LiftingDto,
  example: { reason: '混信の原因が除かれたため' },
  when: ({ restrictions }) => restrictions.length > 0,
  decide({ restrictions }, { restrictionId, reason }) {
    const named = restrictions.filter(({ id }) => id === (restrictionId ?? id));
    if (named.length !== 1) {
      const ids = restrictions.map(({ id }) => id).join(', ');
      throw invalidAt('/restrictionId', t('現在の制限の中から1つ選んでください。', `must be one of ${ids}`));
    }
    return [RestrictionLifted({ id: named[0].id, reason })];
  },
});
