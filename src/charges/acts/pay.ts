import { act } from '../../acts/index.js';
import { Day, Num, Text } from '../../platform/input/fields.js';
import { conflict, invalidAt } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { addMonths } from '../../rules/calendar.js';
import { balanceOf, CHARGE_TITLES, isPayable, yen, type Payment } from '../charge.js';
import { CHARGE } from '../kind.js';

class PaymentDto {
  @Num({
    integer: true,
    min: 1,
    max: 1e9,
    unit: t('円', 'yen'),
    label: t('納付額', 'Amount paid'),
    hint: t('一部の納付も、過納も記録できます。', 'A part, or more than is owed, is recorded as it is.'),
  })
  amountYen!: number;

  @Day({ label: t('納付日', 'Paid on'), hint: t('本日以前の日付です。', 'Today or earlier.') })
  paidOn!: string;

  @Text({
    label: t('収納番号', 'Reference'),
    hint: t(
      '会計システムがこの納付に付けた番号です。同じ納付を再び報告しても、二重には数えません。',
      "The finance system's own number for this payment. A repeated report counts once.",
    ),
  })
  reference!: string;
}

export const Paid = CHARGE.event<Payment & { outstandingYen: number; overpaidYen: number }>('PaymentRecorded', {
  evolve: ({ amountYen, paidOn, reference }, { payments }) => ({
    payments: [...payments, { amountYen, paidOn, reference }],
  }),
  timeline: ({ amountYen, paidOn }) =>
    t(`${paidOn} に${yen(amountYen).ja}が納付された`, `${yen(amountYen).en} paid on ${paidOn}`),
  publish: ({ amountYen, paidOn, outstandingYen, overpaidYen }) => [
    'payment-recorded',
    { amountYen, paidOn, outstandingYen, overpaidYen },
  ],
});

CHARGE.owes((charge) => {
  const { ja, en } = CHARGE_TITLES[charge.grounds.kind];
  const dueOn = charge.demands.at(-1)?.deadline ?? charge.dueOn;
  return [isPayable(charge) && { kind: 'payment', title: t(`${ja}を納付する`, `Pay the ${en.toLowerCase()}`), dueOn }];
});

export const RecordPayment = act(CHARGE, {
  name: 'RecordPayment',
  path: 'payments',
  order: 10,
  article: '103条、103条の2',
  by: ['examiner'],
  title: t('納付の記録', 'Record a payment'),
  consequence: t(
    '全額に達すると納付済みになります。督促した電波利用料には、そのときに延滞金が生じることがあります。',
    'It is paid once the payments reach its amount. A spectrum user fee that was demanded may then bring a late charge.',
  ),
  notes: 'A `reference` that the charge already has changes nothing, or gets 409 if its amount or day differs.',
  input: PaymentDto,
  example: { amountYen: 17_700, paidOn: '2026-12-01', reference: '架空収納-0001' },
  overKafka: true,
  // Money that has come is recorded, even if nothing was owed any more.
  afterEnd: true,
  when: ({ price }) => price !== null,
  whyNot: () => t('先に、料金表に金額を加えてください。', 'Add its amount to the schedule first.'),
  decide(charge, payment, { today }) {
    const { amountYen, paidOn, reference } = payment;
    const known = charge.payments.find((each) => each.reference === reference);
    if (known?.amountYen === amountYen && known.paidOn === paidOn) return [];
    if (known) {
      const amount = yen(known.amountYen);
      throw conflict(
        t(
          `収納番号 ${reference} は、${known.paidOn} の${amount.ja}の納付として記録済みです。`,
          `The reference ${reference} is already recorded, for ${amount.en} paid on ${known.paidOn}.`,
        ),
      );
    }
    // A fee may be paid before its filing is entered. A year before is a slip in the date.
    const earliest = addMonths(charge.grounds.aroseOn, -12);
    if (paidOn < earliest || paidOn > today) {
      throw invalidAt(
        '/paidOn',
        t(`${earliest} から本日（${today}）までの日付にしてください。`, `must be from ${earliest} to today, ${today}`),
      );
    }
    const { outstandingYen, overpaidYen } = balanceOf({ ...charge, payments: [...charge.payments, payment] });
    return [Paid({ ...payment, outstandingYen: outstandingYen!, overpaidYen })];
  },
});
