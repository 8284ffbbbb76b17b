import type { Position } from '../radio/geodesy.js';

type Span = readonly [least: number, most: number];

interface Box {
  latitudes: Span;
  longitudes: Span;
}

interface Prefecture {
  en: string;
  /** Distant islands have boxes of their own. */
  land: readonly Box[];
}

const box = (latitudes: Span, longitudes: Span): Box => ({ latitudes, longitudes });
const prefecture = (en: string, ...land: Box[]): Prefecture => ({ en, land });

/**
 * Boxes around each prefecture's land, rounded outward to 0.1°: 「国土数値情報（行政区域）」（国土交通省, 2021）を加工して作成.
 * They overlap, so they show only that a site is plainly elsewhere. Screenings are recomputed from them, so a
 * correction needs a new edition of the rule book.
 */
export const PREFECTURE_FACTS: Readonly<Record<string, Prefecture>> = {
  北海道: prefecture('Hokkaido', box([41.3, 45.6], [139.3, 149])),
  青森県: prefecture('Aomori', box([40.1, 41.6], [139.8, 141.8])),
  岩手県: prefecture('Iwate', box([38.7, 40.5], [140.6, 142.2])),
  宮城県: prefecture('Miyagi', box([37.7, 39.1], [140.2, 141.8])),
  秋田県: prefecture('Akita', box([38.8, 40.6], [139.6, 141.1])),
  山形県: prefecture('Yamagata', box([37.7, 39.3], [139.5, 140.7])),
  福島県: prefecture('Fukushima', box([36.7, 38.1], [139.1, 141.1])),
  茨城県: prefecture('Ibaraki', box([35.7, 37], [139.6, 140.9])),
  栃木県: prefecture('Tochigi', box([36.1, 37.2], [139.2, 140.4])),
  群馬県: prefecture('Gunma', box([35.9, 37.1], [138.3, 139.7])),
  埼玉県: prefecture('Saitama', box([35.7, 36.4], [138.6, 140])),
  千葉県: prefecture('Chiba', box([34.8, 36.2], [139.7, 141])),
  東京都: prefecture(
    'Tokyo',
    box([35.4, 36], [138.9, 140]),
    box([33.8, 34.9], [139, 139.7]),
    box([32.4, 33.2], [139.6, 139.9]),
    box([30.4, 30.6], [140.2, 140.4]),
    box([27.2, 27.3], [140.8, 141]),
    box([26.5, 27.8], [142, 142.3]),
    box([25.3, 25.5], [141.2, 141.4]),
    box([24.2, 24.4], [153.9, 154.1]),
    box([24.1, 24.9], [141.2, 141.6]),
  ),
  神奈川県: prefecture('Kanagawa', box([35.1, 35.8], [138.8, 139.9])),
  新潟県: prefecture('Niigata', box([36.7, 38.6], [137.6, 140])),
  富山県: prefecture('Toyama', box([36.2, 37.1], [136.7, 137.8])),
  石川県: prefecture('Ishikawa', box([36, 37.9], [136.2, 137.4])),
  福井県: prefecture('Fukui', box([35.3, 36.4], [135.4, 136.9])),
  山梨県: prefecture('Yamanashi', box([35.1, 36.1], [138.1, 139.2])),
  長野県: prefecture('Nagano', box([35.1, 37.1], [137.2, 138.8])),
  岐阜県: prefecture('Gifu', box([35.1, 36.5], [136.2, 137.7])),
  静岡県: prefecture('Shizuoka', box([34.5, 35.7], [137.4, 139.3])),
  愛知県: prefecture('Aichi', box([34.5, 35.5], [136.6, 137.9])),
  三重県: prefecture('Mie', box([33.6, 35.3], [135.8, 137.1])),
  滋賀県: prefecture('Shiga', box([34.7, 35.8], [135.7, 136.5])),
  京都府: prefecture('Kyoto', box([34.6, 35.9], [134.8, 136.1])),
  大阪府: prefecture('Osaka', box([34.2, 35.1], [135, 135.8])),
  兵庫県: prefecture('Hyogo', box([34.1, 35.8], [134.2, 135.5])),
  奈良県: prefecture('Nara', box([33.8, 34.9], [135.5, 136.3])),
  和歌山県: prefecture('Wakayama', box([33.4, 34.5], [134.9, 136.1])),
  鳥取県: prefecture('Tottori', box([35, 35.7], [133.1, 134.6])),
  島根県: prefecture('Shimane', box([34.2, 36.4], [131.6, 133.5])),
  岡山県: prefecture('Okayama', box([34.2, 35.4], [133.2, 134.5])),
  広島県: prefecture('Hiroshima', box([34, 35.2], [132, 133.5])),
  山口県: prefecture('Yamaguchi', box([33.6, 34.9], [130.7, 132.6])),
  徳島県: prefecture('Tokushima', box([33.5, 34.3], [133.6, 134.9])),
  香川県: prefecture('Kagawa', box([33.9, 34.6], [133.4, 134.5])),
  愛媛県: prefecture('Ehime', box([32.8, 34.4], [131.9, 133.8])),
  高知県: prefecture('Kochi', box([32.6, 34], [132.4, 134.4])),
  福岡県: prefecture('Fukuoka', box([32.9, 34.3], [130, 131.3])),
  佐賀県: prefecture('Saga', box([32.9, 33.7], [129.7, 130.6])),
  長崎県: prefecture('Nagasaki', box([31.9, 34.8], [128.3, 130.5])),
  熊本県: prefecture('Kumamoto', box([32, 33.3], [129.9, 131.4])),
  大分県: prefecture('Oita', box([32.6, 33.8], [130.7, 132.2])),
  宮崎県: prefecture('Miyazaki', box([31.3, 32.9], [130.6, 132])),
  鹿児島県: prefecture('Kagoshima', box([26.9, 32.4], [128.3, 131.3])),
  沖縄県: prefecture(
    'Okinawa',
    box([27.8, 28], [128.1, 128.3]),
    box([26, 27.2], [126.6, 128.4]),
    box([25.7, 26], [131.1, 131.4]),
    box([25.6, 26], [123.4, 123.8]),
    box([24.4, 24.6], [131.1, 131.3]),
    box([24.4, 24.6], [122.9, 123.1]),
    box([24, 25], [123.6, 125.5]),
  ),
};

const spans = ([least, most]: Span, degrees: number): boolean => degrees >= least && degrees <= most;

/** The prefectures in which a point may lie. */
export const prefecturesAround = ({ latitude, longitude }: Position): string[] =>
  Object.keys(PREFECTURE_FACTS).filter((name) =>
    PREFECTURE_FACTS[name].land.some((each) => spans(each.latitudes, latitude) && spans(each.longitudes, longitude)),
  );
