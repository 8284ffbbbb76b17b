import type { ApplicationPage } from '#app/applications/index';
import { firstUsableCandidate } from '#app/rules/channel-search';
import type { Particulars } from '#app/rules/particulars';
import { bareCommitsPerSecond } from './append.ts';
import { rounded, type Row } from './measure.ts';
import { inScratch, serve, type Served } from './served.ts';
import { benchTerrain, inventedApplications, inventedStations, RULE_BOOK } from './stations.ts';

const STATIONS = 1000;
/** Each round is withdrawn afterwards, untimed, so that the band stays near its stated size. */
const PER_ROUND = 200;
const WARM_UP_ROUNDS = 2;
const ROUNDS = 8;
const CLIENTS = 8;

async function playRound({ call }: Served, applications: Particulars[]): Promise<{ ms: number; awaiting: number }> {
  const waiting = applications.values();
  const ids: string[] = [];
  const start = performance.now();
  const client = async (): Promise<void> => {
    for (const body of waiting) ids.push((await call<{ id: string }>('/v1/applications', body)).id);
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  // They are screened in order, and the last to be stored is among the last to be answered.
  for (const id of ids.slice(-CLIENTS)) await call(`/v1/applications/${id}`);
  const ms = performance.now() - start;

  const { items } = await call<ApplicationPage>('/v1/applications?status=awaiting_decision&limit=1000');
  for (const id of ids) await call(`/v1/applications/${id}/withdrawal`, { reason: 'bench' });
  return { ms, awaiting: items.length };
}

export async function run(): Promise<Row[]> {
  const { terrain, name, dir } = await benchTerrain();
  const stations = inventedStations(STATIONS, terrain);
  const applications = inventedApplications(2 * PER_ROUND * (WARM_UP_ROUNDS + ROUNDS), terrain).filter((particulars) =>
    firstUsableCandidate({ particulars, stations, terrain, ruleBook: RULE_BOOK }),
  );
  return inScratch(async (dataDir) => {
    const service = await serve(dataDir, { TERRAIN_DIR: dir });
    try {
      await service.call('/v1/incumbents', stations);
      let [ms, awaiting, bare] = [0, 0, 0];
      for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
        const result = await playRound(service, applications.splice(0, PER_ROUND));
        if (round < WARM_UP_ROUNDS) continue;
        ms += result.ms;
        awaiting += result.awaiting;
        bare += bareCommitsPerSecond(1000) / ROUNDS;
      }
      const perSecond = (awaiting * 1000) / ms;
      return [
        {
          work: `Submission to awaiting_decision over HTTP, ${rounded(STATIONS)} stations, ${dir ? name : 'no terrain'}`,
          baseline: `${rounded(bare)} bare better-sqlite3 commits/s`,
          measured: `${rounded(perSecond)} applications/s, 1/${rounded(bare / perSecond)} of bare; ${rounded(service.peakResidentMb())} MB at the peak`,
          goal: '1/25 of bare',
          met: perSecond * 25 >= bare,
        },
      ];
    } finally {
      await service.stop();
    }
  });
}
