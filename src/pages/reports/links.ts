import { nameOf } from '../../rules/channel-plan.js';
import type { Bilingual, Link, ScreeningResult } from '../../rules/screening-result.js';
import { fixed, signed } from '../format.js';
import { html, joined, t, type Content, type Html } from '../html.js';
import { CLASSES } from '../words.js';
import { hint, paragraph } from './parts.js';
import type { Counterpart, Scene } from './scene.js';

const DIRECTIONS = { outgoing: t('与干渉', 'Outgoing'), incoming: t('被干渉', 'Incoming') };

export const TERRAIN_KNOWN: Record<Link['terrain'], Bilingual | false> = {
  full: false,
  partial: t('地形の一部が不明', 'terrain partly unknown'),
  none: t('地形データなし', 'no terrain data'),
};

const TERMS = [
  ['transmitPowerDbm', "Pt'", t('送信電力', 'Power'), 'dBm'],
  ['freeSpaceLossDb', "Lp'", t('自由空間', 'Free space'), 'dB'],
  ['shieldingLossDb', "Lp'", t('遮蔽', 'Shielding'), 'dB'],
  ['feederLossDb', "Lf'", t('給電線', 'Feeders'), 'dB'],
  ['detuningDb', "Le'", t('離調', 'Detuning'), 'dB'],
  ['transmitGainDbi', 'GAtθ', t('送信利得', 'Tx gain'), 'dBi'],
  ['receiveGainDbi', 'GAr', t('受信利得', 'Rx gain'), 'dBi'],
  ['receivedDbm', "Pr'", t('干渉電力', 'Received'), 'dBm'],
  ['limitDbm', '', t('許容値', 'Limit'), 'dBm'],
] as const;

export const toneOf = ({ marginDb, coordinated }: Link): string =>
  marginDb >= 0 ? 'within' : coordinated ? 'waived' : 'over';

export function linksPart(
  { linksOf, links }: ScreeningResult,
  { counterparts, linksOmitted, ruleBook }: Scene,
): Content {
  const { ja, en } = nameOf(linksOf);
  const db = ruleBook.interference.reportedMarginDb;
  const lead =
    links.length === 0
      ? t(`${ja} では、余裕が ${db} dB 未満となる局はない。`, `On ${en}, no link has under ${db} dB of margin.`)
      : t(
          `${ja} について、余裕が ${db} dB 未満の回線を、条件の厳しい局から順に示す。`,
          `The links on ${en} with under ${db} dB of margin, the worst station first.`,
        );
  if (counterparts.length === 0) return paragraph(lead);
  const reference =
    counterparts.some(({ forReference }) => forReference) &&
    t(
      '「参考」は、十分な余裕のある近隣の局について、審査と同じ条件で計算したものである。',
      ' Those marked “for reference” are near stations with margin to spare, worked out as in the screening.',
    );
  const heading = (symbol: string, name: Bilingual, unit: string): Html =>
    html`<th scope="col"><i>${symbol}</i>${name}<small>${unit}</small></th>`;
  return html`${paragraph(lead, reference)} ${workedExample(counterparts[0].links[0])}
    <div class="wide" tabindex="0">
      <table class="links">
        <thead>
          <tr>
            <td></td>
            ${TERMS.map(([, symbol, name, unit]) => heading(symbol, name, unit))}
            ${heading('', t('余裕', 'Margin'), 'dB')}
          </tr>
        </thead>
        ${counterparts.map(counterpartRows)}
      </table>
    </div>
    ${hint(
      t(
        '与干渉は申請局から相手局へ、被干渉は相手局から申請局への干渉である。各項は表示の際に丸めたため、合計の末位が一致しないことがある。',
        'Outgoing is from the applicant, incoming is to it. Each term is rounded for display, so a sum may differ in its last digit.',
      ),
      linksOmitted > 0 &&
        t(`このほか ${linksOmitted} 回線を省略した。`, ` Another ${linksOmitted} links are left out.`),
    )}`;
}

function workedExample(link: Link): Html {
  const losses = [link.freeSpaceLossDb, link.shieldingLossDb, link.feederLossDb, link.detuningDb];
  const sum = (terms: number[]): string =>
    terms.map((term) => (term < 0 ? `(${fixed(term)})` : fixed(term))).join(' + ');
  const gains = sum([link.transmitGainDbi, link.receiveGainDbi]);
  return html`<div class="formula">
    <p>
      <i>Pr' = Pt' − (Lp' + Lf' + Le') + (GAtθ + GAr)</i
      ><span>${t('余裕 = 許容値 − ', 'Margin = limit − ')}<i>Pr'</i></span>
    </p>
    <p class="hint">
      ${t('1 行目：', 'First row: ')}${fixed(link.transmitPowerDbm)} − (${sum(losses)}) + (${gains}) =
      ${fixed(link.receivedDbm)} dBm
    </p>
  </div>`;
}

function counterpartRows({ station, links, forReference }: Counterpart, index: number): Html {
  const [worst] = links;
  const details = [
    station.licensee,
    CLASSES[station.class],
    `${station.centreFrequencyMhz} MHz`,
    `${fixed(worst.distanceKm)} km`,
    TERRAIN_KNOWN[worst.terrain],
    !!worst.groundInDoubt &&
      t('標高が地形と合わないため、損失の小さい方で計算', 'doubtful ground height: the lesser loss is taken'),
    worst.coordinated && t('調整済み', 'coordinated'),
    forReference && t('参考', 'for reference'),
  ];
  const row = (link: Link): Html =>
    html`<tr>
      <th scope="row">${DIRECTIONS[link.direction]}</th>
      ${TERMS.map(([term]) => html`<td>${fixed(link[term])}</td>`)}
      <td class="margin ${toneOf(link)}">${signed(link.marginDb)}</td>
    </tr>`;
  return html`<tbody>
    <tr>
      <th class="station" colspan="11" scope="rowgroup">
        ${stationTitle(station.site.name, worst, index)} <small>${joined(details.filter(Boolean), ' · ')}</small>
      </th>
    </tr>
    ${links.map(row)}
  </tbody>`;
}

/** The number is the one on the plan and over the profile. */
export const stationTitle = (name: string, worst: Link, index: number): Html =>
  html`<span class="number ${toneOf(worst)}">${index + 1}</span> <b>${name}</b>`;
