import type { AdvisedLink, SummedInterference } from '../../rules/advice/advice.js';
import { fixed } from '../format.js';
import { html, t, type Content, type Html } from '../html.js';

interface Figures {
  siteName: string;
  note: Content;
  limitDbm: number;
  powersDbm: (number | null)[];
}

/** Over a long path the rule gives figures such as −1,700 dBm, which mean no more than this one. */
const FAINTEST_DBM = -200;

const OVER = t('許容値超過', 'over the limit');

function powerCell(dbm: number | null, limitDbm: number): Html {
  if (dbm === null) return html`<td>${t('なし', 'none')}</td>`;
  if (dbm < FAINTEST_DBM) return html`<td>&lt; ${fixed(FAINTEST_DBM, 0)}</td>`;
  if (dbm <= limitDbm) return html`<td>${fixed(dbm, 1)}</td>`;
  return html`<td class="excess"><span role="img" aria-label="${OVER}">*</span>${fixed(dbm, 1)}</td>`;
}

/** A radar's name has a row of its own, so that the figures fit a phone however long it is. */
function powersTable(caption: Content, headings: readonly Content[], radars: readonly Figures[]): Html {
  const rows = ({ siteName, note, limitDbm, powersDbm }: Figures): Html =>
    html`<tbody>
      <tr>
        <th scope="rowgroup" colspan="${headings.length}">${siteName} <small>${note}</small></th>
      </tr>
      <tr>
        ${powersDbm.map((dbm) => powerCell(dbm, limitDbm))}
      </tr>
    </tbody>`;
  const someOver = radars.some(({ powersDbm, limitDbm }) => powersDbm.some((dbm) => dbm !== null && dbm > limitDbm));
  return html`<table>
    <caption>
      ${caption}
      <small>dBm${someOver && [' · * ', OVER]}</small>
    </caption>
    <thead>
      <tr>
        ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
      </tr>
    </thead>
    ${radars.map(rows)}
  </table>`;
}

export const linksTable = (links: readonly AdvisedLink[]): Html =>
  powersTable(
    t('時間率ごとの干渉電力', 'Power by share of the time'),
    ['0.1%', '1%', '10%', '50%', t('審査基準', 'Rule')],
    links.map(({ siteName, distanceKm, coordinated, limitDbm, ruleDbm, receivedDbm }) => {
      const { p50, p10, p1, p01 } = receivedDbm!;
      const note = [`${fixed(distanceKm, 1)} km`, coordinated && t(' · 調整済み', ' · coordinated')];
      return { siteName, note, limitDbm, powersDbm: [p01, p1, p10, p50, ruleDbm] };
    }),
  );

export const sumsTable = (sums: readonly SummedInterference[]): Html =>
  powersTable(
    t('汎用型レーダー全局の合算', 'All general-purpose radars together'),
    [t('申請局を除く', 'Without this station'), t('申請局を含む', 'With it')],
    sums.map(({ siteName, stations, limitDbm, withoutDbm, withDbm }) => {
      const note = t(`他の局 ${stations} 局`, `${stations} other station${stations === 1 ? '' : 's'}`);
      return { siteName, note, limitDbm, powersDbm: [withoutDbm, withDbm] };
    }),
  );
