import { join } from 'node:path';
import { loadLocalKey, signLocalToken } from '#app/platform/auth/local-key';
import { recordOneLicence, writeLog } from './invented-log.ts';
import { percentile, rounded, type Row } from './measure.ts';
import { inScratch, serve, type Served } from './served.ts';
import { untilIdle } from './start-up.ts';
import { benchTerrain, sitesOnLand } from './stations.ts';

/** They have 10,800 applications and licences, and their charges besides. */
const STATIONS = 6000;
/** The share of them whose application waits for a decision. The rest are licensed. */
const WAITING = 0.2;
const WARM_UPS = 20;
const REQUESTS = 200;
const GOAL_MS = 50;

/** One request at a time, as a person makes them. */
async function p95Ms({ url, token }: Pick<Served, 'url' | 'token'>, pathOf: (turn: number) => string): Promise<number> {
  const times: number[] = [];
  for (let turn = 0; turn < WARM_UPS + REQUESTS; turn++) {
    const start = performance.now();
    const response = await fetch(url + pathOf(turn), { headers: { authorization: `Bearer ${token}` } });
    await response.arrayBuffer();
    times.push(performance.now() - start);
    if (!response.ok) throw new Error(`${pathOf(turn)} answered ${response.status}`);
  }
  return percentile(times.slice(WARM_UPS), 95);
}

export async function run(): Promise<Row[]> {
  const sites = sitesOnLand(STATIONS, (await benchTerrain()).terrain, 4);
  const history = await recordOneLicence();
  const untilGrant = history.slice(
    0,
    history.findIndex(({ type }) => type === 'HoldConfirmed'),
  );
  const licensed = STATIONS * (1 - WAITING);
  return inScratch(async (dataDir) => {
    await writeLog(dataDir, history, sites.slice(0, licensed));
    await writeLog(dataDir, untilGrant, sites.slice(licensed));
    const service = await serve(dataDir);
    try {
      await untilIdle(service);
      const idsIn = async (path: string): Promise<string[]> =>
        (await service.call<{ items: { id: string }[] }>(`/v1/${path}limit=1000`)).items.map(({ id }) => id);
      const [licences, waiting] = [await idsIn('licences?'), await idsIn('applications?status=awaiting_decision&')];
      const file = (turn: number): string =>
        turn % 2 ? `licences/${licences[turn]}` : `applications/${waiting[turn]}`;
      const name = (turn: number): string => encodeURIComponent(sites[turn * 17].name);
      const pages: [work: string, page: (turn: number) => string, json: (turn: number) => string][] = [
        [
          `The desk's home, with ${rounded(STATIONS - licensed)} tasks waiting`,
          () => '/desk',
          () => '/v1/queue?order=due&limit=50',
        ],
        [
          'A search on the desk',
          (turn) => `/desk/search?q=${name(turn)}`,
          (turn) => `/v1/stations?licensee=${name(turn)}`,
        ],
        ['A file on the desk', (turn) => `/desk/${file(turn)}`, (turn) => `/v1/${file(turn)}`],
      ];
      const key = loadLocalKey(join(dataDir, 'local.key'));
      const examiner = {
        url: service.url,
        token: await signLocalToken(key, { subject: 'examiner', roles: ['examiner'] }, 3600),
      };
      const rows: Row[] = [];
      for (const [work, page, json] of pages) {
        const [ms, baselineMs] = [await p95Ms(examiner, page), await p95Ms(examiner, json)];
        rows.push({
          work: `${work}, among the files of ${rounded(STATIONS)} stations, p95`,
          baseline: `${rounded(baselineMs)} ms for the nearest route of the API`,
          measured: `${rounded(ms)} ms`,
          goal: `${GOAL_MS} ms`,
          met: ms < GOAL_MS,
        });
      }
      return rows;
    } finally {
      await service.stop();
    }
  });
}
