import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decodeTile } from '../src/terrain/gsi.js';
import { openTerrain } from '../src/terrain/open-terrain.js';
import { NO_DATA } from '../src/terrain/raster.js';
import { describeShared, sharedPath } from './support/shared.js';
import { geoTiff, gsiPng, gsiPoint, gsiText, hgt, terrainFolder } from './support/terrain.js';

const open = (files, options?) => openTerrain(terrainFolder(files), options);
const level = (heightM, options?) => geoTiff(() => heightM, options);
const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);

describe('a terrain folder', () => {
  it('is all unknown when there is none', async () => {
    const terrain = await openTerrain(undefined);
    expect([terrain.heightM(35, 139), terrain.rangeWithin(35, 139, 1)]).toEqual([NaN, undefined]);
    expect(terrain.summary).toEqual({ digest: 'none', files: 0, credits: [] });
  });

  it('is all unknown when it has no file yet', async () => {
    expect((await open({ 'lost+found/x.tif': '', '.keep': '' })).summary).toEqual({
      digest: 'none',
      files: 0,
      credits: [],
    });
  });

  it('must otherwise exist and hold an elevation file', async () => {
    const dir = terrainFolder({
      'LICENSE.txt': 'text',
      'N35E138.hgt.gz': 'packed',
      'preview.png': 'image',
      '._a.tif': 'macOS',
    });
    await expect(openTerrain(dir)).rejects.toThrow(/holds no elevation file/);
    await expect(openTerrain(join(dir, 'typo'))).rejects.toThrow(/typo: there is no such folder/);
    await expect(openTerrain(join(dir, 'LICENSE.txt'))).rejects.toThrow(/not a folder/);
    await expect(openTerrain(dir, { cacheMb: NaN })).rejects.toThrow(/at least 1 MB/);
  });

  it('follows links, even in a circle, and names a broken one', async () => {
    const dir = terrainFolder();
    symlinkSync(terrainFolder({ 'a.tif': level(7) }), join(dir, 'elsewhere'));
    symlinkSync(dir, join(dir, 'circle'));
    expect((await openTerrain(dir)).heightM(35.9, 138.1)).toBe(7);
    symlinkSync(join(dir, 'gone'), join(dir, 'unmounted'));
    await expect(openTerrain(dir)).rejects.toThrow(/unmounted/);
  });

  it('answers from the finest source that knows the point', async () => {
    const terrain = await open({
      'a-coarse.tif': level(1, { west: 137, north: 37, step: 0.2 }),
      'N35E138.hgt': hgt((column) => (column < 120 ? null : 2)),
      'z/12/3626/1617.png': gsiPng(() => 3),
    });
    const points = [
      gsiPoint(12, 3626, 1617, 9, 9),
      [35.9, 138.5],
      [35.9, 138.05],
      [36.5, 138.5],
      [40, 138],
      [NaN, 138],
    ];
    expect(points.map(([latitude, longitude]) => terrain.heightM(latitude, longitude))).toEqual([3, 2, 1, 1, NaN, NaN]);
  });

  it('reads a plane exactly across the seams of files and pages', async () => {
    const part = (left, top, options) =>
      geoTiff((column, row) => 2 * (left + column) + 3 * (top + row), {
        west: 138 + left / 100,
        north: 36 - top / 100,
        columns: 150,
        rows: 150,
        ...options,
      });
    const terrain = await open({
      'a.tif': part(0, 0, {}),
      'b.tif': part(150, 0, { tile: 64 }),
      'c.tif': part(0, 150, { type: 'Int16' }),
      'd.tif': part(150, 150, {}),
    });
    const at = fc.oneof(between(0, 299), between(149, 150), between(255, 256));
    await fc.assert(
      fc.property(at, at, (x, y) =>
        expect(terrain.heightM(35.995 - y / 100, 138.005 + x / 100)).toBeCloseTo(2 * x + 3 * y, 6),
      ),
      { seed: 1, numRuns: 500 },
    );
  });

  it('leaves the gap between two files unknown', async () => {
    const terrain = await open({ 'a.tif': level(5), 'b.tif': level(9, { west: 138.21 }) });
    expect([138.199, 138.201, 138.209, 138.211].map((lon) => Math.round(terrain.heightM(35.9, lon)))).toEqual([
      5,
      NaN,
      NaN,
      9,
    ]);
  });

  it("does not let one file's no-data hide the land of a file that overlaps it", async () => {
    const half = (east) => geoTiff((column) => (column >= 10 === east ? 50 : -9999), { noData: -9999 });
    const terrain = await open({ 'east.tif': half(true), 'west.tif': half(false) });
    expect(terrain.rangeWithin(35.9, 138.1, 50)).toEqual({ lowestM: 50, highestM: 50 });
  });

  it('credits each source', async () => {
    const files = {
      'a.tif': level(1, { tags: { 33432: '© Invented Survey', 270: 'unused' } }),
      'b.tif': level(2, { tags: { 270: 'Invented description' } }),
      'set/CREDIT.txt': '\uFEFF架空の\r\n測量\r\n',
      'set/part/c.tif': level(3),
      'd.tif': level(4),
      'N35E138.hgt': hgt(() => 5),
      '12/3626/1617.sea': '',
    };
    const named = [
      '© Invented Survey',
      'Invented description',
      '架空の 測量',
      expect.stringContaining('NASA'),
      expect.stringContaining('国土地理院'),
    ];
    expect((await open(files)).summary).toMatchObject({
      files: 6,
      credits: expect.arrayContaining([...named, 'd.tif']),
    });
    expect(new Set((await open(files, { credit: 'Given' })).summary.credits)).toEqual(new Set([...named, 'Given']));
  });
});

describe('the range within a radius', () => {
  // At 35.9°N the cells are 0.90 km wide and 1.11 km high, so a diagonal neighbour is 1.43 km away.
  const slope = geoTiff((column, row) => 10 * column + 100 * row);

  it.each([
    [0.5, 1100, 1100],
    [1, 1090, 1110],
    [1.2, 1000, 1200],
    [1.5, 990, 1210],
  ])('takes the raw samples in a circle of %d km', async (radiusKm, lowestM, highestM) => {
    expect((await open({ 'a.tif': slope })).rangeWithin(35.895, 138.105, radiusKm)).toEqual({ lowestM, highestM });
  });

  it('is the height at the centre when the circle holds no sample', async () => {
    const range = (await open({ 'a.tif': slope })).rangeWithin(35.9, 138.1, 0.1);
    expect(range).toEqual({ lowestM: expect.closeTo(1045), highestM: expect.closeTo(1045) });
  });

  it('takes coarser samples only where nothing finer is known', async () => {
    const terrain = await open({
      'fine.tif': level(100),
      'coarse.tif': level(7, { west: 137.9, north: 36.1, step: 0.02 }),
    });
    expect(terrain.rangeWithin(35.9, 138.1, 5)).toEqual({ lowestM: 100, highestM: 100 });
    expect(terrain.rangeWithin(35.9, 138.01, 5)).toEqual({ lowestM: 7, highestM: 100 });
    expect(terrain.rangeWithin(30, 138, 5)).toBeUndefined();
  });
});

describe('the memory cap', () => {
  it('holds, and changes no answer', async () => {
    const tiles = Array.from({ length: 16 }, (_, i) => [
      `12/${3626 + (i % 4)}/${1617 + (i >> 2)}.png`,
      gsiPng((column, row) => i * 99 + column + row),
    ]);
    const dir = terrainFolder({
      ...Object.fromEntries(tiles),
      'N35E138.hgt': hgt((column, row) => (column * row) % 999),
    });
    const [small, large]: any[] = [await openTerrain(dir, { cacheMb: 1 }), await openTerrain(dir)];
    expect(small.cachedBytes).toBe(0);
    const at = fc.oneof(between(-300, 1300), between(255, 256));
    await fc.assert(
      fc.property(at, at, (column, row) => {
        const point = gsiPoint(12, 3626, 1617, column, row);
        expect(small.heightM(...point)).toBe(large.heightM(...point));
        expect(small.cachedBytes).toBeLessThanOrEqual(2 ** 20);
      }),
      { seed: 2, numRuns: 100 },
    );
    expect(large.cachedBytes).toBeGreaterThan(4 * 2 ** 20);
  });

  it('is not spent on open sea', async () => {
    const terrain: any = await open({ '12/3626/1617.sea': '' });
    expect(terrain.heightM(...gsiPoint(12, 3626, 1617, 9, 9))).toBe(0);
    expect(terrain.cachedBytes).toBeLessThan(1000);
  });

  it('names a corrupt tile each time it is asked for, and still reads the others', async () => {
    const terrain = await open({ '12/3626/1617.png': gsiPng(() => 5), '12/3627/1617.png': 'broken' });
    for (let i = 0; i < 2; i++) {
      expect(terrain.heightM(...gsiPoint(12, 3626, 1617, 9, 9))).toBe(5);
      expect(() => terrain.heightM(...gsiPoint(12, 3627, 1617, 9, 9))).toThrow(/3627\/1617.png/);
      expect(() => terrain.rangeWithin(...gsiPoint(12, 3627, 1617, 9, 9), 1)).toThrow(/3627\/1617.png/);
    }
  });

  it('refuses a file that was changed or removed after opening, but not one that was only touched', async () => {
    const dir = terrainFolder({ 'a.tif': level(5) });
    const path = join(dir, 'a.tif');
    const [touched, changed, removed] = [await openTerrain(dir), await openTerrain(dir), await openTerrain(dir)];
    utimesSync(path, 1, 1);
    expect(touched.heightM(35.9, 138.1)).toBe(5);
    writeFileSync(path, level(6));
    utimesSync(path, 2, 2);
    expect(() => changed.heightM(35.9, 138.1)).toThrow(/a.tif: it has changed/);
    rmSync(path);
    expect(() => removed.heightM(35.9, 138.1)).toThrow(/a.tif: ENOENT/);
  });
});

describe('the digest', () => {
  const tile = gsiText(() => 5);
  const files = { 'a.tif': level(1), 'b.tif': level(2), '12/3626/1617.txt': tile };
  const digestOf = async (set) => (await open(set)).summary.digest;

  it('and the answers are the same for the same content under other names', async () => {
    const one = await open(files);
    const other = await open({
      'z.tif': level(1),
      'y/b.tif': level(2),
      'copy.tif': level(2),
      'gsi/12/3626/1617.txt': tile,
      'notes.md': '',
    });
    expect(other.summary.digest).toBe(one.summary.digest);
    expect(other.heightM(35.9, 138.1)).toBe(one.heightM(35.9, 138.1));
  });

  it('changes with a height, with the place of a tile, and with a tile of sea', async () => {
    const { '12/3626/1617.txt': moved, ...rest } = files;
    const sets = [
      files,
      { ...files, '12/3626/1617.txt': tile.replace('5.00', '5.01') },
      { ...rest, '12/3626/1618.txt': moved },
      { ...files, '12/1/1.sea': '' },
    ];
    expect(new Set(await Promise.all(sets.map(digestOf))).size).toBe(4);
  });

  // Past screenings record the digest, so its recipe must not change. Computed with sha256sum.
  it('keeps its recipe', async () => {
    expect(await digestOf({ '0/0/0.sea': '' })).toBe(
      '41b62971bb9e53adedcc87ecba291cc84391d58e952a7c387603d47af6e6b08a',
    );
  });

  it('reuses remembered hashes only for unchanged files, and survives a corrupt or unwritable cache', async () => {
    const [dir, digestCacheFile] = [terrainFolder({ 'a.tif': level(1) }), join(terrainFolder(), 'cache/digests.json')];
    const cached = async () => (await openTerrain(dir, { digestCacheFile })).summary.digest;
    const digest = await digestOf({ 'a.tif': level(1) });
    expect([await cached(), await cached()]).toEqual([digest, digest]);

    writeFileSync(digestCacheFile, readFileSync(digestCacheFile, 'utf8').replace(/[0-9a-f]{64}/, '0'.repeat(64)));
    expect(await cached()).not.toBe(digest);
    writeFileSync(digestCacheFile, '{"cut');
    expect(await cached()).toBe(digest);
    expect((await openTerrain(dir, { digestCacheFile: join(digestCacheFile, 'under-a-file') })).summary.digest).toBe(
      digest,
    );

    writeFileSync(join(dir, 'a.tif'), level(2));
    utimesSync(join(dir, 'a.tif'), 1, 1);
    expect(await cached()).toBe(await digestOf({ 'a.tif': level(2) }));
  });
});

describeShared('real elevation files', () => {
  const path = (name) => sharedPath(`data/terrain/${name}`);
  const centre = (column, row): [number, number] => [46 - (row + 0.5) / 120, 122 + (column + 0.5) / 80];

  it.each([
    ['Fuji', 35.3606, 138.7274, 3649.8],
    ['Tokyo Station', 35.6812, 139.7671, 3.5],
    ['Ōgata', 40, 140, -4],
  ])('has the 1 km cell of %s', async (_, latitude, longitude, heightM) => {
    // A cell of the national mesh holds its south and west edges.
    const cell = centre(Math.floor((longitude - 122) * 80), Math.ceil((46 - latitude) * 120) - 1);
    expect((await openTerrain(path('japan-1km'))).heightM(...cell)).toBeCloseTo(heightM, 2);
  });

  it('agrees with the raw copy of the 1 km grid', async () => {
    const terrain = await openTerrain(path('japan-1km'));
    const raw = gunzipSync(readFileSync(path('japan-1km.i16le.gz')));
    let [worst, land] = [0, 0];
    for (let i = 0; i < 3120 * 2560; i += 37) {
      const value = raw.readInt16LE(2 * i);
      const expected = value === -32768 ? 0 : value / 10 + 1000;
      if (expected > 0) land++;
      worst = Math.max(worst, Math.abs(terrain.heightM(...centre(i % 2560, Math.floor(i / 2560))) - expected));
    }
    expect(land).toBeGreaterThan(9000);
    expect(worst).toBeLessThan(0.001);
  });

  it.each([
    ['dem_png', 'png'],
    ['dem', 'txt'],
  ] as const)('reads the Hidaka tile from %s', async (set, kind) => {
    const terrain = await openTerrain(path(`gsi/${set}`));
    expect(terrain.heightM(...gsiPoint(8, 229, 94, 0, 0))).toBeCloseTo(565.41, 1);
    expect(terrain.heightM(...gsiPoint(8, 229, 94, 118, 86))).toBeCloseTo(1944.25, 1);
    expect(
      decodeTile(kind, readFileSync(path(`gsi/${set}/8/229/94.${kind}`))).filter((m) => m === NO_DATA),
    ).toHaveLength(12527);
  });

  it('opens them all as one folder', async () => {
    const terrain = await openTerrain(path(''));
    expect(terrain.summary.files).toBe(5);
    expect(terrain.heightM(57.7, 11.95)).toBeCloseTo(14);
    expect(terrain.heightM(58, 12)).toBeCloseTo(124);
    expect(terrain.heightM(...gsiPoint(8, 229, 94, 118, 86))).toBeCloseTo(1944.25, 1);
    expect(terrain.heightM(35.36, 138.73)).toBe((await openTerrain(path('srtm30'))).heightM(35.36, 138.73));
    expect(terrain.heightM(30, 140)).toBe(0);
  });
});
