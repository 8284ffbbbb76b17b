import { ReasonDto } from '../platform/http/reason.dto.js';
import { Flag, ListOf, Num, OneOf, Text } from '../platform/input/fields.js';
import { t } from '../platform/words.js';
import { EMISSION_TYPES, type EmissionType } from '../rules/station.js';

const ATTENUATION = { optional: true, min: 0, max: 300, unit: 'dB' };

class MeasurementDto {
  @OneOf(EMISSION_TYPES, {
    label: t('電波の型式', 'Emission'),
    hint: t('測定した電波の型式です。', 'The one that was measured.'),
  })
  type!: EmissionType;

  @Num({
    optional: true,
    above: 0,
    max: 100_000,
    unit: 'MHz',
    label: t('周波数', 'Frequency'),
    hint: t('指定周波数からの偏差は 20 ppm までです。', 'Within 20 ppm of the designated frequency.'),
  })
  frequencyMhz?: number;

  @Num({
    optional: true,
    above: 0,
    max: 10_000,
    unit: 'MHz',
    label: t('占有周波数帯幅', 'Occupied bandwidth'),
    hint: t('2.5 MHz までです。', 'At most 2.5 MHz.'),
  })
  occupiedBandwidthMhz?: number;

  @Num({
    optional: true,
    min: 0,
    max: 10_000_000,
    unit: 'W',
    label: t('空中線電力（尖頭電力）', 'Peak power'),
    hint: t('指定値の上限 20 %、下限 50 % までです。', 'Within +20 % and −50 % of that designated.'),
  })
  peakPowerW?: number;

  @Num({
    ...ATTENUATION,
    label: t('帯域外領域における減衰量', 'Out-of-band attenuation'),
    hint: t('平均電力に対する値を正の数で入力します。', 'Under the mean power, as a positive figure.'),
  })
  outOfBandDb?: number;

  @Num({
    ...ATTENUATION,
    label: t('スプリアス領域における減衰量', 'Spurious attenuation'),
    hint: t('尖頭電力に対する値を正の数で入力します。', 'Under the peak power, as a positive figure.'),
  })
  spuriousDb?: number;
}

export const BY_REGISTERED_INSPECTOR = {
  optional: true,
  label: t('登録検査等事業者の点検による', "On a registered inspector's papers"),
  hint: t(
    '点検の結果を記載した書類により、検査の一部を省略するときに指定します。',
    'The papers of a registered inspector stand in for part of the inspection.',
  ),
};

/** What an inspection of any kind reports. */
export class InspectionDto extends ReasonDto {
  @Flag({
    label: t('検査に合格', 'Passed'),
    hint: t('不合格のときは、改めて検査できます。', 'A failed inspection can be repeated.'),
  })
  passed!: boolean;

  @Flag(BY_REGISTERED_INSPECTOR) byRegisteredInspector?: boolean;

  @Text({
    optional: true,
    label: t('無線従事者の資格', "The radio operator's qualification"),
    hint: t('第二級陸上特殊無線技士以上の資格が必要です。', '第二級陸上特殊無線技士 or higher.'),
  })
  operatorQualification?: string;

  @Num({
    optional: true,
    min: 0,
    max: 1e9,
    unit: 'nW',
    label: t('受信設備が副次的に発する電波', "The receiver's own emission"),
    hint: t('4 nW までです。', 'At most 4 nW.'),
  })
  receiverEmissionNw?: number;

  @ListOf(() => MeasurementDto, {
    optional: true,
    max: 20,
    label: t('測定値', 'Measurements'),
    hint: t(
      '電波の型式ごとに入力します。許容値を外れた値があると、合格にはできません。',
      'One for each emission. With a figure outside its limit, the inspection cannot be passed.',
    ),
  })
  measurements?: MeasurementDto[];
}
