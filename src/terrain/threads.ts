import type { TransferListItem } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { openTerrain, type LoadedTerrain, type TerrainOptions } from './open-terrain.js';

/** How a thread opens the very terrain that the service screens on. */
export interface TerrainSource {
  dir: string | undefined;
  options: TerrainOptions;
  digest: string;
}

const IDLE_MS = 60_000;
/** On a large machine V8 would take four times as much for each thread, for no gain in speed. */
const resourceLimits = { maxYoungGenerationSizeMb: 48 };

/** Worker threads that start with the first task and end when they have had nothing to do for a while. */
export class TerrainThreads<Task, Result> {
  private pool: Promise<Piscina> | undefined;

  /** `worker` is a path in `dist`: threads run built code, also when this file is loaded from its source. */
  constructor(
    private readonly worker: string,
    private readonly terrain: TerrainSource,
    readonly count: number,
  ) {}

  /** Calls the worker's default export with the task and `terrain`. */
  async run(task: Task, transferList: TransferListItem[] = []): Promise<Result> {
    const pool = await (this.pool ??= this.start());
    return pool.run({ ...task, terrain: this.terrain }, { transferList }) as Promise<Result>;
  }

  async stop(): Promise<void> {
    await (await this.pool)?.destroy();
  }

  private async start(): Promise<Piscina> {
    const { Piscina } = await import('piscina');
    const filename = new URL(`../../dist/${this.worker}`, import.meta.url).href;
    const options = { filename, minThreads: 0, maxThreads: this.count, idleTimeout: IDLE_MS };
    // A dependency of the GeoTIFF reader fails to load in a thread that has no `workerData`.
    const pool = new Piscina({ ...options, resourceLimits, recordTiming: false, workerData: {} });
    // A thread that dies while it has a task rejects that task. One that dies idle is only replaced.
    return pool.on('error', () => undefined);
  }
}

let opened: LoadedTerrain | undefined;

/** In a worker. */
export async function terrainFrom({ dir, options, digest }: TerrainSource): Promise<LoadedTerrain> {
  if (opened?.summary.digest !== digest) opened = await openTerrain(dir, options);
  if (opened.summary.digest === digest) return opened;
  throw new Error('The files in TERRAIN_DIR have changed since the service started. Restart it.');
}
