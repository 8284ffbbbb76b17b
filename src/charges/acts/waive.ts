import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { t } from '../../platform/words.js';
import { CHARGE } from '../kind.js';

export const Waived = CHARGE.event<{ on: string; reason: string }>('ChargeWaived', {
  evolve: (waiver) => ({ waiver }),
  timeline: t('納付を免除した', 'Waived'),
  publish: ({ on }) => ['waived', { on }],
});

export const WaiveCharge = act(CHARGE, {
  name: 'WaiveCharge',
  path: 'waiver',
  order: 30,
  by: ['examiner'],
  title: t('納付の免除', 'Waive the charge'),
  consequence: t(
    '未納の額は納付を要しなくなり、延滞金も生じません。納付済みの額は還付しません。',
    'What is unpaid is no longer owed, and brings no late charge. What was paid is not refunded.',
  ),
  input: ReasonDto,
  example: { reason: '電波法104条により適用が除外されるため' },
  decide: (_, { reason }, { today }) => [Waived({ on: today, reason })],
});
