import { canonical, loadFingerprints, saveFingerprints, type Fingerprints } from './digest.js';
import { CURRENT_EDITION, type Edition } from './edition.js';
import type { GroundOptions } from './ground.js';
import { heightCache, type HeightCache } from './height-cache.js';
import { LoadedTerrain, NOTHING, type Contents } from './loaded-terrain.js';
import { mosaicsOf } from './mosaic.js';
import { Pack } from './pack/read-pack.js';
import { Pages } from './pages.js';
import { creditsOf, requireElevation, scan, type Scan } from './scan.js';

export type { LoadedTerrain, TerrainSummary } from './loaded-terrain.js';
export { TerrainError } from './terrain-error.js';

export interface TerrainOptions {
  /** The cap on decoded heights held in memory. */
  cacheMb?: number;
  /** Where to remember the files' hashes, so that the next opening reads only the files that changed. */
  digestCacheFile?: string;
  /** The credit for GeoTIFFs that carry none. */
  credit?: string;
  /** Leaves out files that cannot be opened. Only for recomputing, where the digest shows whether any is missed. */
  lenient?: boolean;
}

export const DEFAULT_CACHE_MB = 256;

/**
 * Opens the elevation files under `dir`; with no `dir`, or no file at all in it, all terrain is unknown. Heights are
 * decoded when first asked for, so without `onFault` a `TerrainError` can come from a read as well as from here.
 */
export async function openTerrain(
  dir: string | undefined,
  options: TerrainOptions = {},
  listeners: Omit<GroundOptions, 'holes'> = {},
): Promise<LoadedTerrain> {
  const { cacheMb = DEFAULT_CACHE_MB, digestCacheFile, credit, lenient } = options;
  if (!(cacheMb >= 1 && Number.isFinite(cacheMb)))
    throw new RangeError(`The terrain cache needs at least 1 MB, not ${cacheMb}`);
  const cache = heightCache(cacheMb);
  if (!dir) return new LoadedTerrain(NOTHING, cache, () => Promise.resolve(NOTHING), listeners);

  const known = digestCacheFile ? await loadFingerprints(digestCacheFile) : undefined;
  const found = await scan(dir, cache, { known });
  if (!lenient) {
    if (found.errors.length > 0) throw found.errors[0];
    if (found.ignored.length > 0) requireElevation(dir, found);
  }
  if (digestCacheFile && known) await saveFingerprints(digestCacheFile, known, found.files);

  const hashed: Fingerprints = new Map(found.files.map((file) => [file.path, file]));
  const reread = async (edition: Edition): Promise<Contents> =>
    contentsOf(await scan(dir, cache, { known: hashed, edition }), cache, credit);
  return new LoadedTerrain(contentsOf(found, cache, credit), cache, reread, listeners);
}

function contentsOf(found: Scan, cache: HeightCache, credit?: string): Contents {
  const edition = CURRENT_EDITION.number;
  if (found.pack) {
    const { index, lattices } = new Pack(found.pack, cache.maxSize);
    return { summary: { digest: index.digest, files: index.files, credits: index.credits, edition }, lattices };
  }
  if (found.rasters.length === 0) return NOTHING;
  const { rasters, digest } = canonical(found.rasters);
  return {
    summary: { digest, files: rasters.length, credits: creditsOf(found.rasters, credit), edition },
    lattices: mosaicsOf(rasters).map((mosaic) => new Pages(mosaic, cache)),
  };
}
