import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Station } from '#app/rules/station';
import { benchRadars, mapRow } from './availability.ts';
import { rounded, type Row } from './measure.ts';
import type { Task, Trial } from './national-screening.ts';
import { nationalSet } from './national-set.ts';

const GOAL = { freshMs: 500, nearbyMs: 100, speedUp: 30 };

function inFreshProcess(task: Task): Trial {
  const script = join(import.meta.dirname, 'national-screening.ts');
  return JSON.parse(
    execFileSync(process.execPath, [script], { input: JSON.stringify(task), encoding: 'utf8' }),
  ) as Trial;
}

/** The median of three. The first may have to fetch from the disk what the system then keeps in memory. */
const trial = (task: Task): Trial => [task, task, task].map(inFreshProcess).sort((a, b) => a.firstMs - b.firstMs)[1];

const timesOf = ({ openMs, firstMs, nearbyMs, peakMb }: Trial): string =>
  `${rounded(openMs)} ms to open, ${rounded(firstMs)} ms, then ${rounded(nearbyMs)} ms nearby; peak ${rounded(peakMb)} MB`;

export async function run(): Promise<Row[]> {
  const { tiles, pack, digestCacheFile } = await nationalSet();
  const radars = await benchRadars();
  const stations = JSON.parse(radars.json) as Station[];
  const rows = [true, false].map((exhaustive) => {
    const png = trial({ dir: tiles, digestCacheFile, stations, exhaustive });
    const packed = trial({ dir: pack, stations, exhaustive });
    if (packed.answers !== png.answers) throw new Error('Packing changed the digest or the result of a screening');
    const speedUp = png.firstMs / packed.firstMs;
    return {
      work: `One screening in a fresh process, ${exhaustive ? 'every path profiled' : 'pruned as in service'}; ${radars.name}, invented national 30 m terrain`,
      baseline: `PNG tiles: ${timesOf(png)}`,
      measured: `Packed: ${timesOf(packed)}; ${rounded(speedUp)} times faster`,
      goal: `${GOAL.freshMs} ms with opening, ${GOAL.nearbyMs} ms nearby, ${GOAL.speedUp} times`,
      met: packed.openMs + packed.firstMs < GOAL.freshMs && packed.nearbyMs < GOAL.nearbyMs && speedUp >= GOAL.speedUp,
    };
  });
  return [...rows, await mapRow(pack, 'invented national 30 m terrain, packed')];
}
