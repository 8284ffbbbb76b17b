import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { openTerrain, TerrainError } from '../src/terrain/open-terrain.js';
import { writePack } from '../src/terrain/pack/write-pack.js';
import { geoTiff, gml, gsiPng, gsiPoint, gsiText, hgt, terrainFolder, zip } from './support/terrain.js';

const RUNS = Number(process.env.TERRAIN_FUZZ_RUNS ?? 150);
const hills = (column, row) => 100 + ((column * row) % 50);
const inTile = gsiPoint(12, 3626, 1617, 100, 250);

/** Makes the chunks' checksums right again, so that the damage reaches the decoder. */
function resealed(png) {
  for (
    let at = 8, end;
    at + 12 <= png.length && (end = at + 8 + png.readUInt32BE(at)) + 4 <= png.length;
    at = end + 4
  ) {
    png.writeUInt32BE(crc32(png.subarray(at + 4, end)), end);
  }
  return png;
}

const tiff = (label, options) => ({
  label,
  name: 'a.tif',
  sound: geoTiff(hills, { noData: -9999, ...options }),
  point: [35.9, 138.1],
});
const mesh = gml(['地表面,10.5', '海水面,-9999.', '地表面,30.25', 'その他,40', 'データなし,-9999.'], { start: '1 0' });
const inMesh = [35.99, 138.015];
const pack = await writePack(terrainFolder({ 'a.tif': geoTiff(hills) }), terrainFolder());
const spelt = {
  1024: 1,
  1026: 'JGD_2011_Japan_Zone_8',
  3072: 32767,
  3075: 1,
  3080: [138.5],
  3081: [36],
  3092: [0.9999],
};
const subjects: any[] = [
  { ...tiff('projected GeoTIFF', { west: -1000, north: 1000, step: 100, geoKeys: spelt }), point: [36, 138.5] },
  { label: 'GML', name: 'a.xml', sound: Buffer.from(mesh), point: inMesh },
  { label: 'zipped GML', name: 'a.zip', sound: zip({ 'a.xml': mesh }), point: inMesh },
  {
    label: 'nested zips',
    name: 'a.zip',
    sound: zip({ 'b.zip': zip({ 'a.xml': mesh }) }, { method: 0 }),
    point: inMesh,
  },
  { label: 'pack', name: 'terrain.pack', sound: readFileSync(pack.path), point: [35.9, 138.1] },
  tiff('plain GeoTIFF', { type: 'Int16' }),
  tiff('LZW GeoTIFF', { type: 'Int16', compression: 'lzw', predictor: 2, bigEndian: true }),
  tiff('deflate BigTIFF', { compression: 'deflate', predictor: 3, tile: 16, bigTiff: true }),
  tiff('PackBits GeoTIFF', { compression: 'packbits' }),
  { label: 'GSI PNG', name: '12/3626/1617.png', sound: gsiPng(hills), point: inTile, repair: resealed },
  { label: 'GSI text', name: '12/3626/1617.txt', sound: Buffer.from(gsiText(hills)), point: inTile },
  { label: 'HGT', name: 'N35E138.hgt', sound: hgt(hills), point: [35.9999, 138.0001] },
];

describe('a damaged file gives a TerrainError that names it, or heights that land can have', () => {
  it.each(subjects)(
    '$label',
    async ({ name, sound, point, repair = (bytes) => bytes }) => {
      const dir = terrainFolder({ [name]: sound });
      // Headers lie at either end.
      const place = fc.oneof(
        fc.nat(sound.length - 1),
        fc.nat(63),
        fc.nat(399).map((back) => sound.length - 1 - back),
      );
      const edits = fc.array(fc.tuple(place, fc.oneof(fc.nat(255), fc.constantFrom(0, 255))), {
        minLength: 1,
        maxLength: 4,
      });
      const length = fc.oneof({ weight: 9, arbitrary: fc.constant(sound.length) }, fc.nat(sound.length + 9));
      let refused = 0;
      await fc.assert(
        fc.asyncProperty(edits, length, async (changes, size) => {
          const bytes = Buffer.concat([sound], size);
          for (const [at, value] of changes) bytes[at] = value;
          writeFileSync(join(dir, name), repair(bytes));
          const outcome = await openTerrain(dir, { cacheMb: 1 })
            .then((terrain) => terrain.heightM(point[0], point[1]))
            .catch((error) => error);
          if (typeof outcome === 'number') return expect(outcome < -500 || outcome > 9000).toBe(false);
          refused++;
          expect(outcome).toBeInstanceOf(TerrainError);
          expect(outcome.message).toContain(join(dir, name));
        }),
        { seed: 9700, numRuns: RUNS },
      );
      expect(refused).toBeGreaterThan(RUNS / 10);
    },
    400 * RUNS,
  );
});
