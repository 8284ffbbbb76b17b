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
  @OneOf(KINDS.map(([kind]) => kind), {
    label: t('種別', 'Kind'),
    aliases: Object.fromEntries(KINDS.map(([kind, { ja }]) => [ja, kind])),
  })
  kind!: Tariff['kind'];
  @Day({ label: t('適用開始日', 'From') }) from!: string;
  @Day({ optional: true, label: t('適用終了日', 'Until') }) until?: string;
  @Num({ integer: true, min: 0, max: 1e9, label: t('金額', 'Amount') }) amountYen!: number;
  @OneOf(['paper', 'electronic'], {
    optional: true,
    label: t('申請の方法', 'Medium'),
    aliases: { 書面: 'paper', 電子: 'electronic' },
  })
  medium?: Medium;
  @Flag({ optional: true, label: t('登録検査等事業者', 'Registered inspector') }) byRegisteredInspector?: boolean;
  @Num({ optional: true, min: 0, label: t('電力の下限', 'Over') }) overW?: number;
  @Num({ optional: true, above: 0, label: t('電力の上限', 'Up to') }) upToW?: number;
  @Text({ optional: true, label: t('出典', 'Source') }) source?: string;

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
