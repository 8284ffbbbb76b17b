import { canonical } from './digest.js';
import { heightCache } from './height-cache.js';
import { mosaicsOf } from './mosaic.js';
import { DEFAULT_CACHE_MB } from './open-terrain.js';
import { Pack } from './pack/read-pack.js';
import { readBlock } from './pages.js';
import type { Raster } from './raster.js';
import { creditsOf, requireElevation, scan } from './scan.js';
import { sourceOf, type Source } from './source.js';
import { TerrainError } from './terrain-error.js';

export interface Survey {
  /** Finest first, as they are consulted. */
  sources: Source[];
  digest: string;
  credits: string[];
  errors: TerrainError[];
  ignored: string[];
}

/** What a terrain folder covers. Unlike opening it, this decodes every height and goes on past a corrupt file. */
export async function survey(dir: string, credit?: string): Promise<Survey> {
  const cache = heightCache(DEFAULT_CACHE_MB);
  const found = await scan(dir, cache);
  requireElevation(dir, found);
  if (found.pack) {
    const pack = new Pack(found.pack, cache.maxSize);
    pack.readThrough();
    const { layers, digest, credits } = pack.index;
    return {
      sources: layers.map(({ source }) => source),
      digest,
      credits,
      errors: found.errors,
      ignored: found.ignored,
    };
  }
  const errors = [...found.errors];
  const sound = found.rasters.filter((raster) => {
    try {
      readThrough(raster);
      return true;
    } catch (error) {
      errors.push(TerrainError.from(raster.file.path, error));
      return false;
    }
  });
  const { rasters, digest } = canonical(sound);
  return {
    sources: mosaicsOf(rasters).map(sourceOf),
    digest,
    credits: creditsOf(sound, credit),
    errors,
    ignored: found.ignored,
  };
}

function readThrough(raster: Raster): void {
  for (let row = 0; row * raster.blockHeight < raster.grid.height; row++) {
    for (let column = 0; column * raster.blockWidth < raster.grid.width; column++) readBlock(raster, column, row);
  }
}
