import type { Duty, FileRecords, Outlook } from '../acts/index.js';
import type { Day } from '../rules/calendar.js';
import type { Bilingual } from '../rules/screening-result.js';
import { basisOf } from './basis.js';
import {
  balanceOf,
  CHARGE_TITLES,
  statusOf,
  type Charge,
  type ChargeKind,
  type ChargeStatus,
  type Grounds,
} from './charge.js';

export interface ChargeView extends Pick<Charge, 'payments' | 'demands' | 'waiver' | 'station'>, FileRecords {
  id: string;
  stationId: string;
  kind: ChargeKind;
  title: Bilingual;
  /** Null until the schedule has it. */
  amountYen: number | null;
  aroseOn: Day;
  dueOn: Day;
  status: ChargeStatus;
  /** The clause, what set the amount, and where the amount comes from. */
  basis: Bilingual;
  grounds: Grounds;
  paidYen: number;
  /** Null while it is unpriced. */
  outstandingYen: number | null;
  /** For the finance system to refund. */
  overpaidYen: number;
  revision: number;
  /** The acts that you can take now, as the last part of their paths. */
  possible: string[];
  /** What must happen next. */
  next: Duty[];
}

export function chargeView(charge: Charge, { possible, next }: Outlook): ChargeView {
  const { id, stationId, grounds, price, dueOn, owner, isPastDue, ...records } = charge;
  return {
    id,
    stationId,
    kind: grounds.kind,
    title: CHARGE_TITLES[grounds.kind],
    amountYen: price?.amountYen ?? null,
    aroseOn: grounds.aroseOn,
    dueOn,
    status: statusOf(charge),
    basis: basisOf(charge),
    grounds,
    ...balanceOf(charge),
    ...records,
    possible,
    next,
  };
}
