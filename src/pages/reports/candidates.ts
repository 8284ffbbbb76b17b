import { nameOf } from '../../rules/channel-plan.js';
import type { CandidateResult, ScreeningResult } from '../../rules/screening-result.js';
import { isSameCandidate } from '../../spectrum/index.js';
import { fixed } from '../format.js';
import { html, joined, svg, t, type Content, type Html } from '../html.js';
import { hint, table } from './parts.js';
import { at, linear, ticksOver } from './scale.js';

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [680, 205, 36, 30, 172];
const SLOT = (WIDTH - LEFT) / 19;
const BAR = 15;

/** Each candidate's worst margin as a bar, in the order in which they are tried. */
export function candidateChart({ candidates, linksOf, assignment }: ScreeningResult, reportedDb: number): Html {
  const lowestDb = Math.min(-10, ...candidates.map(({ worstMarginDb }) => worstMarginDb ?? 0));
  const y = linear([lowestDb * 1.15 - 2, reportedDb], [BOTTOM, TOP]);
  const grid = ticksOver(lowestDb * 1.15 - 2, reportedDb, 6).map(
    (db) => svg`<path class="${db === 0 ? 'axis' : 'grid'}" d="M${LEFT} ${y(db)}H${WIDTH}"/>
      <text class="end" x="${LEFT - 4}" y="${y(db) + 3}">${fixed(db, 0)}</text>`,
  );
  const bars = candidates.map((candidate, rank) => {
    const { channel, swapped, usable, worstMarginDb } = candidate;
    const middle = at(LEFT + (Math.floor(rank / 2) + 0.5) * SLOT);
    const x = swapped ? middle + 0.5 : middle - BAR - 0.5;
    const db = worstMarginDb ?? reportedDb;
    const figure = worstMarginDb !== null && fixed(db, Math.abs(db) < 1 ? 1 : 0);
    const isJudged = isSameCandidate(candidate, linksOf);
    const mark = assignment ? t('割当候補', 'Chosen') : t('最良', 'Best');
    return svg`<rect class="${usable ? 'usable' : 'blocked'}${swapped ? ' swapped' : ''}" x="${x}" y="${y(Math.max(0, db))}"
        width="${BAR}" height="${at(Math.max(1, Math.abs(y(db) - y(0))))}"><title>${nameOf(candidate)}: ${figure || `≥ ${reportedDb}`} dB</title></rect>
      <text class="middle tiny" x="${x + BAR / 2}" y="${db < 0 ? y(db) + 9 : y(db) - 3}">${figure}</text>
      ${!swapped && svg`<text class="middle" x="${middle}" y="${BOTTOM + 14}">${channel}</text>`}
      ${
        isJudged &&
        svg`<path class="pointer" d="M${x + BAR / 2} 19l-4 -6h8z"/>
          <text class="${rank > 33 && 'end'} strong" x="${rank > 33 ? x + BAR : x}" y="10">${mark}</text>`
      }`;
  });
  const title = t('38 候補の最小余裕', 'The worst margin of the 38 candidates');
  return svg`<svg class="chart" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}">${grid}${bars}
    <text x="0" y="${TOP + 3}">dB</text><text class="end" x="${LEFT - 4}" y="${BOTTOM + 14}">CH</text>
    <text class="middle" x="${(WIDTH + LEFT) / 2}" y="${HEIGHT - 3}">${t(
      '左（濃色）は通常配置、右（淡色）は Q0N と P0N の入替配置。左端から順に審査する。',
      'Dark: the normal order. Light: Q0N and P0N swapped. Candidates are tried from the left.',
    )}</text></svg>`;
}

/** Consecutive candidates that the same stations block share a row. */
export function blockersTable({ candidates }: ScreeningResult, names: ReadonlyMap<string, string>): Content {
  const keyOf = (candidate?: CandidateResult): string => JSON.stringify(candidate?.blockedBy.toSorted());
  const runs: CandidateResult[][] = [];
  candidates.forEach((candidate, i) => {
    if (keyOf(candidate) !== keyOf(candidates[i - 1])) runs.push([]);
    runs.at(-1)!.push(candidate);
  });
  const rows = runs.filter(([{ usable }]) => !usable).map((run) => blockersRow(run, names));
  if (rows.length === 0) return hint(t('38 の候補は、いずれも使用できる。', 'All 38 candidates are usable.'));
  const headings = [t('使用できない候補', 'Blocked'), t('超過量 (dB)', 'Over by (dB)'), t('支障となる局', 'By')];
  return table('blockers', headings, rows);
}

function blockersRow(run: CandidateResult[], names: ReadonlyMap<string, string>): Html {
  const [first, last] = [run[0], run.at(-1)!];
  const isWhole = !first.swapped && last.swapped;
  const end = isWhole ? { ...last, swapped: false } : last;
  const span = [nameOf(first), !isSameCandidate(first, end) && [t('～', ' to '), nameOf(end)]];
  const normalOnly = !last.swapped && t('（通常配置）', ' (normal)');
  const overs = run.map(({ worstMarginDb }) => -worstMarginDb!);
  const range = new Set([fixed(Math.min(...overs), 1), fixed(Math.max(...overs), 1)]);
  const more = first.blockedByOmitted && t(`ほか ${first.blockedByOmitted} 局`, ` and ${first.blockedByOmitted} more`);
  return html`<tr>
    <td>${span}${normalOnly}</td>
    <td>${[...range].join('–')}</td>
    <td>${joined(first.blockedBy.map((id) => names.get(id) ?? id))}${more}</td>
  </tr>`;
}
