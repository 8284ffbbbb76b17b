import { nameOf } from '../../rules/channel-plan.js';
import { titleOf } from '../../rules/criteria/catalogue.js';
import type { Bilingual, Outcome, Remedies, ScreeningResult } from '../../rules/screening-result.js';
import { carriersText, fixed } from '../format.js';
import { html, joined, t, type Content, type Html } from '../html.js';
import { badge, hint } from './parts.js';

function headline({ assignment, criteria }: ScreeningResult): Bilingual {
  if (!assignment) return t('使用できるチャンネルがない', 'No channel is usable');
  const { ja, en } = nameOf(assignment);
  return criteria.some(({ outcome }) => outcome === 'not_met')
    ? t('審査基準に適合しない事項がある', 'The application fails a criterion')
    : t(`${ja} を割り当てることができる`, `${en} can be assigned`);
}

function frequencyLine({ assignment, linksOf, links }: ScreeningResult, fails: boolean): Content {
  const { ja, en } = nameOf(linksOf);
  if (assignment) {
    const usable = t(`周波数については ${ja} を使用できる：`, `As for frequency, ${en} is usable: `);
    return [fails && usable, carriersText(assignment.carriers)];
  }
  const worst = links.find(({ coordinated }) => !coordinated);
  const over = worst && fixed(-worst.marginDb);
  return (
    over &&
    t(
      `審査したいずれの候補でも干渉が許容値を超える。最も条件のよい ${ja} でも ${over} dB 超過する。`,
      `Every candidate tried has a link over its limit. The best, ${en}, is ${over} dB over.`,
    )
  );
}

export function verdict(screening: ScreeningResult): Html {
  const titles = (outcome: Outcome): Bilingual[] =>
    screening.criteria.filter((criterion) => criterion.outcome === outcome).map(({ id }) => titleOf(id));
  const fails = titles('not_met').length > 0;
  const lines = (['not_met', 'needs_review'] as const)
    .filter((outcome) => titles(outcome).length > 0)
    .map((outcome) => html`<p class="tally">${badge(outcome)}<span>${joined(titles(outcome))}</span></p>`);
  return html`<div class="verdict ${fails ? 'bad' : 'good'}">
    <p class="headline">${headline(screening)}</p>
    <p>${frequencyLine(screening, fails)}</p>
    ${lines}
  </div>`;
}

export function remedyList({ coordination, power, mask, sideLobe }: Remedies): Html {
  const impossible = t(
    'この方法のみでは、使用できるチャンネルは生じない。',
    'No possible figure clears a channel by itself.',
  );
  const remedy = (title: Bilingual, ...body: Content[]): Html =>
    html`<dt>${title}</dt>
      <dd>${body}</dd>`;
  const coordinations = coordination.map(({ message, channels, stations, stationsOmitted }) => {
    const list = channels.toSorted((a, b) => a - b);
    const parties = [...Map.groupBy(stations, ({ licensee }) => licensee)].map(([licensee, theirs]) => {
      const ids = theirs.map(({ stationId }) => stationId);
      return t(`${licensee}（${ids.join('、')}）`, `${licensee} (${ids.join(', ')})`);
    });
    const more = stationsOmitted > 0 && t(`ほか ${stationsOmitted} 局`, ` and ${stationsOmitted} more`);
    return remedy(
      t('免許人との調整', 'Coordinate'),
      message,
      hint(t('調整先：', 'Approach: '), joined(parties), more),
      hint(t('使用できるようになるチャンネル：', 'Channels opened: '), channelRanges(list)),
    );
  });
  return html`<dl class="remedies">
    ${coordinations} ${remedy(t('空中線電力の低減', 'Lower the power'), power?.message ?? impossible)}
    ${remedy(t('スペクトルの改善', 'Tighten the mask'), mask?.message ?? impossible)}
    ${remedy(t('サイドローブの低減', 'Lower the side lobes'), sideLobe?.message ?? impossible)}
  </dl>`;
}

/** 1, 2, 3, 7 as CH1–3, CH7. */
function channelRanges(ascending: readonly number[]): Content {
  const firsts = ascending.filter((channel) => !ascending.includes(channel - 1));
  const lasts = ascending.filter((channel) => !ascending.includes(channel + 1));
  return joined(firsts.map((first, i) => (first === lasts[i] ? `CH${first}` : `CH${first}–${lasts[i]}`)));
}
