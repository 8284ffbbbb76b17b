import type { Medium } from '../../applications/index.js';
import { Day, Flag, Num, OneOf, Text } from '../../platform/input/fields.js';
import type { Draft } from '../../platform/input/parse.js';
import type { Fault } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { CHARGE_TITLES } from '../charge.js';
import type { Tariff } from './schedule.js';

const KINDS = Object.entries(CHARGE_TITLES).filter(([kind]) => kind !== 'late_charge');
const INSPECTIONS = ['completion_inspection', 'change_inspection', 'periodic_inspection'];

/** The kinds that each column can tell apart. A row that sets it for another would never apply. */
const APPLIES_TO = {
  medium: ['application', 'renewal', 'completion_inspection', 'change_inspection'],
  byRegisteredInspector: INSPECTIONS,
  overW: ['application', 'renewal', ...INSPECTIONS],
  upToW: ['application', 'renewal', ...INSPECTIONS],
};

/** One row of an office's schedule. */
export class TariffDto implements Omit<Tariff, 'source'> {
  @OneOf(KINDS.map(([kind]) => kind), { aliases: Object.fromEntries(KINDS.map(([kind, { ja }]) => [ja, kind])) })
  kind!: Tariff['kind'];
  @Day() from!: string;
  @Day({ optional: true }) until?: string;
  @Num({ integer: true, min: 0, max: 1e9 }) amountYen!: number;
  @OneOf(['paper', 'electronic'], { optional: true, aliases: { 書面: 'paper', 電子: 'electronic' } }) medium?: Medium;
  @Flag({ optional: true }) byRegisteredInspector?: boolean;
  @Num({ optional: true, min: 0 }) overW?: number;
  @Num({ optional: true, above: 0 }) upToW?: number;
  @Text({ optional: true }) source?: string;

  static *check(row: Draft<TariffDto>): Iterable<Fault> {
    const { kind, from, until, overW, upToW } = row;
    if (from && until && until < from)
      yield { pointer: '/until', detail: t(`${from} 以降の日付にしてください。`, `must not be before ${from}`) };
    if (overW !== undefined && upToW !== undefined && upToW <= overW)
      yield { pointer: '/upToW', detail: t(`${overW}より大きい値にしてください。`, `must be greater than ${overW}`) };
    for (const [column, kinds] of Object.entries(APPLIES_TO)) {
      if (!kind || kinds.includes(kind) || !row[column as keyof typeof APPLIES_TO]) continue;
      yield { pointer: `/${column}`, detail: t('この種別では空欄にしてください。', `must be empty for ${kind}`) };
    }
  }
}
