import { act } from '../../acts/index.js';
import { requireDeadline } from '../../applications/index.js';
import { Day } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import { addDays } from '../../rules/calendar.js';
import { CHARGE_TITLES, isPayable, statusOf } from '../charge.js';
import { CHARGE } from '../kind.js';

class DemandDto {
  @Day({
    label: t('督促状で指定する期限', 'Deadline of the demand'),
    hint: t('明日以降の日付です。', 'Tomorrow or later.'),
  })
  deadline!: string;
}

export const Demanded = CHARGE.event<{ on: string; deadline: string }>('PaymentDemanded', {
  evolve: (demand, { demands }) => ({ demands: [...demands, demand] }),
  timeline: ({ deadline }) => t(`${deadline} を期限として督促した`, `Demanded payment by ${deadline}`),
  publish: ({ on, deadline }) => ['demanded', { on, deadline }],
});

CHARGE.owes((charge) => {
  if (statusOf(charge) !== 'overdue') return [];
  const { ja, en } = CHARGE_TITLES[charge.grounds.kind];
  const task = { group: 'decision', act: 'demand' } as const;
  const deadline = charge.demands.at(-1)?.deadline;
  if (!deadline) {
    const title = t(`納付期限を過ぎた${ja}の督促`, `Demand an overdue ${en.toLowerCase()}`);
    return [{ ...task, kind: 'overdue_charge', title, dueOn: charge.dueOn }];
  }
  const title = t(`督促しても納付されない${ja}への対応`, `Follow up a demand for the ${en.toLowerCase()}`);
  return [{ ...task, kind: 'unpaid_after_demand', title, from: addDays(deadline, 1), dueOn: deadline }];
});

export const DemandPayment = act(CHARGE, {
  name: 'DemandPayment',
  path: 'demand',
  order: 20,
  article: '103条の2',
  by: ['examiner'],
  title: t('督促', 'Demand payment'),
  consequence: t(
    '電波利用料には、納付期限の翌日から年14.5%の延滞金がかかるようになります。',
    'A spectrum user fee then bears a late charge of 14.5 % a year, from the day after it was due.',
  ),
  input: DemandDto,
  example: { deadline: '2040-03-30' },
  overKafka: true,
  when: (charge, today) => statusOf(charge) === 'overdue' && charge.demands.every(({ deadline }) => deadline < today),
  whyNot(charge) {
    if (!isPayable(charge)) return undefined;
    const day = charge.demands.at(-1)?.deadline ?? charge.dueOn;
    return t(`期限（${day}）を過ぎてから督促できます。`, `It can be demanded once ${day} has passed.`);
  },
  decide(_, { deadline }, { today }) {
    requireDeadline('/deadline', deadline, today);
    return [Demanded({ on: today, deadline })];
  },
});
