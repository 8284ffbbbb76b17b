import type { Terrain } from '../radio/terrain.js';
import { canonical, loadFingerprints, saveFingerprints } from './digest.js';
import { LayeredTerrain } from './layered-terrain.js';
import { mosaicsOf } from './mosaic.js';
import { creditsOf, scan } from './scan.js';

export { TerrainError } from './terrain-error.js';

export interface TerrainSummary {
  /** SHA-256 over the content and place of every elevation file, or `none`. */
  digest: string;
  files: number;
  credits: string[];
}

export interface LoadedTerrain extends Terrain {
  summary: TerrainSummary;
}

export interface TerrainOptions {
  /** The cap on decoded heights held in memory. */
  cacheMb?: number;
  /** Where to remember the files' hashes, so that the next opening reads only the files that changed. */
  digestCacheFile?: string;
  /** The credit for GeoTIFFs that carry none. */
  credit?: string;
}

export const DEFAULT_CACHE_MB = 256;

/**
 * Opens the elevation files under `dir`; with no `dir`, all terrain is unknown. Heights are decoded when first asked
 * for, so a `TerrainError` can come from a read as well as from here.
 */
export async function openTerrain(dir: string | undefined, options: TerrainOptions = {}): Promise<LoadedTerrain> {
  const { cacheMb = DEFAULT_CACHE_MB, digestCacheFile, credit } = options;
  if (!(cacheMb >= 1 && Number.isFinite(cacheMb)))
    throw new RangeError(`The terrain cache needs at least 1 MB, not ${cacheMb}`);
  if (!dir)
    return Object.assign(new LayeredTerrain([], cacheMb), { summary: { digest: 'none', files: 0, credits: [] } });

  const known = digestCacheFile ? await loadFingerprints(digestCacheFile) : undefined;
  const found = await scan(dir, known);
  if (found.errors.length > 0) throw found.errors[0];
  if (digestCacheFile && known) await saveFingerprints(digestCacheFile, known, found.rasters);

  const { rasters, digest } = canonical(found.rasters);
  const summary = { digest, files: rasters.length, credits: creditsOf(found.rasters, credit) };
  return Object.assign(new LayeredTerrain(mosaicsOf(rasters), cacheMb), { summary });
}
