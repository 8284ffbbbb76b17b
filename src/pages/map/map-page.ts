import { APPLICATION_STATUSES } from '../../applications/index.js';
import { JAPAN } from '../../forms/site.dto.js';
import { hasRole, type Caller } from '../../platform/auth/caller.js';
import { CHANNEL_COUNT } from '../../rules/channel-plan.js';
import { EXAMPLE_PARTICULARS } from '../../rules/example.js';
import { STATION_CLASSES } from '../../rules/station.js';
import type { TerrainSummary } from '../../terrain/open-terrain.js';
import { html, t, type Content, type Html } from '../html.js';
import { linkTo } from '../language.js';
import type { Page } from '../page.js';
import { APPLICATION_STATES, CLASSES, SERVICE_NAME } from '../words.js';
import { TOWNS } from './towns.js';

/** Each input is named by its path in an application. */
const SITE_FIELDS = {
  'site.latitude': t('緯度', 'Latitude'),
  'site.longitude': t('経度', 'Longitude'),
  'site.groundElevationM': t('標高 (m)', 'Ground (m)'),
  'site.antennaHeightM': t('空中線の地上高 (m)', 'Antenna height (m)'),
};
const EQUIPMENT_FIELDS = {
  'transmitter.emissions.0.peakPowerW': t('Q0N の電力 (W)', 'Q0N power (W)'),
  'transmitter.emissions.1.peakPowerW': t('P0N の電力 (W)', 'P0N power (W)'),
  'transmitter.mask.adjacentDb': t('マスク ±3.75 MHz (dB)', 'Mask ±3.75 MHz (dB)'),
  'transmitter.mask.alternateDb': t('マスク ±8.75 MHz (dB)', 'Mask ±8.75 MHz (dB)'),
  'antenna.gainDbi': t('主ビーム利得 (dBi)', 'Main beam gain (dBi)'),
  'antenna.beamwidthDeg': t('ビーム幅 (度)', 'Beamwidth (°)'),
  'antenna.gainAt3DegDbi': t('3 度以上の利得 (dBi)', 'Gain from 3° (dBi)'),
  'antenna.gainBeyond15DegDbi': t('15 度以上の利得 (dBi)', 'Gain from 15° (dBi)'),
  'antenna.transmitLossDb': t('送信損失 (dB)', 'Transmit loss (dB)'),
  'antenna.receiveLossDb': t('受信損失 (dB)', 'Receive loss (dB)'),
};

export const CHECKED_FIELDS = Object.keys({ ...SITE_FIELDS, ...EQUIPMENT_FIELDS });

/** What the script says. It fills in each {name}. */
const PHRASES = {
  spot: t('地図上の地点', 'A spot on the map'),
  shown: t('{total} 局のうち {shown} 局を表示', 'Showing {shown} of {total} stations'),
  noGround: t(
    '地形データがないため、標高を 0 m と仮定しました。実際の標高を入力してください。',
    'There is no terrain data here, so the ground is taken as 0 m. Enter its true height.',
  ),
  outside: t(
    '北緯 20～46 度、東経 122～154 度の範囲を表示してください。',
    'Move the map to within 20–46°N, 122–154°E.',
  ),
  progress: t('{cells} メッシュのうち {cellsDone} を計算', '{cellsDone} of {cells} cells'),
  cancelled: t('計算を中止しました。', 'Cancelled.'),
  done: t(
    '{cells} メッシュのうち {usable} で使用できるチャンネルがあります。',
    '{usable} of {cells} cells have a channel.',
  ),
  sea: t('海上のメッシュは淡く表示しています。', 'Cells at sea are drawn faint.'),
  unknown: t(
    '{unknown} メッシュは地形が不明のため、標高 0 m と仮定しました。',
    'In {unknown} cells the terrain is unknown, and the ground is taken as 0 m.',
  ),
};

const inputs = (fields: Record<string, Content>): Html =>
  html`<div class="fields">
    ${Object.entries(fields).map(([name, label]) => html`<label>${label}<input name="${name}" autocomplete="off" /></label>`)}
  </div>`;

const DRY_RUN = html`<details open id="dry-run">
  <summary>${t('地点の試算', 'Dry run')}</summary>
  <form id="spot">
    <p class="hint">
      ${t('地図をクリックした地点で試算します。記録は残りません。', 'Click the map to screen a station there. Nothing is stored.')}
    </p>
    ${inputs(SITE_FIELDS)}
    <details id="equipment">
      <summary>${t('無線設備（初期値は架空の例）', 'Equipment (an invented example at first)')}</summary>
      ${inputs(EQUIPMENT_FIELDS)}
    </details>
    <button class="primary">${t('試算する', 'Screen')}</button>
    <p class="error" role="alert"></p>
  </form>
  <div id="result" aria-live="polite"></div>
</details>`;

const AVAILABILITY = html`<details open>
  <summary>${t('空きチャンネル図', 'Availability map')}</summary>
  <form id="availability">
    <p class="hint">
      ${t('表示中の範囲で、上記の設備が最初に使用できるチャンネルをメッシュごとに求めます。', 'The first usable channel in each cell of the view, for the equipment above.')}
    </p>
    <div class="fields">
      <label
        >${t('メッシュの一辺 (km)', 'Cell size (km)')}<input name="cellKm" placeholder="${t('自動', 'automatic')}"
      /></label>
      <div>
        <button class="primary" name="start">${t('計算する', 'Compute')}</button>
        <button type="button" name="cancel" hidden>${t('中止', 'Cancel')}</button>
        <button type="button" name="clear" hidden>${t('消去', 'Clear')}</button>
      </div>
    </div>
    <progress hidden aria-label="${t('進捗', 'Progress')}"></progress>
    <p><output name="state"></output> <a download="availability.geojson" hidden>GeoJSON</a></p>
    <p class="error" role="alert"></p>
  </form>
</details>`;

const APPLICATIONS = html`<details open>
  <summary>${t('申請', 'Applications')}</summary>
  <select id="status" aria-label="${t('状態', 'State')}">
    <option value="">${t('すべての状態', 'In any state')}</option>
    ${APPLICATION_STATUSES.map((status) => html`<option value="${status}">${APPLICATION_STATES[status]}</option>`)}
  </select>
  <ul id="applications"></ul>
</details>`;

const CHANNELS = Array.from({ length: CHANNEL_COUNT }, (_, i) => i + 1);

const LEGEND = html`<form id="legend">
  <div class="classes">
    ${STATION_CLASSES.map(
      (name) =>
        html`<label
          ><input type="checkbox" name="${name}" checked /><span class="shape ${name}"></span>${CLASSES[name]}</label
        >`,
    )}
  </div>
  <div class="scale">
    <span>CH</span>${CHANNELS.map((channel) => html`<span data-channel="${channel}">${channel}</span>`)}
    <span data-channel="0">${t('範囲外', 'Off plan')}</span
    ><span data-channel="none" hidden>${t('空きなし', 'None free')}</span>
  </div>
  <div class="classes">
    <select name="channel" aria-label="${t('チャンネル', 'Channel')}">
      <option value="">${t('すべてのチャンネル', 'Every channel')}</option>
      ${CHANNELS.map((channel) => html`<option value="${channel}">CH${channel}</option>`)}
    </select>
    <output name="count"></output>
  </div>
</form>`;

export function mapPage(caller: Caller, terrain: TerrainSummary, links: Content): Page {
  const settingsIn = (language: 'ja' | 'en'): string =>
    JSON.stringify({
      example: EXAMPLE_PARTICULARS,
      japan: JAPAN,
      towns: TOWNS.map(({ name, ...position }) => ({ name: name[language], ...position })),
      phrases: Object.fromEntries(Object.entries(PHRASES).map(([key, phrase]) => [key, phrase[language]])),
    });
  const credits =
    terrain.files === 0
      ? t('なし', 'none loaded')
      : terrain.credits.join(' / ') || t('出典の記載なし', 'no credit stated');
  return {
    title: [t('地図', 'Map'), ' – ', SERVICE_NAME],
    head: html`<link rel="stylesheet" href="/pages/leaflet/leaflet.css" />
      <link rel="stylesheet" href="/pages/base.css" />
      <link rel="stylesheet" href="/pages/app.css" />
      <link rel="stylesheet" href="/pages/advice.css" />
      <script defer src="/pages/leaflet/leaflet.js"></script>
      <script type="module" src="/pages/map.js"></script>`,
    body: html`<header class="bar">
        <h1>${SERVICE_NAME}</h1>
        <span>${caller.name ?? caller.subject}</span><a href="${linkTo('/desk')}">${t('ホーム', 'Home')}</a
        ><a href="/docs">API</a>${links}
      </header>
      <div class="desk">
        ${hasRole(caller, 'applicant', 'examiner') && html`<aside>${DRY_RUN}${AVAILABILITY}${APPLICATIONS}</aside>`}
        <main class="sheet">
          <div
            id="map"
            role="application"
            aria-label="${t('地図', 'Map')}"
            data-settings="${t(settingsIn('ja'), settingsIn('en'))}"
          ></div>
          <p id="trouble" class="error" role="alert"></p>
          ${LEGEND}
          <p class="credit">${t('海岸線：Natural Earth／地形：', 'Coastline: Natural Earth. Terrain: ')}${credits}</p>
        </main>
      </div>`,
  };
}
