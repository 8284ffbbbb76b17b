import { Field, Flag, ListOf, Nested, Num, OneOf } from '../platform/input/fields.js';
import type { Draft } from '../platform/input/parse.js';
import type { Fault } from '../platform/problem.js';
import { t } from '../platform/words.js';
import { POLARISATIONS, type Provision, PROVISIONS, type Transmitter } from '../rules/particulars.js';
import type { EmissionType } from '../rules/station.js';
import { AttenuationDb, EMISSION_TYPE, GainDbi, LossDb, Positive, Watts } from './radar-fields.js';

const POLARISATION_NAMES = {
  horizontal: t('単偏波（水平）', 'Single, horizontal'),
  vertical: t('単偏波（垂直）', 'Single, vertical'),
  dual: t('二重偏波', 'Dual'),
};
const PROVISION_NAMES = {
  provided: t('あり', 'Provided'),
  equivalent: t('相当する機能あり', 'An equivalent is provided'),
  none: t('なし', 'None'),
};

export class MaskDto {
  @AttenuationDb({
    label: t('離調 ±3.75 MHz 以上での減衰量', 'Attenuation from ±3.75 MHz'),
    hint: t(
      '隣接チャンネルへの漏えい。正の値で入力します。基準は 50 dB 以上。',
      'Toward the next channel, as a positive figure. The rule asks for 50 dB or more.',
    ),
  })
  adjacentDb!: number;

  @AttenuationDb({
    label: t('離調 ±8.75 MHz 以上での減衰量', 'Attenuation from ±8.75 MHz'),
    hint: t(
      '次隣接以遠のチャンネルへの漏えい。基準は 60 dB 以上。',
      'Toward every channel beyond the next. The rule asks for 60 dB or more.',
    ),
  })
  alternateDb!: number;
}

export class SpectrumPointDto {
  @Num({
    min: 1.25,
    max: 100_000,
    label: t('離調周波数', 'Offset'),
    unit: 'MHz',
    hint: t(
      'チャンネルの中心ではなく、この電波の搬送波からの差。',
      "From this emission's own carrier, not from the centre of the channel.",
    ),
  })
  offsetMhz!: number;

  @AttenuationDb({
    label: t('減衰量', 'Attenuation'),
    hint: t(
      'この離調周波数以遠の両側で確保される最小の値。',
      'The least that holds at this offset and beyond, on both sides.',
    ),
  })
  attenuationDb!: number;
}

export class DeclaredEmissionDto {
  @Field(EMISSION_TYPE, {
    label: t('電波の型式', 'Emission type'),
    hint: t(
      'Q0N は遠距離の観測に、P0N は Q0N で観測できない近距離に用います。',
      'Q0N observes far; P0N covers the near range in which Q0N is blind.',
    ),
  })
  type!: EmissionType;

  @Watts({
    label: t('空中線電力（尖頭電力）', 'Peak power'),
    hint: t(
      '二重偏波では両偏波の合計。基準は単偏波 200 W 以下、二重偏波 400 W 以下。',
      'Both polarisations together. The rule allows 200 W, or 400 W for dual polarisation.',
    ),
  })
  peakPowerW!: number;

  @Watts({
    optional: true,
    label: t('一偏波当たりの最大電力', 'Greatest power in one polarisation'),
    hint: t(
      '二重偏波の場合のみ。省略すると空中線電力の半分とします。基準は 200 W 以下。',
      'For dual polarisation; half the peak power when left out. The rule allows 200 W.',
    ),
  })
  maxPowerPerPolarisationW?: number;

  @Positive(1e6, {
    label: t('パルス幅', 'Pulse width'),
    unit: 'µs',
    hint: t(
      'パルス圧縮前の値。基準は P0N が 1～5 µs、Q0N が 20～50 µs。',
      'Before pulse compression. The rule allows 1–5 µs for P0N and 20–50 µs for Q0N.',
    ),
  })
  pulseWidthUs!: number;

  @Positive(100_000, {
    optional: true,
    label: t('占有周波数帯幅', 'Occupied bandwidth'),
    unit: 'MHz',
    hint: t(
      '全電力の 99 % を含む幅。基準は 2.5 MHz 以下。省略した場合は検査で測定します。',
      'The width that holds 99 % of the power. The rule allows 2.5 MHz. If left out, the inspection measures it.',
    ),
  })
  occupiedBandwidthMhz?: number;

  @ListOf(() => SpectrumPointDto, {
    optional: true,
    label: t('実測スペクトル', 'Measured spectrum'),
    hint: t(
      'マスクより大きい減衰量を干渉計算に用いる場合に記入します。割当てがこれに依存するときは、測定結果の確認を受けます。',
      'Give it to be credited with more attenuation than the mask. If the channel rests on it, an examiner will ask for the measurement.',
    ),
  })
  spectrum?: SpectrumPointDto[];
}

export class TransmitterDto {
  @OneOf(POLARISATIONS, {
    names: POLARISATION_NAMES,
    label: t('偏波', 'Polarisation'),
    hint: t(
      '二重偏波では、空中線電力と等価等方輻射電力の上限が 3 dB 高くなります。',
      'Dual polarisation is allowed 3 dB more power and EIRP.',
    ),
  })
  polarisation!: Transmitter['polarisation'];

  @Flag({
    label: t('終段増幅器に固体素子を用いる', 'The final amplifier is solid-state'),
    hint: t('マグネトロンやクライストロンは認められません。', 'A magnetron or a klystron is not allowed.'),
  })
  solidState!: boolean;

  @Flag({
    label: t('特定の方向への発射を停止又は制限できる', 'It can stop or limit emission toward a direction'),
    hint: t('セクターブランキング等の機能。必須です。', 'Sector blanking or the like. The rule requires it.'),
  })
  sectorBlanking!: boolean;

  @Positive(1e7, {
    label: t('パルス繰り返し周波数', 'Pulse repetition frequency'),
    unit: 'Hz',
    hint: t(
      '複数を使い分ける場合は最大の値。基準は 5,000 Hz 以下で、衝撃係数（デューティ比）は 10 % 以下。',
      'The highest, if there are several. The rule allows 5,000 Hz, and a duty cycle of 10 %.',
    ),
  })
  prfHz!: number;

  @Nested(() => MaskDto, {
    label: t('変調波スペクトル（マスク）', 'Spectrum mask'),
    hint: t(
      '中心周波数から離れた周波数で、電力がどれだけ減衰するか。',
      'How far the power falls away from the centre frequency.',
    ),
  })
  mask!: MaskDto;

  @ListOf(() => DeclaredEmissionDto, {
    min: 1,
    label: t('発射する電波', 'Emissions'),
    hint: t(
      'Q0N、P0N 又はその両方を 1 件ずつ。周波数は審査により割り当てます。',
      'Q0N, P0N or one of each. The screening assigns their frequencies.',
    ),
  })
  emissions!: DeclaredEmissionDto[];

  @Num({
    optional: true,
    min: 0,
    max: 1e6,
    label: t('周波数の偏差', 'Frequency tolerance'),
    unit: 'ppm',
    hint: t(
      '指定周波数からのずれの最大値。基準は 20 ppm 以下。省略した場合は検査で測定します。',
      'The most that a carrier strays from its frequency. The rule allows 20 ppm. If left out, the inspection measures it.',
    ),
  })
  frequencyTolerancePpm?: number;

  @LossDb({
    optional: true,
    label: t('帯域外領域における減衰量', 'Out-of-band attenuation'),
    hint: t(
      '平均電力に対する値を正の数で。基準は 40 dB 以上。省略した場合は検査で測定します。',
      'Under the mean power, as a positive figure. The rule asks for 40 dB or more. If left out, the inspection measures it.',
    ),
  })
  outOfBandDb?: number;

  @LossDb({
    optional: true,
    label: t('スプリアス領域における減衰量', 'Spurious attenuation'),
    hint: t(
      '尖頭電力に対する値を正の数で。基準は 60 dB 以上（50 W 以下の設備は 50 µW 以下となる値）。省略した場合は検査で測定します。',
      'Under the peak power, as a positive figure. The rule asks for 60 dB or, at 50 W or less, enough to leave 50 µW. If left out, the inspection measures it.',
    ),
  })
  spuriousDb?: number;

  static check({ emissions }: Draft<TransmitterDto>): Iterable<Fault> {
    return repeatedTypes(emissions);
  }
}

export class AntennaDto {
  @GainDbi({
    label: t('主指向方向の利得', 'Main-beam gain'),
    hint: t(
      '絶対利得。等価等方輻射電力の基準は 89 dBm（二重偏波は 92 dBm）以下。',
      'Over an isotropic antenna. The rule allows an EIRP of 89 dBm, or 92 dBm for dual polarisation.',
    ),
  })
  gainDbi!: number;

  @GainDbi({
    label: t('主指向方向から 3 度以上離れた方向の利得', 'Gain from 3° off the beam'),
    hint: t(
      'その範囲での最大値。主ビームとの比ではなく、絶対利得で入力します。',
      'The greatest in that range, as a gain and not relative to the main beam.',
    ),
  })
  gainAt3DegDbi!: number;

  @GainDbi({
    label: t('主指向方向から 15 度以上離れた方向の利得', 'Gain from 15° off the beam'),
    hint: t(
      'その範囲での最大値（絶対利得）。干渉計算に用います。主ビームが 35 dBi、サイドローブが −35 dB なら 0 dBi。',
      'The greatest in that range. Interference is worked out from it. Side lobes 35 dB under a beam of 35 dBi are 0 dBi.',
    ),
  })
  gainBeyond15DegDbi!: number;

  @Positive(360, {
    label: t('水平面のビーム幅', 'Horizontal beamwidth'),
    unit: t('度', 'degrees'),
    hint: t(
      '主輻射の角度の幅（電力半値幅）。基準は 4.5 度以下。',
      'Between the half-power points. The rule allows 4.5°.',
    ),
  })
  beamwidthDeg!: number;

  @AttenuationDb({
    label: t('交差偏波識別度', 'Cross-polar discrimination'),
    hint: t('正の値で入力します。基準は 25 dB 以上。', 'As a positive figure. The rule asks for 25 dB or more.'),
  })
  crossPolarDiscriminationDb!: number;

  @LossDb({
    label: t('送信系の損失', 'Transmit loss'),
    hint: t(
      '送信機の出力端から先の、給電線とレドームの損失の合計（片道）。',
      'Feeder and radome together, one way, from the transmitter outward.',
    ),
  })
  transmitLossDb!: number;

  @LossDb({
    label: t('受信系の損失', 'Receive loss'),
    hint: t(
      '受信機の入力端までの、レドームと給電線の損失の合計（片道）。',
      'Radome and feeder together, one way, as far as the receiver.',
    ),
  })
  receiveLossDb!: number;

  static check(antenna: Draft<AntennaDto>): Iterable<Fault> {
    return sideLobesAboveBeam(antenna);
  }
}

export class RejectionDto {
  @OneOf(PROVISIONS, {
    names: PROVISION_NAMES,
    label: t('極座標画像孤立点処理', 'Removal of isolated points from the polar image'),
    hint: t(
      '極座標の画像を描く際に、周囲から孤立した信号を取り除く機能。',
      'Drops a signal that stands alone when the polar image is drawn.',
    ),
  })
  polarIsolatedPoint!: Provision;

  @OneOf(PROVISIONS, {
    names: PROVISION_NAMES,
    label: t('多反射区間平均化処理', 'Averaging over pulses'),
    hint: t(
      '複数のパルスの反射信号を、距離ごとに平均する機能。',
      'Averages the echoes of several pulses, range by range.',
    ),
  })
  pulseAveraging!: Provision;

  @Num({
    min: 0,
    max: 1e6,
    integer: true,
    optional: true,
    label: t('平均化するパルスの数', 'Pulses averaged'),
    hint: t(
      '多反射区間平均化処理が「あり」の場合は必須。基準は 5 以上。',
      'Required when averaging is provided. The rule asks for 5 or more.',
    ),
  })
  averagedPulses?: number;

  @OneOf(PROVISIONS, {
    names: PROVISION_NAMES,
    label: t('三反射区間孤立点除去処理', 'Removal of isolated points over three pulses'),
    hint: t(
      '連続する 3 パルスの反射信号を比べ、孤立した信号を取り除く機能。',
      'Compares the echoes of three pulses in a row, and drops a signal that stands alone.',
    ),
  })
  threePulseIsolatedPoint!: Provision;

  static *check({ pulseAveraging, averagedPulses }: Draft<RejectionDto>): Iterable<Fault> {
    if (pulseAveraging === 'provided' && averagedPulses === undefined) {
      yield {
        pointer: '/averagedPulses',
        detail: t(
          '多反射区間平均化処理が「あり」の場合は、パルスの数を入力してください。',
          'is required when averaging over pulses is provided',
        ),
      };
    }
  }
}

export class ReceiverDto {
  @Positive(100_000, {
    label: t('等価雑音帯域幅', 'Equivalent noise bandwidth'),
    unit: 'MHz',
    hint: t('基準は 1.2 MHz。', 'The rule asks for exactly 1.2 MHz.'),
  })
  noiseBandwidthMhz!: number;

  @LossDb({
    label: t('雑音指数', 'Noise figure'),
    hint: t('給電線の損失を含めない値。基準は 4 dB 以下。', 'Without the feeder loss. The rule allows 4 dB.'),
  })
  noiseFigureDb!: number;

  @Flag({
    label: t('送信空中線と同一の空中線で受信する', 'It receives on the transmitting antenna'),
    hint: t('受信専用の空中線は認められません。', 'A separate receiving antenna is not allowed.'),
  })
  sharesAntenna!: boolean;

  @Positive(1e6, {
    label: t('距離分解能', 'Range resolution'),
    unit: 'm',
    hint: t(
      '基準は「150m 以上」。パルス幅 1 µs が 150 m に当たります。',
      "The rule says '150 m or more'. A pulse of 1 µs gives 150 m.",
    ),
  })
  rangeResolutionM!: number;

  @Num({
    optional: true,
    min: 0,
    max: 1e9,
    label: t('副次的に発する電波の強度', 'Receiver emission'),
    unit: 'nW',
    hint: t(
      '受信装置から漏れる電波の電力。基準は 4 nW 以下。省略した場合は検査で測定します。',
      'What the receiver itself gives off. The rule allows 4 nW. If left out, the inspection measures it.',
    ),
  })
  emissionNw?: number;

  @Nested(() => RejectionDto, {
    label: t('干渉除去機能', 'Interference rejection'),
    hint: t(
      '3 つすべてが必要です。相当する機能は、審査官が確認します。',
      'All three are required. An examiner judges an equivalent.',
    ),
  })
  rejection!: RejectionDto;
}

export function* repeatedTypes(emissions: Draft<{ type: EmissionType }[]> = []): Iterable<Fault> {
  const types = emissions.map((emission) => emission?.type);
  for (const [index, type] of types.entries()) {
    if (type && types.indexOf(type) < index) {
      yield {
        pointer: `/emissions/${index}/type`,
        detail: t(`${type} が重複しています。型式ごとに 1 件にしてください。`, `must not name ${type} twice`),
      };
    }
  }
}

export function* sideLobesAboveBeam(antenna: Draft<AntennaDto>): Iterable<Fault> {
  const { gainDbi = Infinity } = antenna;
  for (const lobe of ['gainAt3DegDbi', 'gainBeyond15DegDbi'] as const) {
    if ((antenna[lobe] ?? -Infinity) > gainDbi) {
      yield {
        pointer: `/${lobe}`,
        detail: t(
          `サイドローブの利得は、主指向方向の利得（${gainDbi} dBi）以下にしてください。`,
          `is a side lobe, and must not be above the main beam's ${gainDbi} dBi`,
        ),
      };
    }
  }
}
