import { deserialize } from 'node:v8';
import { LRUCache } from 'lru-cache';
import { terrainFrom, type TerrainSource } from '../terrain/threads.js';
import { surveyCells, type Cells, type Survey } from './cells.js';

export interface Batch {
  surveyId: string;
  /** The serialised `Survey`. It holds the whole band, so batches share it instead of copying it. */
  survey: SharedArrayBuffer;
  first: number;
  count: number;
}

const surveys = new LRUCache<string, Survey>({ max: 8 });

export default async function surveyBatch({
  terrain,
  surveyId,
  survey,
  first,
  count,
}: Batch & { terrain: TerrainSource }): Promise<Cells> {
  const opened = await terrainFrom(terrain);
  if (!surveys.has(surveyId)) surveys.set(surveyId, deserialize(new Uint8Array(survey)) as Survey);
  return surveyCells(surveys.get(surveyId)!, opened, first, count);
}
