import { join } from 'node:path';
import { anEvent } from './append.ts';
import { rounded, type Row } from './measure.ts';
import { connected, withPostgres, type NewDatabase } from './postgres-server.ts';
import { inScratch, serve, type Served } from './served.ts';
import { benchTerrain } from './stations.ts';
import { measureThroughput, STATIONS } from './throughput.ts';

const BARE_COMMITS = 1000;

/** One connection of the same driver, and one row of ready-made text a commit, with no index and no check. */
function bareCommitsPerSecond(url: string): Promise<number> {
  return connected(url, async (client) => {
    await client.query('CREATE TABLE IF NOT EXISTS bare (json text)');
    const insert = { name: 'bare', text: 'INSERT INTO bare VALUES ($1)', values: [JSON.stringify(anEvent())] };
    const start = performance.now();
    for (let n = 0; n < BARE_COMMITS; n++) await client.query(insert);
    return (BARE_COMMITS * 1000) / (performance.now() - start);
  });
}

async function throughput(newDatabase: NewDatabase): Promise<Row[]> {
  const { dir } = await benchTerrain();
  const [bareUrl, ...urls] = [await newDatabase(), await newDatabase(), await newDatabase()];
  return inScratch(async (scratch) => {
    const clusters: Served[][] = [[], []];
    try {
      for (const [n, cluster] of [0, 1, 1].entries()) {
        clusters[cluster].push(
          await serve(join(scratch, `${n}`), { TERRAIN_DIR: dir, EVENT_STORE_URL: urls[cluster] }),
        );
      }
      const { bare, perSecond } = await measureThroughput(clusters, () => bareCommitsPerSecond(bareUrl));
      const [one, two] = perSecond;
      return [
        {
          work: `Submission to awaiting_decision on PostgreSQL, ${rounded(STATIONS)} stations, one instance`,
          baseline: `${rounded(bare)} bare commits/s on the same server`,
          measured: `${rounded(one)} applications/s, 1/${rounded(bare / one)} of bare`,
          goal: '1/30 of bare',
          met: one * 30 >= bare,
        },
        {
          work: 'The same, with the clients shared between two instances',
          baseline: `${rounded(one)} applications/s with one`,
          measured: `${rounded(two)} applications/s, ${(two / one).toFixed(2)} of one, 1/${rounded(bare / two)} of bare`,
          goal: 'No less than one',
          met: two >= one,
        },
      ];
    } finally {
      await Promise.all(clusters.flat().map((service) => service.stop()));
    }
  });
}

export const run = (): Promise<Row[]> => withPostgres(throughput);
