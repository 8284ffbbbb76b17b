import { t } from '../html.js';

/** Larger towns, to about a kilometre, for finding one's way on a map that has only a coastline. The first win a place. */
export const TOWNS = `
  東京 Tokyo 35.69 139.69; 大阪 Osaka 34.69 135.50; 札幌 Sapporo 43.06 141.35; 福岡 Fukuoka 33.59 130.40;
  名古屋 Nagoya 35.18 136.91; 仙台 Sendai 38.27 140.87; 広島 Hiroshima 34.39 132.46; 那覇 Naha 26.21 127.68;
  新潟 Niigata 37.92 139.04; 鹿児島 Kagoshima 31.60 130.56; 金沢 Kanazawa 36.56 136.66; 青森 Aomori 40.82 140.75;
  高知 Kochi 33.56 133.53; 静岡 Shizuoka 34.98 138.38; 長野 Nagano 36.65 138.19; 盛岡 Morioka 39.70 141.15;
  秋田 Akita 39.72 140.10; 山形 Yamagata 38.26 140.34; 福島 Fukushima 37.76 140.47; 水戸 Mito 36.37 140.47;
  宇都宮 Utsunomiya 36.56 139.88; 前橋 Maebashi 36.39 139.06; 横浜 Yokohama 35.44 139.64; 千葉 Chiba 35.61 140.11;
  さいたま Saitama 35.86 139.65; 甲府 Kofu 35.66 138.57; 富山 Toyama 36.70 137.21; 福井 Fukui 36.06 136.22;
  岐阜 Gifu 35.42 136.76; 津 Tsu 34.72 136.51; 京都 Kyoto 35.01 135.77; 神戸 Kobe 34.69 135.20;
  大津 Otsu 35.02 135.85; 奈良 Nara 34.69 135.80; 和歌山 Wakayama 34.23 135.17; 鳥取 Tottori 35.50 134.24;
  松江 Matsue 35.47 133.05; 岡山 Okayama 34.66 133.92; 山口 Yamaguchi 34.18 131.47; 徳島 Tokushima 34.07 134.55;
  高松 Takamatsu 34.34 134.05; 松山 Matsuyama 33.84 132.77; 佐賀 Saga 33.26 130.30; 長崎 Nagasaki 32.75 129.88;
  熊本 Kumamoto 32.80 130.71; 大分 Oita 33.24 131.61; 宮崎 Miyazaki 31.91 131.42; 旭川 Asahikawa 43.77 142.36;
  釧路 Kushiro 42.98 144.38; 函館 Hakodate 41.77 140.73`
  .split(';')
  .map((town) => town.trim().split(' '))
  .map(([ja, en, latitude, longitude]) => ({
    name: t(ja, en),
    latitude: Number(latitude),
    longitude: Number(longitude),
  }));
