import { PERCENT_RANGE } from '../../radio/p452/loss.js';
import { waiverBetween } from '../coordination.js';
import type { Radio } from '../link-budget.js';
import type { AdvisedLink } from './advice.js';
import { ASSUMPTIONS } from './assumptions.js';
import { type Exposure, receivedDbmWith } from './exposure.js';
import { sentenceOf } from './sentence.js';

const CURVE_PERCENTS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 40, 50];
/** The percentage of time at which links are chosen and ranked. */
const RARE_PERCENT = 0.1;
/** They narrow the range to a ten-millionth of the percentage. */
const HALVINGS = 27;

const NO_FIGURES = { receivedDbm: null, percentOfTimeOver: null, mechanism: null, curve: [] };

type Figures = Pick<AdvisedLink, keyof typeof NO_FIGURES>;

/** The link to a radar, unless it is known to keep its distance from the limit. */
export function advisedLink(own: Radio, { radio: { station }, budget, lossAt }: Exposure): AdvisedLink | undefined {
  const { distanceKm, limitDbm, receivedDbm: ruleDbm, terrain } = budget;
  let figures: Figures = NO_FIGURES;
  if (lossAt) {
    const dbmAt = (percent: number): number => receivedDbmWith(budget, lossAt(percent).lossDb);
    if (limitDbm - dbmAt(RARE_PERCENT) > ASSUMPTIONS.listedMarginDb) return undefined;
    const percentOfTimeOver = percentOver(limitDbm, dbmAt);
    figures = {
      receivedDbm: { p50: dbmAt(50), p10: dbmAt(10), p1: dbmAt(1), p01: dbmAt(RARE_PERCENT) },
      percentOfTimeOver,
      mechanism: lossAt(percentOfTimeOver ?? RARE_PERCENT).mechanism,
      curve: CURVE_PERCENTS.map((percentOfTime) => ({ percentOfTime, receivedDbm: dbmAt(percentOfTime) })),
    };
  }
  const coordinated = waiverBetween(own.station, station) !== undefined;
  const siteName = station.site.name;
  const link = { stationId: station.id, siteName, distanceKm, coordinated, limitDbm, ruleDbm, terrain, ...figures };
  return { ...link, message: sentenceOf(link) };
}

/** The power falls as the percentage rises, so the crossing is found by halving, on a logarithmic scale. */
function percentOver(limitDbm: number, dbmAt: (percent: number) => number): number | null {
  let { least: over, most: within } = PERCENT_RANGE;
  if (dbmAt(within) > limitDbm) return within;
  if (dbmAt(over) <= limitDbm) return null;
  for (let i = 0; i < HALVINGS; i++) {
    const middle = Math.sqrt(over * within);
    if (dbmAt(middle) > limitDbm) over = middle;
    else within = middle;
  }
  return over;
}

export function worstLinkFirst(a: AdvisedLink, b: AdvisedLink): number {
  const excessDb = (link: AdvisedLink): number => (link.receivedDbm?.p01 ?? link.ruleDbm) - link.limitDbm;
  return Number(!a.receivedDbm) - Number(!b.receivedDbm) || excessDb(b) - excessDb(a);
}
