// What the benchmarks of path loss share: the profiles, the timing, and pycraf on the same profiles.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { DiffractionPath } from '#app/radio/diffraction';
import { distanceKm, EARTH_RADIUS_KM } from '#app/radio/geodesy';
import { sectionBetween } from '#app/radio/section';
import { sharedData } from './measure.ts';
import { benchTerrain, RULE_BOOK, sitesOnLand } from './stations.ts';

const SECONDS = 2;
const PYCRAF = 'pycraf==2.1.0';
const VENV = fileURLToPath(new URL('../.cache/pycraf', import.meta.url));
const PYTHON = join(VENV, process.platform === 'win32' ? 'Scripts' : 'bin', 'python');
/** pycraf refuses a shorter profile. */
const LEAST_POINTS = 5;

/** Bare ground, as a screening has it. */
const pathOf = (
  distancesKm: number[],
  heightsM: number[],
  startHeightM: number,
  endHeightM: number,
): DiffractionPath => ({
  distancesKm,
  heightsM,
  startHeightM,
  endHeightM,
  frequencyGhz: 9.75,
  radiusKm: (4 / 3) * EARTH_RADIUS_KM,
  polarisation: 'horizontal',
  seaShare: 0,
});

function referencePaths(dir: string): DiffractionPath[] {
  const read = (file: string): string => readFileSync(join(dir, file), 'utf8');
  const { cases } = JSON.parse(read('diffraction-cases-9750.json')) as {
    cases: { profile: string; htgM: number; hrgM: number }[];
  };
  return cases.map(({ profile, htgM, hrgM }) => {
    const rows = read(profile).trim().split('\n').slice(1);
    const column = (i: number): number[] => rows.map((row) => Number(row.split(',')[i]));
    return pathOf(column(0), column(1), htgM, hrgM);
  });
}

async function inventedPaths(): Promise<DiffractionPath[]> {
  const { terrain } = await benchTerrain();
  const [from, ...others] = sitesOnLand(200, terrain, 3);
  return others
    .filter((to) => distanceKm(from, to) < 300)
    .map((to) => {
      const { points } = sectionBetween(from, to, terrain, RULE_BOOK.propagation);
      const column = (key: 'distanceKm' | 'groundM'): number[] => points.map((point) => point[key]);
      return pathOf(column('distanceKm'), column('groundM'), from.antennaHeightM, to.antennaHeightM);
    });
}

export async function benchPaths(): Promise<{ paths: DiffractionPath[]; name: string }> {
  const dir = sharedData('diffraction');
  const all = dir ? referencePaths(dir) : await inventedPaths();
  const paths = all.filter((path) => path.heightsM.length >= LEAST_POINTS);
  return { paths, name: `${paths.length} ${dir ? 'reference' : 'invented'} profiles` };
}

export function pathsPerSecond<Path>(paths: readonly Path[], lossDbOf: (path: Path) => number): number {
  const start = performance.now();
  let done = 0;
  let totalDb = 0;
  for (; performance.now() - start < 1000 * SECONDS; done += paths.length) {
    for (const path of paths) totalDb += lossDbOf(path);
  }
  // Using the sum keeps the compiler from dropping the work.
  if (!Number.isFinite(totalDb)) throw new Error('A loss is not finite');
  return done / ((performance.now() - start) / 1000);
}

/** What a script in this folder prints for `input`, or the words for the table that say why it could not run. */
export function pycrafOn<Baseline extends object>(script: string, input: unknown): Baseline | string {
  try {
    if (spawnSync(PYTHON, ['-c', 'import pycraf']).status !== 0) {
      execFileSync('python3', ['-m', 'venv', VENV], { stdio: 'pipe' });
      execFileSync(PYTHON, ['-m', 'pip', 'install', '--quiet', PYCRAF], { stdio: 'pipe', timeout: 600_000 });
    }
    // -B leaves no __pycache__ in the checkout.
    const args = ['-B', fileURLToPath(new URL(script, import.meta.url)), String(SECONDS)];
    const options = { input: JSON.stringify(input), encoding: 'utf8', stdio: 'pipe' } as const;
    return JSON.parse(execFileSync(PYTHON, args, options)) as Baseline;
  } catch (error) {
    return `none: pycraf could not be installed or run (${String(error).trim().split('\n').at(-1)})`;
  }
}
