import { nameOf } from '../rules/channel-plan.js';
import { clearanceFor } from '../rules/clearance.js';
import type { Bilingual, Link } from '../rules/screening-result.js';
import type { Station } from '../rules/station.js';
import type { Breach } from './case.js';
import type { Excess, Landscape } from './protection.js';

/** Adds what would clear an excess, which costs a channel search against the whole band. */
export function breachOf(
  { station, radar, link }: Excess,
  band: readonly Station[],
  { terrain, ruleBook }: Landscape,
): Breach {
  const clearance = clearanceFor(station, radar, band, terrain, ruleBook);
  const licenceId = station.channel === undefined ? null : station.id;
  return {
    stationId: station.id,
    licenceId,
    radarId: radar.id,
    link,
    clearance,
    message: describe(radar, link, clearance),
  };
}

function describe(radar: Station, link: Link, { candidate, maxPowerW }: Breach['clearance']): Bilingual {
  const [received, excess] = [link.receivedDbm.toFixed(1), (-link.marginDb).toFixed(1)];
  const ways: Bilingual[] = [];
  if (candidate) ways.push({ ja: `${nameOf(candidate).ja}への変更`, en: `moving to ${nameOf(candidate).en}` });
  if (maxPowerW)
    ways.push({ ja: `空中線電力 ${maxPowerW} W 以下への制限`, en: `limiting the power to ${maxPowerW} W` });
  return {
    ja:
      `高性能型気象レーダー「${radar.site.name}」での干渉波受信電力は ${received} dBm で、上限 ${link.limitDbm} dBm を ${excess} dB 超える。` +
      (ways.length > 0
        ? `${ways.map(({ ja }) => ja).join('又は')}により解消できる。`
        : '周波数の変更や減力では解消できない。'),
    en:
      `The high-performance radar ${radar.site.name} receives ${received} dBm, ${excess} dB over the limit of ${link.limitDbm} dBm. ` +
      (ways.length > 0
        ? `It is cleared by ${ways.map(({ en }) => en).join(' or by ')}.`
        : 'No channel or power clears it.'),
  };
}
