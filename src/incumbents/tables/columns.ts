import { DATUM_ALIASES } from '../../forms/datum.js';
import type { Column, Layout, Traits } from '../../platform/tables/layout.js';
import type { Units } from '../../platform/tables/numbers.js';
import { t } from '../../platform/words.js';
import type { EmissionType } from '../../rules/station.js';

export interface StationColumn extends Column {
  /** Where its value goes in an incumbent. The columns of the emissions have no one place. */
  path?: [string] | [part: 'site' | 'antenna' | 'mask', field: string];
}

const DBI_OF_A_DIPOLE = 2.15;

// mW and MW are left out: a header in capitals would be misread by a factor of a thousand million.
const WATTS: Units = { W: 0, kW: 3, dBm: (dbm) => 10 ** (dbm / 10 - 3), dBW: (dbw) => 10 ** (dbw / 10) };
const MHZ: Units = { MHz: 0, GHz: 3, kHz: -3 };
const METRES: Units = { m: 0, cm: -2, ft: (feet) => feet * 0.3048 };
/** Licence documents give the absolute gain (絶対利得) in plain dB. */
const DBI: Units = { dBi: 0, dB: 0, dBd: (dbd) => dbd + DBI_OF_A_DIPOLE };

const words = (list: string): string[] => list.split(' ');
const saying = (traits: Traits, list: string): Record<string, Traits> =>
  Object.fromEntries(words(list).map((word) => [word, traits]));

export const DMS_WORDS = '度分秒 60進 60進法 60進数 六十進法 dms dd.mmss ddmmss dddmmss ddd.mmss dd.mmsss °′″';
export const DECIMAL_WORDS = '10進 10進数 10進法 十進 十進数 十進法 10進度 十進度 度単位 decimal';

const ANGLE = {
  subjects: ['座標', '位置', '経緯度'],
  qualifiers: {
    ...Object.fromEntries(
      Object.entries(DATUM_ALIASES).map(([name, datum]) => [name, { datum: datum === 'Tokyo' ? datum : 'JGD2011' }]),
    ),
    ...saying({ notation: 'dms' }, `${DMS_WORDS} °'"`),
    ...saying({ notation: 'decimal' }, DECIMAL_WORDS),
    ...saying({ mark: 'degrees' }, '° 度 deg degree degrees'),
    ...saying({ part: 'minutes' }, "′ ' 分 min minutes"),
    ...saying({ part: 'seconds' }, '″ " 秒 sec seconds'),
    ...saying({}, '表記 形式 単位 N E'),
  },
};
const POWER = {
  units: WATTS,
  needsUnit: true,
  subjects: words('電力 出力 power'),
  qualifiers: saying({}, '尖頭 尖頭値 尖頭電力 ピーク peak'),
  contrary: /平均|eirp|等価等方|実効輻射|片偏波|偏波(当|あ)たり|average|mean/i,
} as const satisfies Partial<Column>;
const FREQUENCY = { units: MHZ, subjects: ['周波数', 'frequency'] };
const HEIGHT = {
  units: METRES,
  subjects: words('高さ 高度 height heights'),
  required: true,
} as const satisfies Partial<Column>;
const GAIN = { units: DBI, subjects: ['利得'], qualifiers: saying({}, '絶対利得'), contrary: /相対利得|真数/ };
const DECIBELS = { units: { dB: 0 } };

/** The columns of a table of incumbents, in the order in which they are exported. */
export const COLUMNS = {
  id: { aliases: words('識別子 局ID stationId 無線局ID 局識別子'), path: ['id'], holds: 'text', required: true },
  class: { aliases: words('種別 区分 局種別 レーダー種別'), path: ['class'], required: true },
  licensee: {
    aliases: words('免許人 免許人名 免許人名称 免許人の名称 免許人の氏名又は名称'),
    path: ['licensee'],
    holds: 'text',
    required: true,
  },
  name: {
    aliases: words('局名 名称 stationName 局名称 無線局名 無線局の名称 局所名 レーダー名'),
    path: ['site', 'name'],
    holds: 'text',
    required: true,
  },
  prefecture: { aliases: words('都道府県 都道府県名'), path: ['site', 'prefecture'] },
  municipality: {
    aliases: words('市区町村 市町村 市区町村名 市町村名 区市町村'),
    path: ['site', 'municipality'],
    holds: 'text',
  },
  latitude: { aliases: words('緯度 北緯 lat'), path: ['site', 'latitude'], ...ANGLE, required: true },
  longitude: { aliases: words('経度 東経 lon lng long'), path: ['site', 'longitude'], ...ANGLE, required: true },
  datum: { aliases: ['測地系'], path: ['site', 'datum'] },
  groundElevationM: {
    aliases: words('地盤高 標高 地盤標高 地表標高'),
    path: ['site', 'groundElevationM'],
    ...HEIGHT,
    qualifiers: saying({}, '海抜 海抜高 T.P. ASL AMSL'),
    contrary: /楕円体|(空中線|アンテナ)(中心)?の(海抜|標高)/,
  },
  antennaHeightM: {
    aliases: words('空中線高 地上高 空中線地上高 空中線の地上高 空中線の高さ 空中線高さ アンテナ高 アンテナ地上高'),
    path: ['site', 'antennaHeightM'],
    ...HEIGHT,
    qualifiers: saying({}, '地上 AGL'),
    contrary: /海抜|標高|海面|sea level|\bam?sl\b/i,
  },
  centreFrequencyMhz: {
    aliases: words('中心周波数 centerFrequency 周波数'),
    path: ['centreFrequencyMhz'],
    ...FREQUENCY,
    required: true,
  },
  emissions: { aliases: words('電波の型式 電波型式 電波の形式 電波形式') },
  peakPowerW: { aliases: words('空中線電力 尖頭電力 せん頭電力 送信電力 送信出力 送信尖頭電力'), ...POWER },
  gainDbi: {
    aliases: words('空中線利得 アンテナ利得 空中線の利得 主ビーム利得'),
    path: ['antenna', 'gainDbi'],
    ...GAIN,
    required: true,
  },
  gainBeyond15DegDbi: {
    aliases: words('15度以遠利得 15°以遠利得 15度以遠の利得 15度以遠空中線利得'),
    path: ['antenna', 'gainBeyond15DegDbi'],
    ...GAIN,
  },
  transmitLossDb: {
    aliases: words('送信損失 送信系損失 送信給電線損失'),
    path: ['antenna', 'transmitLossDb'],
    ...DECIBELS,
  },
  receiveLossDb: {
    aliases: words('受信損失 受信系損失 受信給電線損失'),
    path: ['antenna', 'receiveLossDb'],
    ...DECIBELS,
    required: true,
  },
  adjacentDb: { aliases: ['隣接減衰量'], path: ['mask', 'adjacentDb'], ...DECIBELS },
  alternateDb: { aliases: ['次隣接減衰量'], path: ['mask', 'alternateDb'], ...DECIBELS },
  observationRadiusKm: {
    aliases: ['観測半径'],
    path: ['observationRadiusKm'],
    units: { km: 0, m: -3 },
    subjects: ['半径'],
  },
  interferenceLimitDbm: {
    aliases: ['許容干渉電力'],
    path: ['interferenceLimitDbm'],
    units: { dBm: 0, dBW: (dbw) => dbw + 30 },
  },
  receiveBandwidthMhz: { aliases: ['受信帯域幅'], path: ['receiveBandwidthMhz'], units: MHZ, subjects: ['帯域幅'] },
  q0nFrequencyMhz: { aliases: ['Q0N周波数'], ...FREQUENCY },
  q0nPeakPowerW: { aliases: words('Q0N空中線電力 空中線電力Q0N Q0N尖頭電力 Q0N電力'), ...POWER },
  q0nSpectrum: { aliases: ['Q0Nスペクトル'] },
  p0nFrequencyMhz: { aliases: ['P0N周波数'], ...FREQUENCY },
  p0nPeakPowerW: { aliases: words('P0N空中線電力 空中線電力P0N P0N尖頭電力 P0N電力'), ...POWER },
  p0nSpectrum: { aliases: ['P0Nスペクトル'] },
  channel: { aliases: ['チャネル'] },
} satisfies Record<string, StationColumn>;

export type ColumnName = keyof typeof COLUMNS;

export const COLUMN_LIST = Object.entries(COLUMNS) as [ColumnName, StationColumn][];

/** What the register adds to an export. An import passes over them. */
export const REGISTER_COLUMNS = [
  'swapped',
  'status',
  'bureau',
  'licenceNumber',
  'callName',
  'expiresOn',
  'conditions',
] as const;

/** What an office keeps beside a station's particulars, and has no bearing on them. */
const CLERICAL = words(
  'origin 所在地 住所 ふりがな フリガナ 担当 担当者 担当部署 連絡先 電話番号 更新日 記入日 登録日',
);

export const INCUMBENTS: Layout<ColumnName> = {
  columns: Object.fromEntries(
    // A field may also go by its path in the JSON form, as site.latitude.
    COLUMN_LIST.map(([name, column]) => [
      name,
      { ...column, aliases: [...column.aliases, ...(column.path?.[1] ? [column.path.join('.')] : [])] },
    ]),
  ) as Record<ColumnName, StationColumn>,
  ignored: [...REGISTER_COLUMNS, ...CLERICAL],
  record: t('無線局', 'station'),
};

/** The columns that override the common ones for one emission. */
export const EMISSION_COLUMNS = {
  Q0N: { frequencyMhz: 'q0nFrequencyMhz', peakPowerW: 'q0nPeakPowerW', spectrum: 'q0nSpectrum' },
  P0N: { frequencyMhz: 'p0nFrequencyMhz', peakPowerW: 'p0nPeakPowerW', spectrum: 'p0nSpectrum' },
} as const;

/** Where a carrier lies unless its own column says otherwise: alone at the centre, or Q0N under it and P0N over it. */
export function usualCarrierMhz(centreMhz: number, type: EmissionType, emissionCount: number): number {
  if (emissionCount === 1) return centreMhz;
  return Number((centreMhz + (type === 'Q0N' ? -1.25 : 1.25)).toFixed(9));
}
