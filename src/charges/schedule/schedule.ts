import type { Medium } from '../../applications/index.js';
import type { Day } from '../../rules/calendar.js';
import type { ChargeKind, Grounds, Price } from '../charge.js';
import { lateYenOf } from '../law/late-charge.js';

/** One amount of the schedule, and what it applies to. */
export interface Tariff extends Price {
  kind: Exclude<ChargeKind, 'late_charge'>;
  from: Day;
  until?: Day;
  /** For both when left out. */
  medium?: Medium;
  byRegisteredInspector?: boolean;
  /** A fee's band of peak power. With neither, it is the band over 10 W. */
  overW?: number;
  upToW?: number;
}

/** 電波法関係手数料令1条2項 counts a radar over 50 W as 50 W, so one row serves for all over 10 W. */
export function bandOf({ overW, upToW }: Tariff): { overW: number; upToW: number } {
  return { overW: overW ?? (upToW === undefined ? 10 : 0), upToW: upToW ?? Infinity };
}

function applies(tariff: Tariff, { kind, aroseOn, medium, byRegisteredInspector, peakPowerW }: Grounds): boolean {
  const { overW, upToW } = bandOf(tariff);
  return (
    tariff.kind === kind &&
    tariff.from <= aroseOn &&
    aroseOn <= (tariff.until ?? aroseOn) &&
    (tariff.medium === undefined || tariff.medium === medium) &&
    !tariff.byRegisteredInspector === !byRegisteredInspector &&
    (peakPowerW === undefined || (overW < peakPowerW && peakPowerW <= upToW))
  );
}

/** Dated amounts. Of those that apply, the one that starts last holds, and of two such the one listed last. */
export class Schedule {
  private readonly tariffs: readonly Tariff[];

  constructor(tariffs: readonly Tariff[]) {
    this.tariffs = tariffs.toSorted((a, b) => a.from.localeCompare(b.from));
  }

  /** Null for an amount that is not known. Fractions of a yen are dropped. */
  priceOf(grounds: Grounds): Price | null {
    if (grounds.late) return { amountYen: lateYenOf(grounds.late.parts), source: '年14.5%、電波法施行規則51条の14' };
    const tariff = this.tariffs.findLast((each) => applies(each, grounds));
    if (!tariff) return null;
    return { amountYen: Math.floor((tariff.amountYen * (grounds.months ?? 12)) / 12), source: tariff.source };
  }
}
