import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { Terrain } from '#app/radio/terrain';
import { firstUsableCandidate } from '#app/rules/channel-search';
import type { Particulars } from '#app/rules/particulars';
import { screen, type ScreeningInput } from '#app/rules/screen';
import type { Station } from '#app/rules/station';
import { elapsedMs, median, percentile, rounded, type Row, sharedData } from './measure.ts';
import { benchTerrain, inventedApplications, inventedStations, RULE_BOOK } from './stations.ts';

const APPLICATIONS = 200;
/** Each of these takes seconds. */
const EXHAUSTIVE_APPLICATIONS = 5;
const CELLS = 10_000;

const inputOf = (particulars: Particulars, stations: Station[], terrain: Terrain): ScreeningInput => ({
  stationId: 'applicant',
  particulars,
  coordinations: [],
  stations,
  terrain,
  ruleBook: RULE_BOOK,
});

/** The first pass compiles the code and decodes the terrain, as a running service has done. */
function screeningTimesMs(inputs: readonly ScreeningInput[]): number[] {
  for (const input of inputs) screen(input);
  return inputs.map((input) => elapsedMs(() => screen(input)));
}

function exhaustiveTimeMs(input: ScreeningInput): number {
  let result: unknown;
  const ms = elapsedMs(() => (result = screen({ ...input, exhaustive: true })));
  if (!isDeepStrictEqual(result, screen(input))) throw new Error('Pruning changed the result of a screening');
  return ms;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export async function run(): Promise<Row[]> {
  const { terrain, name } = await benchTerrain();
  const applications = inventedApplications(APPLICATIONS, terrain);
  const against = (stations: Station[]): ScreeningInput[] =>
    applications.map((each) => inputOf(each, stations, terrain));

  const crowded = against(inventedStations(10_000, terrain));
  const crowdedMs = screeningTimesMs(crowded);
  const sparseMs = screeningTimesMs(against(inventedStations(1000, terrain)));
  const exhaustiveMs = crowded.slice(0, EXHAUSTIVE_APPLICATIONS).map(exhaustiveTimeMs);

  const speedUp = sum(exhaustiveMs) / sum(crowdedMs.slice(0, EXHAUSTIVE_APPLICATIONS));
  const [typicalMs, slowMs] = [median(crowdedMs), percentile(crowdedMs, 95)];
  const growth = typicalMs / median(sparseMs);
  return [
    {
      work: `One screening against 10,000 invented stations, ${name}`,
      baseline: `${rounded(median(exhaustiveMs))} ms with every path profiled`,
      measured: `${rounded(typicalMs)} ms median, ${rounded(slowMs)} ms p95; ${rounded(speedUp)} times faster on the same ${EXHAUSTIVE_APPLICATIONS} sites`,
      goal: '100 times faster; 25 ms median, 50 ms p95',
      met: speedUp >= 100 && typicalMs <= 25 && slowMs <= 50,
    },
    {
      work: 'Growth of a screening from 1,000 to 10,000 stations',
      baseline: `${rounded(median(sparseMs))} ms median at 1,000`,
      measured: `${rounded(growth)} times`,
      goal: 'at most 10 times',
      met: growth <= 10,
    },
    firstUsableRow(terrain, name),
  ];
}

function firstUsableRow(terrain: Terrain, terrainName: string): Row {
  const file = sharedData('stations/xrain.json');
  const stations = file ? (JSON.parse(readFileSync(file, 'utf8')) as Station[]) : inventedStations(39, terrain);
  const inputs = inventedApplications(CELLS, terrain).map((each) => inputOf(each, stations, terrain));
  const wholeMs = sum(screeningTimesMs(inputs.slice(0, APPLICATIONS))) / APPLICATIONS;
  const totalMs = elapsedMs(() => inputs.forEach((input) => firstUsableCandidate(input)));
  return {
    work: `First usable channel at 10,000 sites on one core, 39 ${file ? 'real' : 'invented'} radars, ${terrainName}`,
    baseline: `${rounded(wholeMs)} ms a site for a whole screening`,
    measured: `${rounded(totalMs / CELLS)} ms a site`,
    goal: 'at most 0.8 ms a site',
    met: totalMs / CELLS <= 0.8,
  };
}
