import type { Bilingual } from './screening-result.js';

export const MASK_ORIGINS = ['channel', 'carrier'] as const;
export const RANGE_RESOLUTIONS = ['open', 'at_most', 'at_least'] as const;

/** The points on which an agency may choose how to read the text. */
export interface Readings {
  /** What the 中心周波数 of the spectrum mask is: the channel's centre, or each carrier. */
  maskOrigin: (typeof MASK_ORIGINS)[number];
  /** 「150m 以上」: `at_most` is 150 m or finer, `at_least` is 150 m or coarser, `open` leaves it to the examiner. */
  rangeResolution: (typeof RANGE_RESOLUTIONS)[number];
}

export const DEFAULT_READINGS: Readings = { maskOrigin: 'channel', rangeResolution: 'open' };

/** How the project reads one point that the text leaves open, for reports. */
export interface ReadingDescription {
  id: string;
  title: Bilingual;
  text: Bilingual;
}

const MASK_ORIGIN_TEXTS: Record<Readings['maskOrigin'], Bilingual> = {
  channel: {
    ja: '設備規則第13号の「中心周波数」は、チャンネルの中心と解する。',
    en: 'The "centre frequency" of item 13 of the equipment rule is the centre of the channel.',
  },
  carrier: {
    ja: '設備規則第13号の「中心周波数」は、各搬送波の周波数と解する。',
    en: 'The "centre frequency" of item 13 of the equipment rule is that of each carrier.',
  },
};

const RANGE_RESOLUTION_TEXTS: Record<Readings['rangeResolution'], Bilingual> = {
  open: {
    ja: '「150m 以上」は数値とも性能とも読めるため、いずれにも適合する 150 m のみを適合とし、その他は審査官の判断による。',
    en: '"150 m or more" may mean the number or the performance. Only 150 m meets both; an examiner judges any other figure.',
  },
  at_most: {
    ja: '「150m 以上」は性能をいうものとし、150 m 又はこれより細かい分解能を適合とする。',
    en: '"150 m or more" means the performance: 150 m or finer meets it.',
  },
  at_least: {
    ja: '「150m 以上」は数値をいうものとし、150 m 又はこれより粗い分解能を適合とする。',
    en: '"150 m or more" means the number: 150 m or coarser meets it.',
  },
};

const SINCE_SECOND_EDITION: readonly ReadingDescription[] = [
  {
    id: 'doubtful-ground',
    title: { ja: '地形と合わない標高', en: 'A doubtful ground height' },
    text: {
      ja: '標高が周囲 1 km の地形より 10 m を超えて低い局、又は 400 m を超えて高い局は、申請局か既設局かを問わず、記載の標高と地形の標高のうち損失の小さい方により計算する。',
      en: "Where any station's ground is given over 10 m below, or 400 m above, the terrain within 1 km, its links take the given height or the terrain's, whichever loses less.",
    },
  },
  {
    id: 'exposure',
    title: { ja: '電波の強度に対する安全施設', en: 'Human exposure' },
    text: {
      ja: '静止した主ビームについて、平均電力 P、利得 G、大地の反射係数 K = 2.56 から R = √(PGK/40π) m を求め、これ以遠を基準値（1 mW/cm²）以下とする。算出方法の告示は冒頭しか確認できていないため、この式は推定による。',
      en: 'A main beam that stands still is within 1 mW/cm² beyond R = √(PGK/40π) m, for mean power P, gain G and ground reflection K = 2.56. The formula is inferred: only the opening of the notice on the method could be read.',
    },
  },
];

export function describeReadings(readings: Readings, edition: number): ReadingDescription[] {
  return [
    {
      id: 'detuning',
      title: { ja: "周波数離調による減衰量 Le'", en: "Detuning loss Le'" },
      text: {
        ja: '審査基準に数値の定めがないため、与干渉局のスペクトルマスクと実測スペクトルのうち大きい方の減衰量を用いる。マスクの記載がない既設局は 50 dB／60 dB とする。',
        en: "The ordinance has no table, so the greater of the interferer's mask and its measured spectrum is used. An incumbent without a mask gets 50 and 60 dB.",
      },
    },
    {
      id: 'mask-origin',
      title: { ja: 'スペクトルマスクの基準周波数', en: "The mask's origin" },
      text: MASK_ORIGIN_TEXTS[readings.maskOrigin],
    },
    {
      id: 'shielding',
      title: { ja: '地形による遮蔽損失', en: 'Shielding by terrain' },
      text: {
        ja: 'ITU-R P.452-18 のデルタ・ブリントン法（9.75 GHz、k = 4/3、250 m 以下の間隔）による。地形が不明な区間は標高 0 m とし、ブリントン損失のみを見込む。',
        en: 'The delta-Bullington method of ITU-R P.452-18, at 9.75 GHz, k = 4/3, in steps of at most 250 m. Unknown terrain lies at 0 m and earns the Bullington loss alone.',
      },
    },
    {
      id: 'declared-figures',
      title: { ja: '申告値の確認', en: 'Declared figures' },
      text: {
        ja: '基準値（マスク 50 dB／60 dB、サイドローブは主ビーム比 −35 dB）を上回る申告値によって初めて使用できるチャンネルは、審査官が測定結果を確認する。',
        en: 'Where a channel is usable only with figures better than the reference (mask 50 and 60 dB, side lobes 35 dB down), an examiner sees the measurement.',
      },
    },
    {
      id: 'sensitivity',
      title: { ja: '1 mm/h の降水の観測', en: 'Observing 1 mm/h' },
      text: {
        ja: '気象レーダー方程式（Z = 200R^1.6）による単一パルスの信号対雑音比が 0 dB 以上、不感距離が 750 m 以下で、受信時間が 30 km に達するものを適合とする。',
        en: 'Met when the weather radar equation (Z = 200·R^1.6) gives a single pulse 0 dB over the noise, the blind zone is at most 750 m, and the listening time reaches 30 km.',
      },
    },
    {
      id: 'range-resolution',
      title: { ja: '距離分解能', en: 'Range resolution' },
      text: RANGE_RESOLUTION_TEXTS[readings.rangeResolution],
    },
    {
      id: 'cs-image',
      title: { ja: 'CS 放送へのイメージ妨害', en: 'Image interference to CS broadcasts' },
      text: {
        ja: '局部発振周波数 11,200 MHz のコンバーターについて、イメージ周波数と該当するトランスポンダーを示す。妨害の及ぶ範囲は、公表された基準が確認できないため計算しない。',
        en: 'The image frequencies and transponders are given for converters with an 11,200 MHz oscillator. The affected area is not computed, as no published method was found.',
      },
    },
    ...(edition === 1 ? [] : SINCE_SECOND_EDITION),
  ];
}

/** What a screening does not show, for reports. */
export const LIMITS_OF_THE_METHOD: readonly Bilingual[] = [
  {
    ja: '伝搬損失は自由空間損失と地形による遮蔽損失のみを見込む。長距離では、対流圏散乱やダクト伝搬により、計算値を大きく上回る干渉が生じることがある。',
    en: 'Only free space and shielding by terrain are counted. On long paths, troposcatter and ducting can deliver far more interference than computed.',
  },
  {
    ja: '建物・樹木による遮蔽や反射、及び複数の局からの干渉の合算は考慮しない。',
    en: 'Buildings, trees, reflections and the sum of several interferers are left out.',
  },
  {
    ja: '占有周波数帯幅、周波数の許容偏差及びスプリアス発射の強度は、申告がある場合に限り、その値により審査する。',
    en: 'Occupied bandwidth, frequency tolerance and spurious emissions are checked only where they are declared, and as declared.',
  },
  {
    ja: '審査基準は令和4年の改正案の文言による。制定後の文言とは照合していない。',
    en: 'The criteria follow the 2022 draft of the ordinance. Its enacted text has not been compared.',
  },
];
