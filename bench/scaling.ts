import { EXAMPLE_PARTICULARS } from '#app/rules/example';
import { median, rounded, type Row } from './measure.ts';
import { inScratch, serve, type Served } from './served.ts';

/** Work that grows in step with its size comes out at 10, give or take the noise of a timing. */
const MOST_GROWTH = 12;
const IMPORT_ROWS = 1000;

const HEADER =
  'id,class,licensee,name,latitude,longitude,groundElevationM,antennaHeightM,centreFrequencyMhz,gainDbi,' +
  'receiveLossDb,emissions,peakPowerW,gainBeyond15DegDbi,transmitLossDb';

/** Invented stations in Hokkaido, far from the example application. Every tenth has a licensee of its own. */
function tableOf(rows: number, prefix: string): string {
  const rowOf = (i: number): string =>
    `${prefix}${i},general_purpose,${i % 10 ? 'many' : 'tenth'},架空${i},${42 + (i % 100) / 50},${141 + i / 5000},80,30,9740,34,2,Q0N P0N,200W,0,2`;
  return [HEADER, ...Array.from({ length: rows }, (_, i) => rowOf(i))].join('\n');
}

/** From the request to the last byte of its answer. */
async function timeMs({ url, token }: Served, path: string, body?: string | object): Promise<number> {
  const type = typeof body === 'string' ? 'text/csv' : 'application/json';
  const init = {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${token}`, 'content-type': type },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  };
  const start = performance.now();
  const response = await fetch(url + path, init);
  const answer = await response.arrayBuffer();
  if (!response.ok) throw new Error(`${path}: ${Buffer.from(answer).toString()}`);
  return performance.now() - start;
}

/** The two sizes take turns, so that a slow spell of the machine falls on both. The first turn only warms up. */
async function growth(
  work: string,
  usual: number,
  turns: number,
  timeAt: (size: number) => Promise<number>,
): Promise<Row> {
  const pairs: number[][] = [];
  for (let turn = 0; turn <= turns; turn++) pairs.push([await timeAt(usual), await timeAt(10 * usual)]);
  const [usualMs, largeMs] = [0, 1].map((size) => median(pairs.slice(1).map((pair) => pair[size])));
  return {
    work,
    baseline: `${rounded(usualMs)} ms for ${rounded(usual)}`,
    measured: `${rounded(largeMs)} ms for ${rounded(10 * usual)}: ${rounded(largeMs / usualMs)} times`,
    goal: `about 10 times at most (${MOST_GROWTH})`,
    met: largeMs <= MOST_GROWTH * usualMs,
  };
}

function withService<Result>(work: (service: Served) => Promise<Result>): Promise<Result> {
  return inScratch(async (dir) => {
    const service = await serve(dir);
    try {
      return await work(service);
    } finally {
      await service.stop();
    }
  });
}

function withCoordinations(count: number): object {
  const coordinations = Array.from({ length: count }, (_, i) => ({ stationId: `s${i}`, reference: `架空 第${i}号` }));
  return { ...EXAMPLE_PARTICULARS, coordinations };
}

function withSpectrum(points: number): object {
  const spectrum = Array.from({ length: points }, (_, i) => ({
    offsetMhz: 3.75 + (80 * i) / points,
    attenuationDb: 70,
  }));
  const { transmitter } = EXAMPLE_PARTICULARS;
  const emissions = transmitter.emissions.map((emission) => ({ ...emission, spectrum }));
  return { ...EXAMPLE_PARTICULARS, transmitter: { ...transmitter, emissions } };
}

export async function run(): Promise<Row[]> {
  const rows = [
    await withService((service) => {
      let imports = 0;
      return growth('Importing CSV rows', IMPORT_ROWS, 3, (size) =>
        timeMs(service, '/v1/incumbents', tableOf(size, `i${imports++}-`)),
      );
    }),
  ];
  return withService(async (service) => {
    const screening = (form: (size: number) => object) => (size: number) =>
      timeMs(service, '/v1/screenings', form(size));
    // Near enough to the application that every candidate has links to work out.
    await timeMs(service, '/v1/incumbents', tableOf(200, 's').replace(/,4\d[.\d]*,141[.\d]*,/g, ',25.2,125.3,'));
    rows.push(await growth('Screening a form with coordinations', 20, 15, screening(withCoordinations)));
    rows.push(await growth('Screening a form with spectrum points', 20, 15, screening(withSpectrum)));

    await timeMs(service, '/v1/incumbents', tableOf(10 * IMPORT_ROWS, 's'));
    rows.push(
      await growth('Reading a page of stations', 100, 15, (size) => timeMs(service, `/v1/stations?limit=${size}`)),
    );
    for (const format of ['csv', 'xlsx']) {
      const path = (size: number): string =>
        `/v1/exports/stations?format=${format}${size === IMPORT_ROWS ? '&licensee=tenth' : ''}`;
      rows.push(await growth(`Exporting stations as ${format}`, IMPORT_ROWS, 3, (size) => timeMs(service, path(size))));
    }
    return rows;
  });
}
