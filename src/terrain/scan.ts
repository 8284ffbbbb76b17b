import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Fingerprints } from './digest.js';
import { openGsiTile, tileAt } from './gsi.js';
import { openHgt } from './hgt.js';
import type { Raster } from './raster.js';
import { TerrainError } from './terrain-error.js';
import { TerrainFile } from './terrain-file.js';

export interface Scan {
  rasters: Raster[];
  /** Elevation files that cannot be opened. */
  errors: TerrainError[];
  /** Files of other kinds. */
  ignored: string[];
}

/** Opens every elevation file under `dir`, without decoding any heights. */
export async function scan(dir: string, known?: Fingerprints): Promise<Scan> {
  const root = resolve(dir);
  if (!existsSync(root)) throw new TerrainError(dir, 'there is no such folder');
  if (!statSync(root).isDirectory()) throw new TerrainError(dir, 'it is not a folder');
  const found: Scan = { rasters: [], errors: [], ignored: [] };
  for (const path of filesUnder(root, new Set())) {
    try {
      const raster = await readerFor(path)?.(new TerrainFile(path, known?.get(path)));
      if (raster) found.rasters.push({ ...raster, credit: raster.credit ?? creditAbove(path, root) });
      else found.ignored.push(path);
    } catch (cause) {
      found.errors.push(TerrainError.from(path, cause));
    }
  }
  if (found.rasters.length + found.errors.length === 0 && found.ignored.length > 0) {
    throw new TerrainError(
      dir,
      'it holds no elevation file (.tif, .hgt, or GSI tiles as zoom/x/y.png or .txt); unpack any archives',
    );
  }
  return found;
}

/** `fallback` credits the GeoTIFFs that carry no credit of their own. */
export function creditsOf(rasters: Raster[], fallback?: string): string[] {
  return [...new Set(rasters.map(({ credit, file }) => credit ?? (fallback || basename(file.path))))].sort();
}

function readerFor(path: string): ((file: TerrainFile) => Raster | Promise<Raster>) | undefined {
  if (/\.tiff?$/i.test(path)) return async (file) => (await import('./geotiff/open-geotiff.js')).openGeoTiff(file);
  if (/\.hgt$/i.test(path)) return openHgt;
  const tile = tileAt(path);
  return tile && ((file) => openGsiTile(file, tile));
}

/** Follows links. Skips hidden entries, such as the `._x.tif` that macOS leaves beside `x.tif`. */
function* filesUnder(dir: string, seen: Set<string>): Generator<string> {
  try {
    const real = realpathSync.native(dir);
    if (seen.has(real)) return;
    seen.add(real);
    for (const entry of readdirSync(dir, { withFileTypes: true })) {
      if (entry.name.startsWith('.') || entry.name === 'lost+found') continue;
      const path = join(dir, entry.name);
      if ((entry.isSymbolicLink() ? statSync(path) : entry).isDirectory()) yield* filesUnder(path, seen);
      else yield path;
    }
  } catch (cause) {
    throw TerrainError.from(dir, cause);
  }
}

function creditAbove(path: string, root: string): string | undefined {
  const dir = dirname(path);
  const file = join(dir, 'CREDIT.txt');
  if (!existsSync(file)) return dir === root ? undefined : creditAbove(dir, root);
  try {
    return (
      new TextDecoder('utf-8', { fatal: true })
        .decode(readFileSync(file))
        .trim()
        .replace(/\s*[\r\n]\s*/g, ' ') || undefined
    );
  } catch (cause) {
    throw new TerrainError(file, 'it cannot be read as UTF-8 text', { cause });
  }
}
