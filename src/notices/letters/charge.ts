import { balanceOf, basisOf, CHARGE_TITLES, yen, type Charge } from '../../charges/index.js';
import { t, type Words } from '../../platform/words.js';
import { dayText } from '../../rules/day-text.js';
import type { Item, Letter } from '../notice.js';
import type { Writers } from '../writers.js';
import { dated, radioAct } from './phrases.js';

const isForSpectrum = ({ grounds: { kind } }: Charge): boolean => kind === 'spectrum_use' || kind === 'late_charge';
const articleOf = (charge: Charge): Words => radioAct(isForSpectrum(charge) ? '第103条の2' : '第103条');
const kindItem = ({ grounds }: Charge): Item => [t('納付金の種類', 'Charge'), CHARGE_TITLES[grounds.kind]];

const HOW_TO_PAY = t(
  'この書面は、納付書ではありません。納付の方法が分からないときは、右上の文書番号を添えてお問い合わせください。',
  'This is not a payment slip. If you do not know how to pay, please ask us, giving the number at the top.',
);

/** A charge with no amount yet has its notice once it is priced. */
function noticeOfCharge(charge: Charge): Letter | undefined {
  if (!charge.price) return undefined;
  const title = CHARGE_TITLES[charge.grounds.kind];
  return {
    kind: 'charge',
    title: t(`納付通知書（${title.ja}）`, `Notice of a charge: ${title.en.toLowerCase()}`),
    article: articleOf(charge),
    statement: t(
      `下記の無線局に係る${title.ja}を、期限までに納付してください。`,
      `Please pay the ${title.en.toLowerCase()} for the station below by the day that it is due.`,
    ),
    terms: [
      kindItem(charge),
      [t('金額', 'Amount'), yen(charge.price.amountYen)],
      [t('納付期限', 'Due on'), dayText(charge.dueOn)],
    ],
    reasonsTitle: t('算定の根拠', 'How it is assessed'),
    reasons: [basisOf(charge)],
    guidance: [
      HOW_TO_PAY,
      t('納付済みの場合は、改めて納付する必要はありません。', 'If you have already paid, do not pay again.'),
    ],
  };
}

export const CHARGE_LETTERS: Writers<Charge> = {
  ChargeArose: (_, { after }) => noticeOfCharge(after),
  ChargePriced: (_, { after }) => noticeOfCharge(after),

  PaymentDemanded({ deadline }: { deadline: string }, { after }) {
    const title = CHARGE_TITLES[after.grounds.kind];
    const { paidYen, outstandingYen } = balanceOf(after);
    return {
      kind: 'demand',
      title: t('督促状', 'Demand for payment'),
      article: articleOf(after),
      statement: dated(
        deadline,
        (day) => `下記の${title.ja}は、納付期限を過ぎても納付が確認できていません。${day}までに納付してください。`,
        (day) =>
          `The ${title.en.toLowerCase()} below is past due, and we have no record of full payment. Please pay by ${day}.`,
      ),
      terms: [
        kindItem(after),
        [t('未納の額', 'Unpaid'), yen(outstandingYen!)],
        paidYen > 0 && [t('納付済みの額', 'Paid so far'), yen(paidYen)],
        [t('当初の納付期限', 'It was due on'), dayText(after.dueOn)],
        [t('指定する期限', 'Pay by'), dayText(deadline)],
      ],
      reasonsTitle: t('算定の根拠', 'How it is assessed'),
      reasons: [basisOf(after)],
      guidance: [
        after.grounds.kind === 'spectrum_use' &&
          t(
            '当初の納付期限の翌日から納付の日の前日までの日数に応じ、年14.5パーセントの延滞金がかかります。100円未満のときは、かかりません。',
            'A late charge of 14.5 % a year runs from the day after it was due to the day before you pay. There is none under 100 yen.',
          ),
        HOW_TO_PAY,
        t(
          '既に納付された場合は、行き違いですので御容赦ください。',
          'If you have already paid, our letters have crossed: please ignore this one.',
        ),
      ],
      adverse: true,
    };
  },

  ChargeWaived({ reason }: { reason: string }, { before }) {
    const { outstandingYen } = balanceOf(before);
    return {
      kind: 'waiver',
      title: t('納付免除通知書', 'Waiver of a charge'),
      article: articleOf(before),
      statement: t(
        '下記の納付金のうち未納の額は、納付する必要がなくなりました。',
        'What is unpaid of the charge below need no longer be paid.',
      ),
      terms: [kindItem(before), outstandingYen !== null && [t('免除する額', 'Amount waived'), yen(outstandingYen)]],
      reasons: [reason],
    };
  },
};
