import { readFileSync } from 'node:fs';
import { clearAirLoss } from '#app/radio/p452/loss';
import { assumedPath, type SurveyedPath } from '#app/rules/advice/assumed-path';
import type { Station } from '#app/rules/station';
import { benchPaths, pathsPerSecond, pycrafOn } from './beside-pycraf.ts';
import { median, rounded, type Row, sharedData } from './measure.ts';
import { inScratch, serve, type Served } from './served.ts';
import { benchTerrain, inventedApplications, inventedStations } from './stations.ts';

const PERCENT = 1;
const SITES = 40;
const ADVICE = '/v1/screenings/advice';

interface Baseline {
  version: string;
  call: string;
  perSecond: number;
  lossesDb: number[];
}

async function modelRow(): Promise<Row> {
  const { paths: profiles, name } = await benchPaths();
  const paths = profiles.map((profile) => ({ ...profile, middleLatitude: 35, startGainDbi: 0, endGainDbi: 43 }));
  // This side also reads the zones from the profile each time. pycraf is given them.
  const lossDbOf = (path: SurveyedPath): number => clearAirLoss(assumedPath(path))(PERCENT).lossDb;
  const perSecond = pathsPerSecond(paths, lossDbOf);
  const row = {
    work: `Whole P.452 loss on ${name}`,
    measured: `${rounded(perSecond)} paths/s`,
    goal: "10 times pycraf's fastest documented call",
  };

  const pycraf = pycrafOn<Baseline>('pycraf_complete.py', { percent: PERCENT, paths: paths.map(assumedPath) });
  if (typeof pycraf === 'string') return { ...row, baseline: pycraf, met: false };
  const apartDb = paths.map((path, i) => Math.abs(lossDbOf(path) - pycraf.lossesDb[i]));
  return {
    ...row,
    baseline: `pycraf ${pycraf.version} (P.452-16), ${pycraf.call}: ${rounded(pycraf.perSecond)} paths/s`,
    measured: `${row.measured}: ${rounded(perSecond / pycraf.perSecond)} times; losses ${median(apartDb).toFixed(3)} dB apart at the median`,
    met: perSecond >= 10 * pycraf.perSecond,
  };
}

async function callMs(served: Served, path: string, body?: unknown): Promise<number> {
  const start = performance.now();
  await served.call(path, body);
  return performance.now() - start;
}

async function eachMs(served: Served, path: string, bodies: readonly unknown[]): Promise<number[]> {
  const timesMs: number[] = [];
  for (const body of bodies) timesMs.push(await callMs(served, path, body));
  return timesMs;
}

/** How long a second caller waits who keeps asking while the work goes on. */
async function othersMsDuring(served: Served, work: Promise<unknown>): Promise<number[]> {
  const timesMs: number[] = [];
  let isDone = false;
  const ask = async (): Promise<void> => {
    while (!isDone) timesMs.push(await callMs(served, '/health/live'));
  };
  await Promise.all([work.finally(() => (isDone = true)), ask()]);
  return timesMs;
}

async function servedRow(stations: Station[], name: string, goalMs: number): Promise<Row> {
  const { terrain, dir, name: terrainName } = await benchTerrain();
  const bodies = inventedApplications(SITES, terrain);
  return inScratch(async (dataDir) => {
    const served = await serve(dataDir, { TERRAIN_DIR: dir });
    try {
      await served.call('/v1/incumbents', stations);
      // The first pass compiles the code and decodes the terrain, as a running service has done.
      await eachMs(served, ADVICE, bodies);
      const dryRunsMs = await eachMs(served, '/v1/screenings', bodies);
      const adviceMs = await eachMs(served, ADVICE, bodies);
      const othersMs = await othersMsDuring(served, eachMs(served, ADVICE, bodies));
      const slowestMs = Math.max(...adviceMs);
      return {
        work: `Advice over HTTP at ${SITES} sites against ${name}, ${dir ? terrainName : 'no terrain'}`,
        baseline: `${rounded(median(dryRunsMs))} ms median for the dry run alone`,
        measured: `${rounded(median(adviceMs))} ms median, ${rounded(slowestMs)} ms at most; another request meanwhile ${rounded(Math.max(...othersMs))} ms at most`,
        goal: `under ${rounded(goalMs)} ms`,
        met: slowestMs < goalMs,
      };
    } finally {
      await served.stop();
    }
  });
}

export async function run(): Promise<Row[]> {
  const { terrain } = await benchTerrain();
  const file = sharedData('stations/xrain.json');
  const radars = file ? (JSON.parse(readFileSync(file, 'utf8')) as Station[]) : inventedStations(39, terrain);
  return [
    await modelRow(),
    await servedRow(radars, `39 ${file ? 'real' : 'invented'} radars`, 50),
    await servedRow(inventedStations(10_000, terrain), '10,000 invented stations', 1000),
  ];
}
