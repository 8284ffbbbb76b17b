import { randomUUID } from 'node:crypto';
import { serialize } from 'node:v8';
import type { TerrainThreads } from '../terrain/threads.js';
import type { Cells, Survey } from './cells.js';
import { cellCount } from './grid.js';
import type { Batch } from './worker.js';

/** Small enough that progress is smooth, maps take turns, and a cancelled one soon lets go of its threads. */
const BATCH_CELLS = 100;

/** Hands over each batch as it is done, in any order, until all are done or `signal` is aborted. */
export async function surveyOn(
  threads: TerrainThreads<Batch, Cells>,
  survey: Survey,
  signal: AbortSignal,
  onBatch: (first: number, cells: Cells) => void,
): Promise<void> {
  const common = { surveyId: randomUUID(), survey: shared(survey) };
  const total = cellCount(survey.grid);
  let next = 0;
  const feedOneThread = async (): Promise<void> => {
    while (next < total && !signal.aborted) {
      const first = next;
      next += BATCH_CELLS;
      onBatch(first, await threads.run({ ...common, first, count: Math.min(BATCH_CELLS, total - first) }));
    }
  };
  await Promise.all(Array.from({ length: threads.count }, feedOneThread));
}

function shared(survey: Survey): SharedArrayBuffer {
  const bytes = serialize(survey);
  const buffer = new SharedArrayBuffer(bytes.length);
  new Uint8Array(buffer).set(bytes);
  return buffer;
}
