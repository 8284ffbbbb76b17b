import { beforeAll, describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openTerrain } from '../src/terrain/open-terrain.js';
import { encodeBlock, sampleOf } from '../src/terrain/pack/block.js';
import { writePack } from '../src/terrain/pack/write-pack.js';
import { NO_DATA } from '../src/terrain/raster.js';
import { survey } from '../src/terrain/survey.js';
import { geoTiff, gml, gsiPng, terrainFolder, zip } from './support/terrain.js';

const rough = (column, row) => ((column * 7919 + row * 104729 + column * row * 31) % 300_000) / 100 - 4;

describe('a pack', () => {
  const source = terrainFolder({
    'gsi/dem5a_png/12/3618/1608.png': gsiPng((column, row) => (column > row ? null : rough(column, row))),
    'gsi/dem_png/12/3618/1608.png': gsiPng((column, row) => (column > 200 ? null : rough(row, column))),
    'gsi/dem_png/12/3619/1608.sea': '',
    'floats.tif': geoTiff((column, row) => (row % 50 < 3 ? NaN : rough(column, row) / 3), {
      columns: 600,
      rows: 500,
      step: 0.0005,
      north: 35.95,
    }),
    'plane.tif': geoTiff(rough, { west: -40_000, step: 700, north: 0, geoKeys: { 1024: 1, 3072: 6676 } }),
    'mesh.zip': zip({ 'a.xml': gml(['地表面,1.5', '海水面,-9999.', 'その他,-9999.00'], { start: '1 0' }) }),
  });
  const out = terrainFolder();
  let bytes;
  beforeAll(async () => void (bytes = readFileSync((await writePack(source, out)).path)));

  it('gives the summary and every answer of its source, to the bit, with a cache smaller than itself', async () => {
    expect(bytes.length).toBeGreaterThan(1.2 * 2 ** 20);
    const [files, packed] = [await openTerrain(source), await openTerrain(out, { cacheMb: 1 })];
    expect(packed.summary).toEqual(files.summary);
    const between = (from, span) => fc.noBias(fc.nat(1e6)).map((n) => from + (span * n) / 1e6);
    let known = 0;
    await fc.assert(
      fc.property(between(35.68, 0.38), between(137.97, 0.35), (latitude, longitude) => {
        if (files.heightM(latitude, longitude) > 0) known++;
        expect(packed.heightM(latitude, longitude)).toBe(files.heightM(latitude, longitude));
        expect(packed.rangeWithin(latitude, longitude, 0.1)).toEqual(files.rangeWithin(latitude, longitude, 0.1));
      }),
      { seed: 3, numRuns: 3000 },
    );
    expect(known).toBeGreaterThan(1500);
  });

  it('keeps any block of samples', async () => {
    const inSteps = (perMetre) =>
      fc.integer({ min: -500 * perMetre, max: 9000 * perMetre }).map((n) => n / perMetre + 0);
    const heights = fc.constantFrom(inSteps(1), inSteps(10), inSteps(100), inSteps(997), fc.constant(NaN));
    const blocks = heights.chain((each) =>
      fc.array(fc.oneof(each, fc.constantFrom(NaN, NO_DATA, 0)), { minLength: 1 }),
    );
    await fc.assert(
      fc.property(blocks, (values) => {
        const samples = Float32Array.from({ length: 64 }, (_, i) => values[i % values.length]);
        const view = new DataView(new Uint8Array([9, ...encodeBlock(samples), 255, 255, 255, 255]).buffer);
        expect(samples.map((_, i) => sampleOf(view, 1, i))).toEqual(samples);
      }),
      { seed: 4, numRuns: 500 },
    );
  });

  it('is refused for one wrong bit anywhere', async () => {
    const dir = terrainFolder();
    await fc.assert(
      fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(7), async (at, bit) => {
        const damaged = Buffer.from(bytes);
        damaged[at] ^= 1 << bit;
        writeFileSync(join(dir, 'terrain.pack'), damaged);
        await expect(survey(dir)).rejects.toThrow(/terrain.pack: it is/);
      }),
      { seed: 5, numRuns: 60 },
    );
  });

  it('goes on being read when it is removed', async () => {
    const dir = terrainFolder({ 'terrain.pack': bytes });
    const terrain = await openTerrain(dir);
    rmSync(join(dir, 'terrain.pack'));
    expect(terrain.heightM(35.8, 138.2)).toBe((await openTerrain(source)).heightM(35.8, 138.2));
  });

  it('does not share a folder with files that it lacks', async () => {
    const dir = terrainFolder({ 'terrain.pack': bytes, 'new.tif': geoTiff(() => 1) });
    await expect(openTerrain(dir)).rejects.toThrow(/folder of its own.*new.tif/);
  });
});
