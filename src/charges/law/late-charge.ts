import { derivedId } from '../../platform/log/derived-id.js';
import type { Day } from '../../rules/calendar.js';
import { statusOf, type Charge, type LatePart, type Liability, type Payment } from '../charge.js';
import { dueAfter } from './spectrum-use.js';

const RATE_PER_MILLE = 145;
/** 電波法施行規則51条の14. */
const [LEAST_PRINCIPAL_YEN, LEAST_CHARGE_YEN] = [1000, 100];

const daysBetween = (earlier: Day, later: Day): number => (Date.parse(later) - Date.parse(earlier)) / 86_400_000 - 1;

/** 電波法103条の2: 14.5 % a year of 365 days. The fraction of a yen is dropped once, from the sum. */
export function lateYenOf(parts: readonly LatePart[]): number {
  const yenDays = parts.reduce((sum, { amountYen, days }) => sum + amountYen * days, 0);
  return Math.floor((yenDays * RATE_PER_MILLE) / (1000 * 365));
}

/** The payments that settled it, by their days. What was reported afterwards, or beyond the amount, is left out. */
function settling(payments: readonly Payment[], amountYen: number): Payment[] {
  let reportedYen = 0;
  const last = payments.findIndex((each) => (reportedYen += each.amountYen) >= amountYen);
  let leftYen = amountYen;
  return payments
    .slice(0, last + 1)
    .sort((a, b) => a.paidOn.localeCompare(b.paidOn))
    .map((each) => {
      const usedYen = Math.min(each.amountYen, leftYen);
      leftYen -= usedYen;
      return { ...each, amountYen: usedYen };
    })
    .filter((each) => each.amountYen > 0);
}

/**
 * 延滞金, once 電波利用料 that was demanded is paid in full. Each part that was unpaid on the day of the demand bears it
 * from the day after the due date to the day before its payment.
 */
export function lateChargeOn(charge: Charge, today: Day): Liability | undefined {
  const { id, stationId, owner, station, grounds, dueOn, demands, payments, price } = charge;
  if (grounds.kind !== 'spectrum_use' || demands.length === 0 || statusOf(charge) !== 'paid') return undefined;
  const demanded = settling(payments, price!.amountYen).filter(({ paidOn }) => paidOn >= demands[0].on);
  const parts = demanded.map(({ amountYen, paidOn }) => ({ amountYen, days: daysBetween(dueOn, paidOn) }));
  const principalYen = parts.reduce((sum, { amountYen }) => sum + amountYen, 0);
  if (principalYen < LEAST_PRINCIPAL_YEN || lateYenOf(parts) < LEAST_CHARGE_YEN) return undefined;
  return {
    id: derivedId('charge', 'late_charge', id),
    stationId,
    owner,
    station,
    dueOn: dueAfter(today),
    grounds: { kind: 'late_charge', aroseOn: demanded.at(-1)!.paidOn, late: { chargeId: id, parts } },
  };
}
