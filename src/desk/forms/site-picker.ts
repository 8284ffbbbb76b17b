import { html, TOWNS, type Html } from '../../pages/index.js';
import { t, type Language } from '../../platform/words.js';

const townsIn = (language: Language): string =>
  JSON.stringify(TOWNS.map(({ name, latitude, longitude }) => [name[language], latitude, longitude]));

/** Hidden until its script runs. */
export const sitePicker = (): Html =>
  html`<details class="picker" hidden data-towns="${t(townsIn('ja'), townsIn('en'))}">
    <summary>${t('地図で選ぶ', 'Pick it on the map')}</summary>
    <p class="hint">
      ${t(
        'クリックした地点の緯度と経度を入力します。キーボードでは、矢印キーで地図を動かし、Enter で中央の地点を選びます。',
        'A click enters the latitude and longitude. By keyboard, move the map with the arrows and take its centre with Enter.',
      )}
    </p>
    <div class="chart" role="application" aria-label="${t('地図', 'Map')}"></div>
  </details>`;
