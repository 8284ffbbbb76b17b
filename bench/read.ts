import { fileURLToPath } from 'node:url';
import autocannon from 'autocannon';
import { median, rounded, type Row } from './measure.ts';
import { inScratch, serve, type Served } from './served.ts';
import { benchTerrain, inventedStations } from './stations.ts';

const STATIONS = 1000;
const TURNS = 5;
const SECONDS_PER_TURN = 2;

async function requestsPerSecond({ url }: Served, token: string, paths: string[]): Promise<number> {
  const headers = { authorization: `Bearer ${token}` };
  const result = await autocannon({
    url,
    headers,
    requests: paths.map((path) => ({ path })),
    duration: SECONDS_PER_TURN,
  });
  if (result.non2xx > 0 || result.errors > 0) throw new Error(`${result.non2xx + result.errors} reads failed`);
  return result['2xx'] / result.duration;
}

export async function run(): Promise<Row[]> {
  const stations = inventedStations(STATIONS, (await benchTerrain()).terrain);
  const paths = stations.map(({ id }) => `/v1/stations/${id}`);
  return inScratch((serviceDir) =>
    inScratch(async (bareDir) => {
      // The rate limiter runs, as it does by default, with a limit that the benchmark cannot reach.
      const service = await serve(serviceDir, { RATE_LIMIT_PER_MINUTE: '1000000000' });
      const bare = await serve(bareDir, {}, [fileURLToPath(new URL('./bare-server.ts', import.meta.url))]);
      try {
        await service.call('/v1/incumbents', stations);
        const [own, baseline]: number[][] = [[], []];
        for (let turn = 0; turn <= TURNS; turn++) {
          baseline.push(await requestsPerSecond(bare, service.token, paths));
          own.push(await requestsPerSecond(service, service.token, paths));
        }
        const [ownRate, bareRate] = [median(own.slice(1)), median(baseline.slice(1))];
        return [
          {
            work: 'Reading one station, with a token',
            baseline: `${rounded(bareRate)} requests/s on bare NestJS and Fastify`,
            measured: `${rounded(ownRate)} requests/s, ${(ownRate / bareRate).toFixed(2)} of bare`,
            goal: '0.6 of bare',
            met: ownRate >= 0.6 * bareRate,
          },
        ];
      } finally {
        await Promise.all([service.stop(), bare.stop()]);
      }
    }),
  );
}
