import { setTimeout as sleep } from 'node:timers/promises';
import { recordOneLicence, writeLog } from './invented-log.ts';
import { median, rounded, type Row } from './measure.ts';
import { BIN, inScratch, serve, type Served } from './served.ts';
import { benchTerrain, inventedApplications, sitesOnLand } from './stations.ts';

const STATIONS = 10_000;
const STARTS = 5;
const DRY_RUNS = 50;

export async function untilIdle({ url, token }: Served): Promise<void> {
  const metrics = async (): Promise<string> =>
    (await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${token}` } })).text();
  while (/^xband_lag_positions\S+ [1-9]/m.test(await metrics())) await sleep(500);
}

export async function run(): Promise<Row[]> {
  const { terrain, name, dir } = await benchTerrain();
  const applications = inventedApplications(DRY_RUNS, terrain);

  async function measure(dataDir: string, args?: string[]): Promise<{ readyMs: number; peakMb: number }> {
    const times: number[] = [];
    let peakMb = 0;
    // The first start builds the read models and runs the sagas through the log; it is not timed.
    for (let start = 0; start <= STARTS; start++) {
      const service = await serve(dataDir, { TERRAIN_DIR: dir }, args);
      if (start === 0) await untilIdle(service);
      else times.push(service.readyMs);
      if (start === STARTS) for (const body of applications) await service.call('/v1/screenings', body);
      peakMb = service.peakResidentMb();
      await service.stop();
    }
    return { readyMs: median(times), peakMb };
  }

  const empty = await inScratch(measure);
  const [full, untuned] = await inScratch(async (dataDir) => {
    await writeLog(dataDir, await recordOneLicence(), sitesOnLand(STATIONS, terrain, 4));
    return [await measure(dataDir), await measure(dataDir, [BIN, 'serve'])];
  });
  return [
    {
      work: `Time to ready with ${rounded(STATIONS)} licensed stations`,
      baseline: `${rounded(empty.readyMs / 1000)} s with none`,
      measured: `${rounded(full.readyMs / 1000)} s`,
      goal: '2.5 s',
      met: full.readyMs <= 2500,
    },
    {
      work: `Peak resident memory with them, after ${DRY_RUNS} screenings across Japan, ${dir ? name : 'no terrain'}`,
      baseline: `${rounded(empty.peakMb)} MB with none`,
      measured: `${rounded(full.peakMb)} MB; ${rounded(untuned.peakMb)} MB without --max-semi-space-size`,
      goal: '350 MB',
      met: full.peakMb <= 350,
    },
  ];
}
