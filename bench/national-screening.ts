// Run by national.ts in a process of its own: screens at Kofu, then nearby, and prints a `Trial`.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { EXAMPLE_PARTICULARS } from '#app/rules/example';
import { screen } from '#app/rules/screen';
import type { Station } from '#app/rules/station';
import { openTerrain } from '#app/terrain/open-terrain';
import { elapsedMs, median } from './measure.ts';
import { RULE_BOOK } from './stations.ts';

export interface Task {
  dir: string;
  digestCacheFile?: string;
  stations: Station[];
  exhaustive: boolean;
}

export interface Trial {
  openMs: number;
  firstMs: number;
  nearbyMs: number;
  peakMb: number;
  /** Of the terrain's summary and every result. */
  answers: string;
}

/** Each is 1 to 2 km from the others. */
const SITES = [
  [35.66, 138.57],
  [35.67, 138.575],
  [35.655, 138.585],
  [35.65, 138.56],
];

const { dir, digestCacheFile, stations, exhaustive } = JSON.parse(readFileSync(0, 'utf8')) as Task;
const start = performance.now();
const terrain = await openTerrain(dir, { digestCacheFile });
const openMs = performance.now() - start;
const results: unknown[] = [terrain.summary];
const [firstMs, ...laterMs] = SITES.map(([latitude, longitude]) =>
  elapsedMs(() => {
    const groundElevationM = Math.round(terrain.heightM(latitude, longitude));
    const particulars = {
      ...EXAMPLE_PARTICULARS,
      site: { ...EXAMPLE_PARTICULARS.site, latitude, longitude, groundElevationM },
    };
    results.push(
      screen({
        stationId: 'applicant',
        particulars,
        coordinations: [],
        stations,
        terrain,
        ruleBook: RULE_BOOK,
        exhaustive,
      }),
    );
  }),
);
const answers = createHash('sha256').update(JSON.stringify(results)).digest('hex');
const peakMb = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ openMs, firstMs, nearbyMs: median(laterMs), peakMb, answers } satisfies Trial));
