import type { Terrain } from '#app/radio/terrain';
import { asStation } from '#app/rules/as-station';
import { CANDIDATES } from '#app/rules/channel-plan';
import { EXAMPLE_PARTICULARS } from '#app/rules/example';
import type { ApplicationSite, Particulars } from '#app/rules/particulars';
import { ruleBookOn } from '#app/rules/rule-book';
import type { Station } from '#app/rules/station';
import { openTerrain } from '#app/terrain/open-terrain';
import { seededRandom, sharedData } from './measure.ts';

export const RULE_BOOK = ruleBookOn('2026-06-01');

/** As many as Japan has. */
const HIGH_PERFORMANCE_RADARS = 40;

/** Ranges of hills on a strip of land about as large as Japan. */
function inventedHeightM(latitude: number, longitude: number): number {
  if (latitude < 31 || latitude > 43 || Math.abs(longitude - (99 + latitude)) > 1.6) return 0;
  const ranges = Math.sin(7 * latitude) * Math.sin(5 * longitude);
  const ridges = Math.sin(61 * latitude + 17 * longitude) * Math.sin(47 * longitude - 13 * latitude);
  return 5 + Math.max(0, 300 + 700 * ranges) * (1 + 0.5 * ridges);
}

const INVENTED_TERRAIN: Terrain = {
  heightM: inventedHeightM,
  rangeWithin: (latitude, longitude) => {
    const heightM = inventedHeightM(latitude, longitude);
    return { lowestM: heightM, highestM: heightM };
  },
};

export interface BenchTerrain {
  terrain: Terrain;
  /** For the table. */
  name: string;
  /** For `TERRAIN_DIR`; undefined when the terrain is invented. */
  dir: string | undefined;
}

export async function benchTerrain(): Promise<BenchTerrain> {
  const dir = sharedData('terrain/japan-1km');
  return dir
    ? { terrain: await openTerrain(dir), name: 'real 1 km terrain', dir }
    : { terrain: INVENTED_TERRAIN, name: 'invented terrain', dir };
}

/** Invented sites spread evenly over the land, mountains included. */
export function sitesOnLand(count: number, terrain: Terrain, seed: number): ApplicationSite[] {
  const random = seededRandom(seed);
  const between = (least: number, most: number): number => Number((least + (most - least) * random()).toFixed(6));
  const sites: ApplicationSite[] = [];
  for (let tries = 0; sites.length < count; tries++) {
    if (tries > 1000 * count) throw new Error('The terrain has no land in Japan');
    const [latitude, longitude] = [between(24, 45.6), between(123, 146)];
    const heightM = terrain.heightM(latitude, longitude);
    if (!(heightM >= 1)) continue;
    sites.push({
      ...EXAMPLE_PARTICULARS.site,
      name: `架空${seed}-${sites.length + 1}`,
      latitude,
      longitude,
      groundElevationM: Math.round(heightM),
      antennaHeightM: Math.round(between(10, 50)),
    });
  }
  return sites;
}

export const inventedApplications = (count: number, terrain: Terrain, seed = 2): Particulars[] =>
  sitesOnLand(count, terrain, seed).map((site) => ({ ...EXAMPLE_PARTICULARS, site }));

/** Invented incumbents on random channels: 40 high-performance radars, half of them klystrons, then general-purpose ones. */
export function inventedStations(count: number, terrain: Terrain, seed = 1): Station[] {
  const random = seededRandom(seed + 1000);
  return inventedApplications(count, terrain, seed).map((particulars, i) => {
    const candidate = CANDIDATES[Math.floor(random() * CANDIDATES.length)];
    const { channel, coordinations, ...station } = asStation(
      `invented-${i + 1}`,
      particulars,
      candidate,
      [],
      RULE_BOOK,
    );
    if (i >= HIGH_PERFORMANCE_RADARS) return station;
    return {
      ...station,
      class: 'high_performance',
      emissions:
        i % 2 === 0
          ? [{ type: 'P0N', frequencyMhz: station.centreFrequencyMhz, peakPowerW: 100_000 }]
          : station.emissions.map((emission) => ({ ...emission, peakPowerW: 400 })),
      antenna: { gainDbi: 43, gainBeyond15DegDbi: 3, transmitLossDb: 2.5, receiveLossDb: 2.5 },
    };
  });
}
