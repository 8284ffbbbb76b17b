import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deltaBullington, type DiffractionPath } from '#app/radio/diffraction';
import { distanceKm, EARTH_RADIUS_KM } from '#app/radio/geodesy';
import { sectionBetween } from '#app/radio/section';
import { median, rounded, type Row, sharedData } from './measure.ts';
import { benchTerrain, RULE_BOOK, sitesOnLand } from './stations.ts';

const SECONDS = 2;
const PYCRAF = 'pycraf==2.1.0';
const VENV = fileURLToPath(new URL('../.cache/pycraf', import.meta.url));
const PYTHON = join(VENV, process.platform === 'win32' ? 'Scripts' : 'bin', 'python');
const SCRIPT = fileURLToPath(new URL('pycraf_diffraction.py', import.meta.url));
/** pycraf refuses a shorter profile. */
const LEAST_POINTS = 5;

interface Baseline {
  version: string;
  lossesDb: number[];
  publicPerSecond: number;
  corePerSecond: number;
}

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

function pathsPerSecond(paths: readonly DiffractionPath[]): number {
  const start = performance.now();
  let done = 0;
  let totalDb = 0;
  for (; performance.now() - start < 1000 * SECONDS; done += paths.length) {
    for (const path of paths) totalDb += deltaBullington(path).lossDb;
  }
  // Using the sum keeps the compiler from dropping the work.
  if (!Number.isFinite(totalDb)) throw new Error('A diffraction loss is not finite');
  return done / ((performance.now() - start) / 1000);
}

function pycrafOn(paths: readonly DiffractionPath[]): Baseline {
  if (spawnSync(PYTHON, ['-c', 'import pycraf']).status !== 0) {
    execFileSync('python3', ['-m', 'venv', VENV], { stdio: 'pipe' });
    execFileSync(PYTHON, ['-m', 'pip', 'install', '--quiet', PYCRAF], { stdio: 'pipe', timeout: 600_000 });
  }
  const options = { input: JSON.stringify(paths), encoding: 'utf8', stdio: 'pipe' } as const;
  return JSON.parse(execFileSync(PYTHON, [SCRIPT, String(SECONDS)], options)) as Baseline;
}

export async function run(): Promise<Row[]> {
  const dir = sharedData('diffraction');
  const paths = (dir ? referencePaths(dir) : await inventedPaths()).filter(
    (path) => path.heightsM.length >= LEAST_POINTS,
  );
  const perSecond = pathsPerSecond(paths);
  const row = {
    work: `Diffraction loss on ${paths.length} ${dir ? 'reference' : 'invented'} profiles`,
    measured: `${rounded(perSecond)} paths/s`,
    goal: "10 times pycraf's documented call",
  };

  let pycraf: Baseline;
  try {
    pycraf = pycrafOn(paths);
  } catch (error) {
    const cause = String(error).trim().split('\n').at(-1);
    return [{ ...row, baseline: `none: pycraf could not be installed or run (${cause})`, met: false }];
  }
  const apartDb = paths.map((path, i) => Math.abs(deltaBullington(path).lossDb - pycraf.lossesDb[i]));
  return [
    {
      ...row,
      baseline: `pycraf ${pycraf.version}: ${rounded(pycraf.publicPerSecond)} paths/s (${rounded(pycraf.corePerSecond)} by its private compiled core)`,
      measured: `${row.measured}: ${rounded(perSecond / pycraf.publicPerSecond)} times (${rounded(perSecond / pycraf.corePerSecond)} times the core); losses ${median(apartDb).toFixed(3)} dB apart at the median`,
      met: perSecond >= 10 * pycraf.publicPerSecond,
    },
  ];
}
