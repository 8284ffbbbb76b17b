// Invented 30 m terrain for all the main islands, as `terrain fetch` would leave it, and its pack. About 1.5 GB.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';
import type { Terrain } from '#app/radio/terrain';
import { tilesIn } from '#app/terrain/fetch/tiles-in';
import type { Tile } from '#app/terrain/gsi';
import { PACK_NAME } from '#app/terrain/pack/format';
import { writePack } from '#app/terrain/pack/write-pack';
import { mercatorLatitude } from '#app/terrain/raster';
import { rounded, seededRandom } from './measure.ts';
import { benchTerrain } from './stations.ts';

const AREA = { west: 128, south: 30, east: 146, north: 46 };
const ZOOM = 12;
const SIDE = 256;
/** The coarse terrain is read once in so many pixels. */
const STRIDE = 32;
const NODES = SIDE / STRIDE + 1;

export interface NationalSet {
  tiles: string;
  pack: string;
  digestCacheFile: string;
}

/** Made on first use, and kept in `BENCH_TERRAIN_DIR` or the system's temporary folder. */
export async function nationalSet(): Promise<NationalSet> {
  const { terrain, dir: real } = await benchTerrain();
  const root = join(process.env.BENCH_TERRAIN_DIR ?? tmpdir(), `xband-national-on-${real ? 'real' : 'invented'}-land`);
  const set = { tiles: join(root, 'tiles'), pack: join(root, 'pack'), digestCacheFile: join(root, 'digests.json') };
  const complete = join(root, 'tiles-complete');
  if (!existsSync(complete)) {
    console.error(`Writing invented tiles in ${root}`);
    const detail = detailOf(seededRandom(30));
    for (const tile of tilesIn(AREA, ZOOM, Infinity)) {
      const png = pngOf(coarseNodesM(tile, terrain), detail);
      const path = join(set.tiles, `gsi/dem_png/${tile.z}/${tile.x}/${tile.y}.${png ? 'png' : 'sea'}`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, png ?? '');
    }
    writeFileSync(complete, '');
  }
  if (!existsSync(join(set.pack, PACK_NAME))) {
    const start = performance.now();
    const { bytes } = await writePack(set.tiles, set.pack);
    console.error(`Packed ${rounded(bytes / 2 ** 20)} MB in ${rounded((performance.now() - start) / 1000)} s`);
  }
  return set;
}

/** Gullies and roughness between −1 and 1, which repeat in every tile and make it about as hard to compress as GSI's. */
function detailOf(random: () => number): Float32Array {
  const wave = (cycles: number, at: number): number => Math.sin((2 * Math.PI * cycles * at) / SIDE);
  return Float32Array.from({ length: SIDE * SIDE }, (_, i) => {
    const [x, y] = [i % SIDE, Math.floor(i / SIDE)];
    return 0.6 * wave(5, x) * wave(7, y) + 0.35 * wave(13, x + y) * wave(11, x - y) + 0.1 * (random() - 0.5);
  });
}

function coarseNodesM({ z, x, y }: Tile, terrain: Terrain): number[] {
  const degrees = (tile: number, node: number): number => (360 * (tile + node / (NODES - 1))) / 2 ** z;
  return Array.from(
    { length: NODES ** 2 },
    (_, i) =>
      terrain.heightM(mercatorLatitude(180 - degrees(y, Math.floor(i / NODES))), degrees(x, i % NODES) - 180) || 0,
  );
}

function pngOf(nodesM: number[], detail: Float32Array): Buffer | undefined {
  if (nodesM.every((heightM) => heightM <= 0)) return undefined;
  const data = Buffer.alloc(3 * SIDE * SIDE);
  for (let i = 0; i < SIDE * SIDE; i++) {
    const [x, y] = [(i % SIDE) / STRIDE, Math.floor(i / SIDE) / STRIDE];
    const node = Math.floor(y) * NODES + Math.floor(x);
    const across = x - Math.floor(x);
    const upperM = nodesM[node] + (nodesM[node + 1] - nodesM[node]) * across;
    const lowerM = nodesM[node + NODES] + (nodesM[node + NODES + 1] - nodesM[node + NODES]) * across;
    const coarseM = upperM + (lowerM - upperM) * (y - Math.floor(y));
    const centimetres = coarseM > 0 ? Math.round(100 * (coarseM + Math.min(coarseM / 5, 80) * detail[i])) : 2 ** 23;
    data[3 * i] = centimetres >> 16;
    data[3 * i + 1] = centimetres >> 8;
    data[3 * i + 2] = centimetres;
  }
  const options = { colorType: 2, inputColorType: 2, inputHasAlpha: false, filterType: 1, deflateLevel: 1 } as const;
  return PNG.sync.write({ width: SIDE, height: SIDE, data } as PNG, options);
}
