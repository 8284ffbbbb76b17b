import { LRUCache } from 'lru-cache';
import { openTerrain, type LoadedTerrain, type TerrainOptions } from './open-terrain.js';

type Log = Record<'warn' | 'error', (facts: object, message: string) => void>;

/** Terrain for a service: a fault after the start leaves an area unknown and is logged, at most once a minute a file. */
export async function openWatched(dir: string | undefined, options: TerrainOptions, log: Log): Promise<LoadedTerrain> {
  const told = new LRUCache<string, true>({ max: 1000, ttl: 60_000 });
  const isNews = (subject: string): boolean => !told.has(subject) && Boolean(told.set(subject, true));
  const terrain = await openTerrain(dir, options, {
    onFault: ({ file, reason, area }) => {
      if (isNews(file)) log.error({ file, reason, area }, 'Terrain cannot be read, and counts as unknown');
    },
  });
  if (dir && terrain.summary.files === 0) {
    log.warn(
      { dir },
      'TERRAIN_DIR IS EMPTY: mountains shield nothing, so fewer channels are usable. Fill it and restart',
    );
  }
  return terrain;
}
