import { randomUUID } from 'node:crypto';
import { serialize } from 'node:v8';
import type { Piscina } from 'piscina';
import type { Cells, Survey } from './cells.js';
import { cellCount } from './grid.js';
import type { Batch, TerrainSource } from './worker.js';

/** Threads run built code, also when this file is loaded from its source. */
const WORKER = new URL('../../dist/availability/worker.js', import.meta.url);
const IDLE_MS = 10_000;

/** Small enough that progress is smooth, maps take turns, and a cancelled one soon lets go of its threads. */
const BATCH_CELLS = 100;

/** Worker threads that start with the first survey and end when they have had nothing to do for a while. */
export class SurveyPool {
  private pool: Promise<Piscina<Batch, Cells>> | undefined;

  constructor(
    private readonly terrain: TerrainSource,
    private readonly threads: number,
  ) {}

  /** Hands over each batch as it is done, in any order, until all are done or `signal` is aborted. */
  async run(survey: Survey, signal: AbortSignal, onBatch: (first: number, cells: Cells) => void): Promise<void> {
    const common = { terrain: this.terrain, surveyId: randomUUID(), survey: shared(survey) };
    const total = cellCount(survey.grid);
    const pool = await (this.pool ??= this.start());
    let next = 0;
    const feedOneThread = async (): Promise<void> => {
      while (next < total && !signal.aborted) {
        const first = next;
        next += BATCH_CELLS;
        onBatch(first, await pool.run({ ...common, first, count: Math.min(BATCH_CELLS, total - first) }));
      }
    };
    await Promise.all(Array.from({ length: this.threads }, feedOneThread));
  }

  async stop(): Promise<void> {
    await (await this.pool)?.destroy();
  }

  private async start(): Promise<Piscina<Batch, Cells>> {
    const { Piscina } = await import('piscina');
    const options = { filename: WORKER.href, minThreads: 0, maxThreads: this.threads, idleTimeout: IDLE_MS };
    // A dependency of the GeoTIFF reader fails to load in a thread that has no `workerData`.
    const pool = new Piscina<Batch, Cells>({ ...options, recordTiming: false, workerData: {} });
    // A thread that dies while it has a batch rejects that batch. One that dies idle is only replaced.
    return pool.on('error', () => undefined);
  }
}

function shared(survey: Survey): SharedArrayBuffer {
  const bytes = serialize(survey);
  const buffer = new SharedArrayBuffer(bytes.length);
  new Uint8Array(buffer).set(bytes);
  return buffer;
}
