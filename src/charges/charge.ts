import type { FileRecords } from '../acts/index.js';
import type { Medium } from '../applications/index.js';
import { t, type Words } from '../platform/words.js';
import type { Day } from '../rules/calendar.js';

export type ChargeKind =
  | 'application'
  | 'renewal'
  | 'completion_inspection'
  | 'change_inspection'
  | 'periodic_inspection'
  | 'spectrum_use'
  | 'late_charge';

export const CHARGE_TITLES: Record<ChargeKind, Words> = {
  application: t('免許申請手数料', 'Application fee'),
  renewal: t('再免許申請手数料', 'Renewal fee'),
  completion_inspection: t('落成後の検査手数料', 'Completion inspection fee'),
  change_inspection: t('変更検査手数料', 'Change inspection fee'),
  periodic_inspection: t('定期検査手数料', 'Periodic inspection fee'),
  spectrum_use: t('電波利用料', 'Spectrum user fee'),
  late_charge: t('延滞金', 'Late charge'),
};

export type ChargeStatus = 'due' | 'overdue' | 'paid' | 'waived' | 'unpriced';

export const CHARGE_STATES: Record<ChargeStatus, Words> = {
  due: t('納付待ち', 'Due'),
  overdue: t('納付期限超過', 'Overdue'),
  paid: t('納付済み', 'Paid'),
  waived: t('免除', 'Waived'),
  unpriced: t('金額未定', 'Unpriced'),
};

export const CHARGE_STATUSES = Object.keys(CHARGE_STATES) as ChargeStatus[];

/** All that a charge's amount depends on, besides the schedule. */
export interface Grounds {
  kind: ChargeKind;
  /** The schedule is read as of this day. For 電波利用料, it is the first day of the year charged. */
  aroseOn: Day;
  /** Of a fee: the highest peak power, how it was filed, and whether a registered inspector's papers stand in. */
  peakPowerW?: number;
  medium?: Medium;
  byRegisteredInspector?: boolean;
  /** Of 電波利用料: 12, or fewer where the term ends first, and the last day charged. */
  months?: number;
  until?: Day;
  /** Of a late charge: the charge that was paid late, and each late part of it. */
  late?: { chargeId: string; parts: LatePart[] };
}

export interface LatePart {
  amountYen: number;
  days: number;
}

/** Something that a station owes. Its id follows from its cause, so it is the same whoever finds it, and whenever. */
export interface Liability {
  id: string;
  stationId: string;
  /** Whose it was when it arose. Whoever keeps the station's files now reads it. */
  owner: string;
  dueOn: Day;
  grounds: Grounds;
  /** To tell it by, in the queue and in an export. */
  station: { siteName: string; party: string; prefecture: string };
}

export interface Price {
  amountYen: number;
  /** Where the amount comes from. */
  source: string;
}

export interface Payment {
  amountYen: number;
  paidOn: Day;
  reference: string;
}

export interface Charge extends Liability, FileRecords {
  revision: number;
  price: Price | null;
  isPastDue: boolean;
  payments: Payment[];
  /** 督促, oldest first. */
  demands: { on: Day; deadline: Day }[];
  waiver: { on: Day; reason: string } | null;
}

export const paidYenOf = ({ payments }: Charge): number => payments.reduce((sum, each) => sum + each.amountYen, 0);

export function statusOf(charge: Charge): ChargeStatus {
  if (charge.waiver) return 'waived';
  if (!charge.price) return 'unpriced';
  if (paidYenOf(charge) >= charge.price.amountYen) return 'paid';
  return charge.isPastDue ? 'overdue' : 'due';
}

export const isPayable = (charge: Charge): boolean => ['due', 'overdue'].includes(statusOf(charge));

/** A waiver gives up what was left to pay, and refunds nothing. */
export function balanceOf(charge: Charge): { paidYen: number; outstandingYen: number | null; overpaidYen: number } {
  const paidYen = paidYenOf(charge);
  const leftYen = charge.price && charge.price.amountYen - paidYen;
  return {
    paidYen,
    outstandingYen: charge.waiver ? 0 : leftYen && Math.max(0, leftYen),
    overpaidYen: Math.max(0, -(leftYen ?? 0)),
  };
}

export const yen = (amountYen: number): Words => {
  const figure = amountYen.toLocaleString('en-US');
  return t(`${figure}円`, `${figure} yen`);
};
