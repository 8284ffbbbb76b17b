import type { PublishedDay as Day } from './station.js';

/** `charge.<name>`, each with `chargeId`. Amounts are whole yen. */
export interface PublishedChargeEvents {
  /** A fee, a year's 電波利用料 or a late charge. `amountYen` is null until `priced` gives it. */
  arose: {
    kind:
      | 'application'
      | 'renewal'
      | 'completion_inspection'
      | 'change_inspection'
      | 'periodic_inspection'
      | 'spectrum_use'
      | 'late_charge';
    aroseOn: Day;
    amountYen: number | null;
    dueOn: Day;
    /** Of a late charge: the charge that was paid late. */
    lateOnChargeId?: string;
  };
  priced: { amountYen: number; dueOn: Day };
  overdue: { dueOn: Day };
  /** With the balance that it leaves. */
  'payment-recorded': { amountYen: number; paidOn: Day; outstandingYen: number; overpaidYen: number };
  /** 督促. */
  demanded: { on: Day; deadline: Day };
  waived: { on: Day };
}
