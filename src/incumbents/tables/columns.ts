import type { Units } from '../../platform/tables/numbers.js';
import type { EmissionType } from '../../rules/station.js';

export interface Column {
  /** Other headers for it, without their unit. */
  aliases: string[];
  /** Where its value goes in an incumbent. The columns of the emissions have no one place. */
  path?: [string] | [part: 'site' | 'antenna' | 'mask', field: string];
  /** Present on a column of figures. */
  units?: Units;
  required?: true;
}

export const WATTS = { W: 0, kW: 3 };
const MHZ = { MHz: 0, GHz: 3, kHz: -3 };
const METRES = { m: 0 };
const DBI = { dBi: 0 };
const DB = { dB: 0 };

/** The columns of a table of incumbents, in the order in which they are exported. */
export const COLUMNS = {
  id: { aliases: ['識別子', '局ID', 'stationId'], path: ['id'], required: true },
  class: { aliases: ['種別', '区分'], path: ['class'], required: true },
  licensee: { aliases: ['免許人', '免許人名'], path: ['licensee'], required: true },
  name: { aliases: ['局名', '名称', 'stationName'], path: ['site', 'name'], required: true },
  prefecture: { aliases: ['都道府県'], path: ['site', 'prefecture'] },
  municipality: { aliases: ['市区町村', '市町村'], path: ['site', 'municipality'] },
  latitude: { aliases: ['緯度', '北緯', 'lat'], path: ['site', 'latitude'], required: true },
  longitude: { aliases: ['経度', '東経', 'lon', 'lng'], path: ['site', 'longitude'], required: true },
  datum: { aliases: ['測地系'], path: ['site', 'datum'] },
  groundElevationM: { aliases: ['地盤高', '標高'], path: ['site', 'groundElevationM'], units: METRES, required: true },
  antennaHeightM: { aliases: ['空中線高', '地上高'], path: ['site', 'antennaHeightM'], units: METRES, required: true },
  centreFrequencyMhz: {
    aliases: ['中心周波数', 'centerFrequency'],
    path: ['centreFrequencyMhz'],
    units: MHZ,
    required: true,
  },
  emissions: { aliases: ['電波の型式', '電波型式'] },
  peakPowerW: { aliases: ['空中線電力', '尖頭電力'], units: WATTS },
  gainDbi: { aliases: ['空中線利得'], path: ['antenna', 'gainDbi'], units: DBI, required: true },
  gainBeyond15DegDbi: { aliases: ['15度以遠利得'], path: ['antenna', 'gainBeyond15DegDbi'], units: DBI },
  transmitLossDb: { aliases: ['送信損失'], path: ['antenna', 'transmitLossDb'], units: DB },
  receiveLossDb: { aliases: ['受信損失'], path: ['antenna', 'receiveLossDb'], units: DB, required: true },
  adjacentDb: { aliases: ['隣接減衰量'], path: ['mask', 'adjacentDb'], units: DB },
  alternateDb: { aliases: ['次隣接減衰量'], path: ['mask', 'alternateDb'], units: DB },
  observationRadiusKm: { aliases: ['観測半径'], path: ['observationRadiusKm'], units: { km: 0, m: -3 } },
  interferenceLimitDbm: { aliases: ['許容干渉電力'], path: ['interferenceLimitDbm'], units: { dBm: 0 } },
  receiveBandwidthMhz: { aliases: ['受信帯域幅'], path: ['receiveBandwidthMhz'], units: MHZ },
  q0nFrequencyMhz: { aliases: ['Q0N周波数'], units: MHZ },
  q0nPeakPowerW: { aliases: ['Q0N空中線電力'], units: WATTS },
  q0nSpectrum: { aliases: ['Q0Nスペクトル'] },
  p0nFrequencyMhz: { aliases: ['P0N周波数'], units: MHZ },
  p0nPeakPowerW: { aliases: ['P0N空中線電力'], units: WATTS },
  p0nSpectrum: { aliases: ['P0Nスペクトル'] },
  channel: { aliases: ['チャネル'] },
} satisfies Record<string, Column>;

export type ColumnName = keyof typeof COLUMNS;

export const COLUMN_LIST = Object.entries(COLUMNS) as [ColumnName, Column][];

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
