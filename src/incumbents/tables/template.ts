import type { Readable } from 'node:stream';
import { CLASS_NAMES } from '../../forms/incumbent.dto.js';
import { writeXlsxForm } from '../../platform/tables/write-xlsx.js';
import { PREFECTURES } from '../../rules/bureaus.js';
import { COLUMN_LIST, type ColumnName } from './columns.js';

const OF_RADARS = 'レーダーでは必須です。';
const OF_OTHERS = '種別が「その他」の場合に限り、必ず記入します。';
const OF_MASK = '任意。隣接と次隣接の両方を記入するか、両方とも空欄にします。';
const OF_CARRIER =
  '任意。空欄のとき、型式が一つなら中心周波数、二つなら Q0N は 1.25 MHz 下、P0N は 1.25 MHz 上とします。';
const OF_POWER = '任意。型式ごとに空中線電力が異なる場合に記入します。';
const OF_SPECTRUM = '任意。離調周波数（MHz）と減衰量（dB）の組を「7.5:62; 10:70」のように並べます。';

const PROMPTS: Record<Exclude<ColumnName, 'channel'>, string> = {
  id: '必須。空白を含まない64文字以内。登録済みの識別子を記入すると、その局を置き換えます。',
  class: '必須。',
  licensee: '必須。',
  name: '必須。',
  prefecture: '任意。',
  municipality: '任意。',
  latitude: '必須。10進の度（35.6625）か、記号を付けた度分秒（35度39分45秒）で記入します。',
  longitude: '必須。10進の度（138.5675）か、記号を付けた度分秒（138度34分3秒）で記入します。',
  datum: '空欄は世界測地系とします。日本測地系は変換して登録します。',
  groundElevationM: '必須。地表の海抜高です。',
  antennaHeightM: '必須。地表からの高さです（海抜高ではありません）。',
  centreFrequencyMhz: '必須。',
  emissions: OF_RADARS,
  peakPowerW: `${OF_RADARS}尖頭電力を、両偏波の合計で記入します。「25kW」のように単位も書けます。`,
  gainDbi: '必須。主ビーム方向の絶対利得です。',
  gainBeyond15DegDbi: `${OF_RADARS}主ビームから15度以上離れた方向の絶対利得です。`,
  transmitLossDb: OF_RADARS,
  receiveLossDb: '必須。',
  adjacentDb: OF_MASK,
  alternateDb: OF_MASK,
  observationRadiusKm: '任意。高性能型に限ります。',
  interferenceLimitDbm: OF_OTHERS,
  receiveBandwidthMhz: OF_OTHERS,
  q0nFrequencyMhz: OF_CARRIER,
  q0nPeakPowerW: OF_POWER,
  q0nSpectrum: OF_SPECTRUM,
  p0nFrequencyMhz: OF_CARRIER,
  p0nPeakPowerW: OF_POWER,
  p0nSpectrum: OF_SPECTRUM,
};

const CHOICES: Partial<Record<ColumnName, readonly string[]>> = {
  class: Object.values(CLASS_NAMES).map(({ ja }) => ja),
  prefecture: PREFECTURES,
  datum: ['世界測地系', '日本測地系'],
  emissions: ['Q0N P0N', 'Q0N', 'P0N'],
};

/** A blank table of incumbents. It has no example row, which could be left in; each column explains itself instead. */
export function incumbentsTemplate(): Readable {
  const columns = COLUMN_LIST.flatMap(([name, { aliases, units }]) => {
    if (name === 'channel') return [];
    const header = units ? `${aliases[0]}(${Object.keys(units)[0]})` : aliases[0];
    return [{ header, prompt: PROMPTS[name], choices: CHOICES[name], isText: !units }];
  });
  return writeXlsxForm('既設局', columns);
}
