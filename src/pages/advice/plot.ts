import { PERCENT_RANGE } from '../../radio/p452/loss.js';
import type { AdvisedLink } from '../../rules/advice/advice.js';
import { fixed } from '../format.js';
import { joined, svg, t, type Html } from '../html.js';
import { linear, ticksOver } from '../reports/scale.js';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [340, 236, 38, 328, 22, 184];
const TIME_TICKS = [
  [0.001, t('5分', '5 min')],
  [0.01, t('53分', '53 min')],
  [0.1, t('9時間', '9 h')],
  [1, t('88時間', '88 h')],
  [10, t('37日', '37 d')],
  [50, t('半年', '183 d')],
] as const;
const MARGIN_DB = 3;

/** A sample of the line that the plot draws for its `index`th link. They differ in dashes too, for print and for all eyes. */
export const lineKey = (index: number): Html =>
  svg`<svg class="key" viewBox="0 0 30 10" aria-hidden="true"><path class="curve curve-${index}" d="M0 5H30"/></svg>`;

/** Received power against the percentage of time for which it is exceeded. All the links have one limit. */
export function advicePlot(links: readonly AdvisedLink[]): Html {
  const [{ limitDbm }] = links;
  const powersDbm = [limitDbm, ...links.flatMap(({ curve }) => curve.map(({ receivedDbm }) => receivedDbm))];
  // Far under the limit a curve says nothing, and would flatten the part that matters.
  const leastDbm = Math.max(Math.min(...powersDbm) - MARGIN_DB, limitDbm - 45);
  const mostDbm = Math.max(Math.max(...powersDbm) + MARGIN_DB, limitDbm + 8);
  const y = linear([leastDbm, mostDbm], [BOTTOM, TOP]);
  const alongLog = linear([Math.log10(PERCENT_RANGE.least), Math.log10(PERCENT_RANGE.most)], [LEFT, RIGHT]);
  const x = (percent: number): number => alongLog(Math.log10(percent));
  const plotBox = [LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP];

  const curves = links.map(({ curve }, i) => {
    const points = curve.map(({ percentOfTime, receivedDbm }) => `${x(percentOfTime)},${y(receivedDbm)}`);
    return svg`<polyline class="curve curve-${i}" points="${points.join(' ')}"/>`;
  });
  const crossings = links.map(
    ({ percentOfTimeOver: percent }, i) =>
      percent !== null &&
      percent < PERCENT_RANGE.most &&
      svg`<circle class="crossing curve-${i}" cx="${x(percent)}" cy="${y(limitDbm)}" r="3.2"/>`,
  );
  const limit = `${fixed(limitDbm, 0)} dBm`;
  const description = [
    t(
      `時間率に対する干渉電力のグラフ。許容値は ${limit}。`,
      `Received power against the percentage of time. The limit is ${limit}. `,
    ),
    joined(
      links.map(({ message }) => message),
      ' ',
    ),
  ];
  // The inner <svg> clips the curves. A clip path would need an id, and a page may show this more than once.
  return svg`<svg class="plot" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${description}">
    <rect class="excess" x="${LEFT}" y="${TOP}" width="${RIGHT - LEFT}" height="${fixed(y(limitDbm) - TOP, 1)}"/>
    ${ticksOver(leastDbm, mostDbm, 8).map(
      (dbm) => svg`<path class="ruling" d="M${LEFT} ${y(dbm)}H${RIGHT}"/>
        <text text-anchor="end" x="${LEFT - 4}" y="${y(dbm)}" dy="4">${fixed(dbm, 0)}</text>`,
    )}
    ${TIME_TICKS.map(
      ([percent, time]) => svg`<path class="ruling" d="M${x(percent)} ${TOP}V${BOTTOM + 3}"/>
        <g text-anchor="middle" transform="translate(${Math.min(x(percent), WIDTH - 15)} ${BOTTOM})">
          <text y="15">${percent}%</text><text class="minor" y="28">${time}</text></g>`,
    )}
    <path class="frame" d="M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}"/>
    <path class="limit" d="M${LEFT} ${y(limitDbm)}H${RIGHT}"/>
    <svg x="${LEFT}" y="${TOP}" width="${plotBox[2]}" height="${plotBox[3]}" viewBox="${plotBox.join(' ')}">${curves.toReversed()}</svg>
    ${crossings}
    <path class="limit" d="M${RIGHT - 128} 8h22"/>
    <text class="limit-name" x="${RIGHT - 101}" y="12">${t('許容値 ', 'Limit ')}${limit}</text>
    <text x="2" y="12">${t('干渉電力（dBm）', 'Received power (dBm)')}</text>
    <text text-anchor="middle" x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 6}">${t('その電力を超える時間率と、年間の時間', 'Time above that power: as a share, and in a year')}</text></svg>`;
}
