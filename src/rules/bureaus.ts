export interface Bureau {
  /** The letter by which the ministry's licence search knows the bureau. */
  code: string;
  name: string;
}

/** The regional bureaus and the prefectures in their charge (総務省組織令138条). */
const JURISDICTIONS: [code: string, name: string, prefectures: string][] = [
  ['J', '北海道総合通信局', '北海道'],
  ['I', '東北総合通信局', '青森県 岩手県 宮城県 秋田県 山形県 福島県'],
  ['A', '関東総合通信局', '茨城県 栃木県 群馬県 埼玉県 千葉県 東京都 神奈川県 山梨県'],
  ['B', '信越総合通信局', '新潟県 長野県'],
  ['D', '北陸総合通信局', '富山県 石川県 福井県'],
  ['C', '東海総合通信局', '岐阜県 静岡県 愛知県 三重県'],
  ['E', '近畿総合通信局', '滋賀県 京都府 大阪府 兵庫県 奈良県 和歌山県'],
  ['F', '中国総合通信局', '鳥取県 島根県 岡山県 広島県 山口県'],
  ['G', '四国総合通信局', '徳島県 香川県 愛媛県 高知県'],
  ['H', '九州総合通信局', '福岡県 佐賀県 長崎県 熊本県 大分県 宮崎県 鹿児島県'],
  ['O', '沖縄総合通信事務所', '沖縄県'],
];

export const BUREAUS: readonly Bureau[] = JURISDICTIONS.map(([code, name]) => ({ code, name }));

const BY_PREFECTURE = new Map(
  JURISDICTIONS.flatMap(([, , prefectures], index) => prefectures.split(' ').map((name) => [name, BUREAUS[index]])),
);

export const PREFECTURES: readonly string[] = [...BY_PREFECTURE.keys()];

/** Undefined for an incumbent that states no prefecture. */
export function bureauOf(prefecture: string | undefined): Bureau | undefined {
  return prefecture === undefined ? undefined : BY_PREFECTURE.get(prefecture);
}
