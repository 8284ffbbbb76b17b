import type { MessagePort } from 'node:worker_threads';
import { terrainFrom, type TerrainSource } from '../terrain/threads.js';
import { screenInTurn, type Backlog } from './forecast.js';

export interface ForecastTask {
  backlog: Backlog;
  results: MessagePort;
}

export default async function forecast({
  backlog,
  results,
  terrain,
}: ForecastTask & { terrain: TerrainSource }): Promise<void> {
  for (const result of screenInTurn(backlog, await terrainFrom(terrain))) results.postMessage(result);
}
