import type { Advice, AdvisedLink } from '../../rules/advice/advice.js';
import { nameOf } from '../../rules/channel-plan.js';
import { signed } from '../format.js';
import { html, joined, t, type Content, type Html } from '../html.js';
import { hint, paragraph } from '../reports/parts.js';
import { advicePlot, lineKey } from './plot.js';
import { linksTable, sumsTable } from './tables.js';

/** As many as advice.css has lines for. */
const SHOWN = 5;

const TITLE = t('参考：注1 に関する干渉の見込み', 'Advice: the risk under 注1');

/** Advice, framed apart from the criteria. The page that shows it needs base.css and advice.css. */
export function advicePanel(advice: Advice, title: Content = TITLE): Html {
  const { notice, links, aggregate } = advice;
  const known = links.filter(({ receivedDbm }) => receivedDbm);
  const unknown = links.filter(({ receivedDbm }) => !receivedDbm);
  return html`<section class="advice">
    <h2>${title}</h2>
    <p class="standing">${notice}</p>
    ${known.length > 0 ? linksPart(advice, known) : unknown.length === 0 && allClear(advice)}
    ${unknown.length > 0 && unknownTerrain(unknown)} ${safestPart(advice, unknown.length > 0)}
    ${
      aggregate.length > 0 && [
        sumsTable(aggregate.slice(0, SHOWN)),
        hint(
          t(
            '審査基準の計算方法による電力の和である。パルスが同時に届くことはまれなため、上限の値である。',
            "A power sum by the rule's own method. It is an upper bound, since pulses rarely coincide.",
          ),
          leftOut(aggregate.length - SHOWN),
        ),
      ]
    }
    ${methodNote(advice)}
  </section>`;
}

const leftOut = (count: number): Content =>
  count > 0 && t(`条件のよい ${count} 局は省略した。`, ` Another ${count} with more margin are left out.`);

function linksPart(advice: Advice, links: readonly AdvisedLink[]): Content {
  const { ja, en } = nameOf(advice);
  const shown = links.slice(0, SHOWN);
  return [
    paragraph(t(`${ja} を使用した場合：`, `On ${en}:`)),
    html`<div class="outlook">
      <div>
        <ul>
          ${shown.map(
            ({ message, percentOfTimeOver }, i) =>
              html`<li class="${percentOfTimeOver !== null && 'excess'}">${lineKey(i)}<span>${message}</span></li>`,
          )}
        </ul>
        ${links.length > SHOWN && hint(leftOut(links.length - SHOWN))}
      </div>
      <figure>${advicePlot(shown)}</figure>
    </div>`,
    linksTable(shown),
  ];
}

function allClear(advice: Advice): Html {
  const { ja, en } = nameOf(advice);
  const { reachKm, listedMarginDb } = advice.assumptions;
  return paragraph(
    t(
      `${ja} では、時間率 0.1% でも余裕が ${listedMarginDb} dB 以下となる高性能型レーダーは、${reachKm} km 以内にない。`,
      `On ${en}, no high-performance radar within ${reachKm} km comes within ${listedMarginDb} dB of its limit, even for 0.1% of the time.`,
    ),
  );
}

function unknownTerrain(links: readonly AdvisedLink[]): Html {
  const more = links.length - SHOWN;
  return paragraph(
    t(
      '次の局までの地形が不明なため、数値は示せない：',
      'There is no figure where the terrain is unknown, on the way to: ',
    ),
    joined(links.slice(0, SHOWN).map(({ siteName }) => siteName)),
    more > 0 && t(` ほか ${more} 局`, ` and ${more} more`),
  );
}

function safestPart({ safest }: Advice, someUnknown: boolean): Content {
  if (!safest || safest.worstMarginDb === null) return null;
  const { ja, en } = nameOf(safest);
  const margin = `${signed(safest.worstMarginDb, 1)} dB`;
  return paragraph(
    html`<b>${t(`最も安全な候補：${ja}。`, `Safest usable channel: ${en}.`)}</b>`,
    t(`時間率 1% での最小の余裕は ${margin} である。`, ` Its least margin at 1% of the time is ${margin}.`),
    someUnknown && t('地形が不明な局は含まない。', ' Paths over unknown terrain are not counted.'),
  );
}

const methodNote = ({ assumptions: { model, frequencyGhz, refractivityLapse, surfaceRefractivity } }: Advice): Html =>
  hint(
    t(
      `審査基準は自由空間損失と遮蔽損失のみを見込むが、それ以外の伝搬による高性能型レーダーへの妨害も、注1 により免許人が避けなければならない。ここでは ${model} により、平均的な年について推定した（${frequencyGhz} GHz、水平偏波、ΔN = ${refractivityLapse}、N0 = ${surfaceRefractivity}、建物・樹木なし）。`,
      `The criteria count only free space and shielding, but 注1 holds the licensee to account for interference with a high-performance radar however it travels. These are estimates for an average year by ${model} (${frequencyGhz} GHz, horizontal, ΔN = ${refractivityLapse}, N0 = ${surfaceRefractivity}, no buildings or trees).`,
    ),
  );
