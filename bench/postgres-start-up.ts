import { join } from 'node:path';
import { copyLog } from '#app/platform/store/copy-log';
import { openStore } from '#app/platform/store/open-store';
import { SAGA_CONSUMERS } from '#app/platform/work/carry-progress';
import { setCheckpoint } from '#app/platform/work/lease';
import { recordOneLicence, writeLog } from './invented-log.ts';
import { median, rounded, type Row } from './measure.ts';
import { withPostgres, type NewDatabase } from './postgres-server.ts';
import { inScratch, serve, type Served } from './served.ts';
import { untilIdle } from './start-up.ts';
import { benchTerrain, sitesOnLand } from './stations.ts';

const LICENCES = 10_000;
const STARTS = 3;

async function timeToReady(newDatabase: NewDatabase): Promise<Row[]> {
  const { terrain, dir } = await benchTerrain();
  const [empty, full] = [await newDatabase(), await newDatabase()];
  return inScratch(async (scratch) => {
    const start = (name: string, url: string): Promise<Served> =>
      serve(join(scratch, name), { TERRAIN_DIR: dir, EVENT_STORE_URL: url });
    async function readyMs(name: string, url: string): Promise<number> {
      const times: number[] = [];
      for (let n = 0; n < STARTS; n++) {
        const service = await start(name, url);
        times.push(service.readyMs);
        await service.stop();
      }
      return median(times);
    }

    await writeLog(scratch, await recordOneLicence(), sitesOnLand(LICENCES, terrain, 4));
    const [from, to] = [await openStore({ dataDir: scratch }), await openStore({ url: full, dataDir: '' })];
    await copyLog(from, to);
    // The log was written whole, so the sagas have nothing to do in it.
    for (const name of SAGA_CONSUMERS) await setCheckpoint(to, name, await to.headPosition());
    await Promise.all([from.close(), to.close()]);

    const first = await start('a', full);
    await untilIdle(first).finally(first.stop);
    const [none, alone] = [await readyMs('none', empty), await readyMs('a', full)];
    const other = await start('b', full);
    const beside = await readyMs('a', full).finally(other.stop);
    const seconds = (ms: number): string => `${rounded(ms / 1000)} s`;
    return [
      {
        work: `Time to ready on PostgreSQL with ${rounded(LICENCES)} licensed stations`,
        baseline: `${seconds(none)} with none`,
        measured: `${seconds(alone)} alone, ${seconds(beside)} beside another instance; ${seconds(other.readyMs)} with an empty DATA_DIR`,
        goal: '2.5 s',
        met: Math.max(alone, beside) <= 2500,
      },
    ];
  });
}

export const run = (): Promise<Row[]> => withPostgres(timeToReady);
