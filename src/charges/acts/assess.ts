import { step } from '../../acts/index.js';
import { t } from '../../platform/words.js';
import { addDays, startOf, type Day } from '../../rules/calendar.js';
import { CHARGE_TITLES, statusOf, yen, type Liability, type Price } from '../charge.js';
import { CHARGE } from '../kind.js';
import { dueAfter } from '../law/spectrum-use.js';

export const Arose = CHARGE.event<Liability & { price: Price | null }>('ChargeArose', {
  opens: (charge) => ({ ...charge, isPastDue: false, payments: [], demands: [], waiver: null }),
  timeline({ grounds, price }) {
    const [title, amount] = [CHARGE_TITLES[grounds.kind], price ? yen(price.amountYen) : t('金額未定', 'unpriced')];
    return t(`${title.ja}（${amount.ja}）が生じた`, `${title.en} arose (${amount.en})`);
  },
  publish: ({ grounds: { kind, aroseOn, late }, price, dueOn }) => [
    'arose',
    { kind, aroseOn, amountYen: price?.amountYen ?? null, dueOn, lateOnChargeId: late?.chargeId },
  ],
});

export const Priced = CHARGE.event<{ price: Price; dueOn: Day }>('ChargePriced', {
  evolve: (priced) => priced,
  timeline: ({ price }) => t(`金額が${yen(price.amountYen).ja}と定まった`, `Priced at ${yen(price.amountYen).en}`),
  publish: ({ price, dueOn }) => ['priced', { amountYen: price.amountYen, dueOn }],
});

export const FellOverdue = CHARGE.event<{ dueOn: Day; effectiveAt: string }>('ChargeFellOverdue', {
  evolve: () => ({ isPastDue: true }),
  timeline: t('納付期限を過ぎた', 'Fell overdue'),
  publish: ({ dueOn }) => ['overdue', { dueOn }],
});

CHARGE.owes((charge) => {
  if (statusOf(charge) !== 'due') return [];
  const { dueOn } = charge;
  const on = addDays(dueOn, 1);
  return [{ on, event: FellOverdue({ dueOn, effectiveAt: startOf(on) }) }];
});

export const RaiseCharge = step(CHARGE, {
  name: 'RaiseCharge',
  opens: true,
  decide: (_, charge: Liability & { price: Price | null }) => [Arose(charge)],
});

/** Nobody could pay a fee before its amount was known, so its 30 days start now. The law fixes those of 電波利用料. */
export const PriceCharge = step(CHARGE, {
  name: 'PriceCharge',
  decide(charge, price: Price, { today }) {
    if (statusOf(charge) !== 'unpriced') return [];
    const isFixed = charge.grounds.kind === 'spectrum_use' || charge.dueOn > dueAfter(today);
    return [Priced({ price, dueOn: isFixed ? charge.dueOn : dueAfter(today) })];
  },
});
