import { gapsIn } from '../../radio/coverage.js';
import { distanceKm } from '../../radio/geodesy.js';
import { addressDoubt, credibleGround } from '../doubts.js';
import { atItsHighest } from '../footing.js';
import { shown } from '../limits.js';
import type { Surroundings } from '../neighbours.js';
import { prefecturesAround } from '../prefectures.js';
import type { Bilingual, CriterionResult } from '../screening-result.js';
import type { Site } from '../station.js';
import { verdict } from './catalogue.js';
import { figure, sentences } from './checks.js';

const LISTED_RADARS = 5;

export const siteCriteria = (site: Site, band: Surroundings): CriterionResult[] => [
  complement(site, band),
  elevation(site, band),
  ...(band.ruleBook.edition === 1 ? [] : [address(site)]),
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
  // A radar typed under the ground would see nothing, and leave the applicant a gap to fill.
  const inReach = radars
    .filter((radar) => radar.distanceKm < radar.rangeKm + radiusKm)
    .map((radar) => ({ ...radar, site: atItsHighest(radar.site, terrain, ruleBook) }));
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
  const { withinKm } = ruleBook.site.elevation;
  const declaredM = site.groundElevationM;
  const ground = credibleGround(site, terrain, ruleBook);
  if (!ground) {
    const message = {
      ja: `設置場所の地形データがないため、申告された標高 ${shown(declaredM)} m の確認を要する。`,
      en: `There is no terrain data at the site, so an examiner must check the declared ground height of ${shown(declaredM)} m.`,
    };
    return verdict('site.elevation', 'needs_review', message, { declaredM, withinKm, lowestM: null, highestM: null });
  }

  const { lowestM, highestM, leastM: least, mostM: most } = ground;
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

/** The bureau in charge follows from the prefecture (総務省組織令138条), so that must agree with the coordinates. */
function address(site: Site): CriterionResult {
  const { prefecture, latitude, longitude } = site;
  const evidence = { prefecture, latitude, longitude, possiblePrefectures: prefecturesAround(site) };
  const doubt = addressDoubt(site);
  if (doubt) return verdict('site.address', 'needs_review', doubt.message, evidence);
  const message = {
    ja: '緯度・経度は、申告された都道府県のおおよその範囲内にある。',
    en: 'The coordinates lie within the rough extent of the declared prefecture.',
  };
  return verdict('site.address', 'met', message, evidence);
}
