import { deserialize } from 'node:v8';
import { LRUCache } from 'lru-cache';
import { openTerrain, type LoadedTerrain, type TerrainOptions } from '../terrain/open-terrain.js';
import { surveyCells, type Cells, type Survey } from './cells.js';

export interface TerrainSource {
  dir: string | undefined;
  options: TerrainOptions;
  /** That of the terrain which the service screens on. */
  digest: string;
}

export interface Batch {
  terrain: TerrainSource;
  surveyId: string;
  /** The serialised `Survey`. It holds the whole band, so batches share it instead of copying it. */
  survey: SharedArrayBuffer;
  first: number;
  count: number;
}

let opened: LoadedTerrain | undefined;
const surveys = new LRUCache<string, Survey>({ max: 8 });

export default async function surveyBatch({ terrain, surveyId, survey, first, count }: Batch): Promise<Cells> {
  if (opened?.summary.digest !== terrain.digest) opened = await openTerrain(terrain.dir, terrain.options);
  if (opened.summary.digest !== terrain.digest)
    throw new Error('The files in TERRAIN_DIR have changed since the service started. Restart it.');
  if (!surveys.has(surveyId)) surveys.set(surveyId, deserialize(new Uint8Array(survey)) as Survey);
  return surveyCells(surveys.get(surveyId)!, opened, first, count);
}
