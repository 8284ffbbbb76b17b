import type { HeightRange, Terrain } from '../radio/terrain.js';
import { atLeast, atMost, shown } from './limits.js';
import { PREFECTURE_FACTS, prefecturesAround } from './prefectures.js';
import type { RuleBook } from './rule-book.js';
import type { Bilingual } from './screening-result.js';
import type { Site } from './station.js';

/** A figure of a site that other facts contradict. The id is that of the criterion that tests an applicant for it. */
export interface Doubt {
  id: 'site.elevation' | 'site.address';
  message: Bilingual;
}

/** The terrain around a site, and the ground heights that it bears out. */
export interface CredibleGround extends HeightRange {
  leastM: number;
  mostM: number;
}

/** What to warn of when a site is registered. Unknown terrain, or no stated prefecture, contradicts nothing. */
export function doubtsAbout(site: Site, terrain: Terrain, ruleBook: RuleBook): Doubt[] {
  if (ruleBook.edition === 1) return [];
  return [elevationDoubt(site, terrain, ruleBook), addressDoubt(site)].filter((doubt) => doubt !== undefined);
}

/** Undefined where the terrain is unknown. */
export function credibleGround(site: Site, terrain: Terrain, ruleBook: RuleBook): CredibleGround | undefined {
  const { withinKm, underLowestM, overHighestM } = ruleBook.site.elevation;
  const range = terrain.rangeWithin(site.latitude, site.longitude, withinKm);
  return range && { ...range, leastM: range.lowestM - underLowestM, mostM: range.highestM + overHighestM };
}

export const contradicts = ({ leastM, mostM }: CredibleGround, { groundElevationM }: Site): boolean =>
  !(atLeast(groundElevationM, leastM) && atMost(groundElevationM, mostM));

function elevationDoubt(site: Site, terrain: Terrain, ruleBook: RuleBook): Doubt | undefined {
  const ground = credibleGround(site, terrain, ruleBook);
  if (!ground || !contradicts(ground, site)) return undefined;
  const { withinKm } = ruleBook.site.elevation;
  const [typed, lowest, highest] = [site.groundElevationM, ground.lowestM, ground.highestM].map((m) => shown(m));
  const message = {
    ja: `標高が ${typed} m とされているが、周囲 ${withinKm} km の地形の標高は ${lowest}～${highest} m である。標高及び緯度・経度の確認を要する。訂正されるまで、干渉計算には、記載の標高と地形の標高のうち損失の小さい方を用いる。`,
    en: `The ground height is given as ${typed} m, but the terrain within ${withinKm} km lies at ${lowest} to ${highest} m. Check the height and the coordinates. Until then, each link takes the given height or the terrain's, whichever loses less.`,
  };
  return { id: 'site.elevation', message };
}

export function addressDoubt(site: Site): Doubt | undefined {
  const { prefecture, latitude, longitude } = site;
  if (prefecture === undefined) return undefined;
  const around = prefecturesAround(site);
  if (around.includes(prefecture)) return undefined;
  const inEnglish = (name: string): string => PREFECTURE_FACTS[name].en;
  const rather =
    around.length === 0
      ? { ja: 'いずれの都道府県の陸地からも離れている', en: 'far from the land of any prefecture' }
      : { ja: `${around.join('、')}の付近に当たる`, en: `in or near ${around.map(inEnglish).join(' or ')}` };
  const message = {
    ja: `設置場所は${prefecture}とされているが、北緯 ${latitude} 度、東経 ${longitude} 度の地点はその区域外であり、${rather.ja}。都道府県及び緯度・経度の確認を要する。`,
    en: `The site is said to be in ${inEnglish(prefecture)}, but ${latitude}°N ${longitude}°E lies outside it, ${rather.en}. Check the prefecture and the coordinates.`,
  };
  return { id: 'site.address', message };
}
