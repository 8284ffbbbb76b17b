import { yen, type ChargeView } from '../../charges/index.js';
import { t } from '../../platform/words.js';
import { facts, list, section, table } from '../parts.js';
import { typed } from '../../pages/index.js';
import { dayWords, plain } from '../wording.js';
import type { Panel } from './panel.js';

export function chargePanel(view: ChargeView): Panel {
  const { amountYen, paidYen, outstandingYen, overpaidYen, payments, demands, waiver } = view;
  const demanded = demands.map(({ on, deadline }) => [
    dayWords(on),
    t('（指定期限 ', ' (by '),
    dayWords(deadline),
    t('）', ')'),
  ]);
  return {
    body: [
      section(
        t('金額と期限', 'Amount and deadline'),
        facts([
          [t('金額', 'Amount'), amountYen === null ? t('未定', 'Not yet known') : yen(amountYen)],
          paidYen > 0 && [t('納付済みの額', 'Paid'), yen(paidYen)],
          outstandingYen !== null && [t('未納額', 'Outstanding'), yen(outstandingYen)],
          overpaidYen > 0 && [t('過納額', 'Overpaid'), yen(overpaidYen)],
          [t('発生日', 'Arose on'), dayWords(view.aroseOn)],
          [t('納付期限', 'Due on'), dayWords(view.dueOn)],
          [t('根拠', 'Basis'), plain(view.basis)],
          [t('督促', 'Demands'), list('plain', demanded)],
          waiver && [t('免除の理由', 'Why it was waived'), typed(waiver.reason)],
        ]),
      ),
      section(
        t('納付の記録', 'Payments'),
        table(
          [t('納付日', 'Paid on'), t('金額', 'Amount'), t('整理番号', 'Reference')],
          payments.map((each) => [dayWords(each.paidOn), yen(each.amountYen), each.reference]),
        ),
      ),
    ],
  };
}
