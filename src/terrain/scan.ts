import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { companionKind, rivalsAmong } from './companions.js';
import type { Fingerprints } from './digest.js';
import { CURRENT_EDITION, type Edition } from './edition.js';
import { openGsiTile, tileAt } from './gsi.js';
import type { HeightCache } from './height-cache.js';
import { openHgt } from './hgt.js';
import { PACK_NAME } from './pack/format.js';
import type { Raster } from './raster.js';
import { NotElevation, TerrainError } from './terrain-error.js';
import { TerrainFile, type Content } from './terrain-file.js';

export interface Scan {
  rasters: Raster[];
  /** The path of a pack, which stands for a whole folder. */
  pack?: string;
  /** The files on disk that were hashed. */
  files: TerrainFile[];
  /** Elevation files that cannot be opened. */
  errors: TerrainError[];
  /** Files of other kinds, with the reason where the name's ending does not give it. */
  ignored: string[];
}

interface ScanOptions {
  known?: Fingerprints;
  edition?: Edition;
}

/** Opens every elevation file under `dir`, without decoding their heights. */
export async function scan(dir: string, cache: HeightCache, options: ScanOptions = {}): Promise<Scan> {
  const { known, edition = CURRENT_EDITION } = options;
  const root = resolve(dir);
  if (!existsSync(root)) throw new TerrainError(dir, 'there is no such folder');
  if (!statSync(root).isDirectory()) throw new TerrainError(dir, 'it is not a folder');
  const found: Scan = { rasters: [], files: [], errors: [], ignored: [] };

  /** `onDisk` is the file itself, or the outermost archive that holds it. */
  async function take(path: string, onDisk: string, open: () => Content): Promise<void> {
    try {
      if (edition.asDownloaded && /\.zip$/i.test(path)) {
        const members = await (await import('./zip.js')).membersOf(open(), cache);
        if (members.length === 0) throw new NotElevation('it is empty');
        for (const member of members) await take(member.path, onDisk, () => member.opened());
        return;
      }
      const raster = await readerFor(path, edition)?.(open());
      if (!raster) return void found.ignored.push(path);
      const credit = raster.credit ?? creditAbove(onDisk, root);
      found.rasters.push({ ...raster, credit, rank: edition.asDownloaded ? raster.rank : 0 });
    } catch (cause) {
      if (cause instanceof NotElevation) found.ignored.push(`${path} (${cause.message})`);
      else found.errors.push(TerrainError.from(path, cause));
    }
  }

  const packs: string[] = [];
  for (const path of filesUnder(root, new Set())) {
    if (basename(path) === PACK_NAME) packs.push(path);
    else await take(path, path, () => found.files[found.files.push(new TerrainFile(path, known?.get(path))) - 1]);
  }
  if (!edition.asDownloaded) return found;
  found.errors.push(...rivalsAmong(found.rasters));
  const beside = packs.at(1) ?? found.rasters.at(0)?.file.path;
  if (packs.length > 0 && beside) {
    const reason = `a pack needs a folder of its own, but ${beside} is there too; add to the source folder and pack again`;
    found.errors.push(new TerrainError(packs[0], reason));
  }
  return beside ? found : { ...found, pack: packs.at(0) };
}

export function requireElevation(dir: string, { rasters, pack, errors, ignored }: Scan): void {
  if (pack || rasters.length + errors.length > 0) return;
  const kinds = ".tif, .hgt, GSI's .xml or its tiles as zoom/x/y.png or .txt, loose or in a .zip";
  const others = ignored.length > 0 ? `, only such as ${ignored.slice(0, 3).join(', ')}` : '';
  throw new TerrainError(dir, `it holds no elevation file (${kinds})${others}`);
}

/** `fallback` credits the GeoTIFFs that carry no credit of their own. */
export function creditsOf(rasters: Raster[], fallback?: string): string[] {
  return [...new Set(rasters.map(({ credit, file }) => credit ?? (fallback || basename(file.path))))].sort();
}

function readerFor(path: string, { asDownloaded }: Edition): ((file: Content) => Raster | Promise<Raster>) | undefined {
  if (/\.tiff?$/i.test(path)) {
    const kind = asDownloaded && companionKind(path);
    if (kind) throw new NotElevation(`its name ends in ${kind}, which marks a companion layer`);
    return async (file) => (await import('./geotiff/open-geotiff.js')).openGeoTiff(file);
  }
  if (/\.hgt$/i.test(path)) return openHgt;
  if (asDownloaded && /\.[xg]ml$/i.test(path)) return async (file) => (await import('./gml.js')).openGml(file);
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
