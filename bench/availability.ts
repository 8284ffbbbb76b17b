import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { AvailabilityMap } from '#app/availability/availability-map';
import { EXAMPLE_REQUEST } from '#app/availability/dtos';
import { loadLocalKey, signLocalToken } from '#app/platform/auth/local-key';
import { startService } from '#app/service';
import { percentile, rounded, type Row, sharedData } from './measure.ts';
import { benchTerrain, inventedStations } from './stations.ts';

/** 100 × 100 cells over central Honshu, where the radars stand thickest. */
const REQUEST = { ...EXAMPLE_REQUEST, area: { south: 34.5, west: 137, north: 37.198, east: 140.328 }, cellKm: 3 };
const GOAL_SECONDS = 5;

interface Timing {
  seconds: number;
  map: AvailabilityMap;
  /** Of the other requests that were sent meanwhile. */
  latenciesMs: number[];
}

/** From the request to the last byte, on a service whose threads have yet to start and to open the terrain. */
async function timeMap(threads: number, incumbents: string, TERRAIN_DIR: string | undefined): Promise<Timing> {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'xband-bench-'));
  const env = { DATA_DIR, TERRAIN_DIR, PORT: '0', LOG_LEVEL: 'silent', AVAILABILITY_THREADS: String(threads) };
  const service = await startService(env);
  try {
    const key = loadLocalKey(join(DATA_DIR, 'local.key'));
    const token = await signLocalToken(key, { subject: 'bench', roles: ['admin'] }, 600);
    const call = async (path: string, body?: string): Promise<string> => {
      const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json', prefer: 'wait=60' };
      const response = await fetch(service.url + path, { method: body ? 'POST' : 'GET', headers, body });
      if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
      return response.text();
    };
    await call('/v1/incumbents', incumbents);

    const latenciesMs: number[] = [];
    const probe = setInterval(() => {
      const sent = performance.now();
      void call('/v1/stations?limit=1').then(() => latenciesMs.push(performance.now() - sent));
    }, 50);
    const start = performance.now();
    const text = await call('/v1/availability-maps', JSON.stringify(REQUEST)).finally(() => clearInterval(probe));
    return { seconds: (performance.now() - start) / 1000, map: JSON.parse(text) as AvailabilityMap, latenciesMs };
  } finally {
    await service.stop();
    rmSync(DATA_DIR, { recursive: true, force: true });
  }
}

export async function benchRadars(): Promise<{ json: string; name: string }> {
  const real = sharedData('stations/xrain.json');
  if (real) return { json: readFileSync(real, 'utf8'), name: '39 real radars' };
  return { json: JSON.stringify(inventedStations(39, (await benchTerrain()).terrain)), name: '39 invented radars' };
}

export async function run(): Promise<Row[]> {
  const { dir } = await benchTerrain();
  return [await mapRow(dir, dir ? 'real 1 km terrain' : 'no terrain')];
}

export async function mapRow(dir: string | undefined, terrainName: string): Promise<Row> {
  const { json: incumbents, name } = await benchRadars();
  const threads = Math.min(2, availableParallelism());
  const alone = await timeMap(1, incumbents, dir);
  const { seconds, map, latenciesMs } = await timeMap(threads, incumbents, dir);
  if (map.status !== 'done') throw new Error(`The map is ${map.status}`);
  if (JSON.stringify(map.features) !== JSON.stringify(alone.map.features))
    throw new Error('The number of threads changed the map');
  const data = `${name}, ${terrainName}`;
  return {
    work: `Availability map of ${rounded(map.cells)} cells over HTTP, threads started cold; ${data}`,
    baseline: `${rounded(alone.seconds)} s on one thread`,
    measured: `${rounded(seconds)} s on ${threads}; other reads meanwhile, p95 ${rounded(percentile(latenciesMs, 95))} ms`,
    goal: `about ${GOAL_SECONDS} s on two cores`,
    met: seconds <= GOAL_SECONDS,
  };
}
