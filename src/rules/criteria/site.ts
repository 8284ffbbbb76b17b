import { gapsIn } from '../../radio/coverage.js';
import { distanceKm } from '../../radio/geodesy.js';
import { shown } from '../limits.js';
import type { Surroundings } from '../neighbours.js';
import type { Bilingual, CriterionResult } from '../screening-result.js';
import type { Site } from '../station.js';
import { verdict } from './catalogue.js';
import { figure, sentences } from './checks.js';

const LISTED_RADARS = 5;

export const siteCriteria = (site: Site, band: Surroundings): CriterionResult[] => [
  complement(site, band),
  elevation(site, band),
];

/** Clause (ア)E(A): the site complements the coverage of the high-performance radars. Always a matter of judgement. */
function complement(site: Site, { stations, terrain, ruleBook }: Surroundings): CriterionResult {
  const { highPerformanceRangeKm, coverageHeightsM } = ruleBook.site;
  const radiusKm = ruleBook.observation.rangeKm;
  const radars = stations
    .filter((station) => station.class === 'high_performance')
    .map((station) => ({
      stationId: station.id,
      site: station.site,
      distanceKm: distanceKm(site, station.site),
      rangeKm: station.observationRadiusKm ?? highPerformanceRangeKm,
    }))
    .sort((a, b) => a.distanceKm - b.distanceKm);
  const inReach = radars.filter((radar) => radar.distanceKm < radar.rangeKm + radiusKm);
  const disc = { centre: site, radiusKm, heightsM: coverageHeightsM };
  const gaps = gapsIn(disc, inReach, terrain, ruleBook.propagation.kFactor);
  const unseen = coverageHeightsM.map((heightM, i) => ({ heightM, share: gaps.unseenShares[i] }));
  const nearest = radars.slice(0, LISTED_RADARS).map(({ site, ...radar }) => ({ ...radar, siteName: site.name }));

  const shares = unseen.map(({ heightM, share }) => [heightM / 1000, Math.round(100 * share)]);
  const coverage = {
    ja: `半径 ${radiusKm} km の範囲のうち、いずれの高性能型気象レーダーからも観測できない割合は、${shares.map(([km, percent]) => `地上 ${km} km で約 ${percent} %`).join('、')} である${gaps.terrain === 'full' ? '' : '（地形が不明な部分は標高 0 m とした。）'}。`,
    en: `The share of the ${radiusKm} km disc that no high-performance radar sees is ${shares.map(([km, percent]) => `about ${percent} % at ${km} km`).join(' and ')} above the ground${gaps.terrain === 'full' ? '' : ' (unknown terrain taken as 0 m)'}.`,
  };
  const review = {
    ja: '観測範囲を補完する場所として適切かの判断を要する。',
    en: 'An examiner must judge whether the site is a fit complement to their coverage.',
  };
  const message = sentences(nearestRadar(nearest.at(0)), coverage, review);
  return verdict('site', 'needs_review', message, { nearest, radiusKm, unseen, terrain: gaps.terrain });
}

function nearestRadar(radar: { siteName: string; distanceKm: number } | undefined): Bilingual {
  if (!radar) return { ja: '高性能型気象レーダーは登録されていない。', en: 'No high-performance radar is registered.' };
  const km = radar.distanceKm.toFixed(1);
  return {
    ja: `最寄りの高性能型気象レーダーは「${radar.siteName}」（${km} km）である。`,
    en: `The nearest high-performance radar is ${radar.siteName}, ${km} km away.`,
  };
}

/** A ground height declared too low would invent shielding in clause (エ). */
function elevation(site: Site, { terrain, ruleBook }: Surroundings): CriterionResult {
  const { withinKm, underLowestM, overHighestM } = ruleBook.site.elevation;
  const declaredM = site.groundElevationM;
  const range = terrain.rangeWithin(site.latitude, site.longitude, withinKm);
  if (!range) {
    const message = {
      ja: `設置場所の地形データがないため、申告された標高 ${shown(declaredM)} m の確認を要する。`,
      en: `There is no terrain data at the site, so an examiner must check the declared ground height of ${shown(declaredM)} m.`,
    };
    return verdict('site.elevation', 'needs_review', message, { declaredM, withinKm, lowestM: null, highestM: null });
  }

  const { lowestM, highestM } = range;
  const [least, most] = [lowestM - underLowestM, highestM + overHighestM];
  const check = figure({ ja: '申告された標高', en: 'The declared ground height' }, declaredM, 'm', { least, most });
  const around = {
    ja: `周囲 ${withinKm} km の地形の標高は ${shown(lowestM)}～${shown(highestM)} m である。`,
    en: `The terrain within ${withinKm} km lies at ${shown(lowestM)} to ${shown(highestM)} m.`,
  };
  const review = { ja: '標高の確認を要する。', en: 'An examiner must check the height.' };
  const evidence = { declaredM, withinKm, lowestM, highestM, leastM: least, mostM: most };
  return check.ok
    ? verdict('site.elevation', 'met', sentences(around, check), evidence)
    : verdict('site.elevation', 'needs_review', sentences(around, check, review), evidence);
}
