import type { ApplicationPage } from '#app/applications/index';
import { firstUsableCandidate } from '#app/rules/channel-search';
import type { Particulars } from '#app/rules/particulars';
import { bareCommitsPerSecond } from './append.ts';
import { rounded, type Row } from './measure.ts';
import { inScratch, serve, type Served } from './served.ts';
import { untilIdle } from './start-up.ts';
import { benchTerrain, inventedApplications, inventedStations, RULE_BOOK } from './stations.ts';

export const STATIONS = 1000;
/** Each round is withdrawn afterwards, untimed, so that the band stays near its stated size. */
const PER_ROUND = 200;
const WARM_UP_ROUNDS = 2;
const ROUNDS = 8;
const CLIENTS = 8;

async function playRound(instances: Served[], applications: Particulars[]): Promise<{ ms: number; awaiting: number }> {
  const [{ call }] = instances;
  const waiting = applications.values();
  const ids: string[] = [];
  const start = performance.now();
  const client = async (_: unknown, n: number): Promise<void> => {
    const own = instances[n % instances.length];
    for (const body of waiting) ids.push((await own.call<{ id: string }>('/v1/applications', body)).id);
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  // They are screened in order, and the last to be stored is among the last to be answered.
  for (const id of ids.slice(-CLIENTS)) await call(`/v1/applications/${id}`);
  const ms = performance.now() - start;

  const { items } = await call<ApplicationPage>('/v1/applications?status=awaiting_decision&limit=1000');
  for (const id of ids) await call(`/v1/applications/${id}/withdrawal`, { reason: 'bench' });
  for (const instance of instances) await untilIdle(instance);
  return { ms, awaiting: items.length };
}

/** Each cluster is the instances on one store. They and the baseline take turns, because a machine's speed drifts. */
export async function measureThroughput(
  clusters: Served[][],
  bareRate: () => number | Promise<number>,
): Promise<{ bare: number; perSecond: number[] }> {
  const { terrain } = await benchTerrain();
  const stations = inventedStations(STATIONS, terrain);
  const applications = inventedApplications(2 * PER_ROUND * (WARM_UP_ROUNDS + ROUNDS), terrain).filter((particulars) =>
    firstUsableCandidate({ particulars, stations, terrain, ruleBook: RULE_BOOK }),
  );
  for (const [{ call }] of clusters) await call('/v1/incumbents', stations);
  const totals = clusters.map(() => ({ ms: 0, awaiting: 0 }));
  let bare = 0;
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    const batch = applications.splice(0, PER_ROUND);
    for (const [n, instances] of clusters.entries()) {
      const { ms, awaiting } = await playRound(instances, batch);
      if (round >= 0) totals[n] = { ms: totals[n].ms + ms, awaiting: totals[n].awaiting + awaiting };
    }
    if (round >= 0) bare += (await bareRate()) / ROUNDS;
  }
  return { bare, perSecond: totals.map(({ ms, awaiting }) => (awaiting * 1000) / ms) };
}

export async function run(): Promise<Row[]> {
  const { name, dir } = await benchTerrain();
  return inScratch(async (dataDir) => {
    const service = await serve(dataDir, { TERRAIN_DIR: dir });
    try {
      const {
        bare,
        perSecond: [perSecond],
      } = await measureThroughput([[service]], () => bareCommitsPerSecond(1000));
      return [
        {
          work: `Submission to awaiting_decision over HTTP, ${rounded(STATIONS)} stations, ${dir ? name : 'no terrain'}`,
          baseline: `${rounded(bare)} bare better-sqlite3 commits/s`,
          measured: `${rounded(perSecond)} applications/s, 1/${rounded(bare / perSecond)} of bare; ${rounded(service.peakResidentMb())} MB at the peak`,
          goal: '1/30 of bare',
          met: perSecond * 30 >= bare,
        },
      ];
    } finally {
      await service.stop();
    }
  });
}
