import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Raster } from './raster.js';
import type { Fingerprint, TerrainFile } from './terrain-file.js';
import { writeAtomically } from './write-atomically.js';

export type Fingerprints = Map<string, Fingerprint>;

/** What a file holds and where on Earth it lies, and its rank, since names tell those. Not its folder or its dates. */
function identityOf({ format, grid, file, rank }: Raster): string {
  return `${format} ${grid.x} ${grid.y} ${grid.stepX} ${file.sha256}${rank ? ` ${rank}` : ''}`;
}

/** The distinct rasters, in an order that their identity alone decides: equal digests then mean equal answers. */
export function canonical(rasters: Raster[]): { rasters: Raster[]; digest: string } {
  const byIdentity = new Map(rasters.map((raster) => [identityOf(raster), raster]));
  const identities = [...byIdentity.keys()].sort();
  const hash = createHash('sha256');
  for (const identity of identities) hash.update(`${identity}\n`);
  const distinct = identities.map((identity) => byIdentity.get(identity)!);
  return { rasters: distinct.sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0)), digest: hash.digest('hex') };
}

// The cache only saves time, so one that is missing, corrupt or cannot be written is no reason to stop.

export async function loadFingerprints(cacheFile: string): Promise<Fingerprints> {
  try {
    const rows = JSON.parse(await readFile(cacheFile, 'utf8')) as [string, string, string][];
    const valid = rows.filter(([, , sha256]) => /^[0-9a-f]{64}$/.test(sha256));
    return new Map(valid.map(([path, stamp, sha256]) => [path, { stamp, sha256 }]));
  } catch {
    return new Map();
  }
}

export async function saveFingerprints(cacheFile: string, known: Fingerprints, files: TerrainFile[]): Promise<void> {
  if (known.size === files.length && files.every(({ path, stamp }) => known.get(path)?.stamp === stamp)) return;
  const rows = files.map(({ path, stamp, sha256 }) => [path, stamp, sha256]);
  await writeAtomically(cacheFile, JSON.stringify(rows)).catch(() => undefined);
}
