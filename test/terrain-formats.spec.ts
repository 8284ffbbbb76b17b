import { describe, expect, it } from '@jest/globals';
import { join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
import { openTerrain, TerrainError } from '../src/terrain/open-terrain.js';
import { geoTiff, gsiPng, gsiPoint, gsiText, hgt, terrainFolder } from './support/terrain.js';

const open = (files) => openTerrain(terrainFolder(files));
const cell = (column, row): [number, number] => [36 - (row + 0.5) * 0.01, 138 + (column + 0.5) * 0.01];
const rough = (column, row) => ((column * 7919 + row * 104729 + column * row * 31) % 3000) - 100;
const flat = () => 100;

async function expectRefused(name, content, point: [number, number], reason) {
  const dir = terrainFolder({ [name]: content });
  const error = await openTerrain(dir)
    .then((terrain) => terrain.heightM(...point))
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TerrainError);
  expect(error.message).toContain(join(dir, name));
  expect(error.reason).toMatch(reason);
}

describe('GeoTIFF', () => {
  const encodings = [
    ['Int16', 'none', 1],
    ['Int16', 'lzw', 2],
    ['Int16', 'packbits', 1],
    ['Int32', 'deflate', 2],
    ['Float32', 'lzw', 1],
    ['Float32', 'deflate', 3],
    ['Float64', 'lzw', 3],
    ['Float64', 'packbits', 1],
  ];
  const layouts = [
    { rowsPerStrip: 40 },
    { tile: 16, bigEndian: true },
    { tile: 48, bigTiff: true },
    { rowsPerStrip: 1, bigEndian: true, bigTiff: true },
  ];

  it.each(
    encodings.flatMap(([type, compression, predictor]) =>
      layouts.map((layout) => ({ type, compression, predictor, ...layout })),
    ),
  )('reads every sample of %j', async (options) => {
    const terrain = await open({ 'a.tif': geoTiff(rough, { columns: 270, rows: 45, ...options }) });
    let worst = 0;
    for (let row = 0; row < 45; row++) {
      for (let column = 0; column < 270; column++) {
        worst = Math.max(worst, Math.abs(terrain.heightM(...cell(column, row)) - rough(column, row)));
      }
    }
    expect(worst).toBeLessThan(1e-6);
  });

  it('reads a big-endian file whose list of strips lies far from its header', async () => {
    const terrain = await open({
      'a.TIFF': geoTiff(rough, { columns: 2, rows: 600, rowsPerStrip: 1, bigEndian: true }),
    });
    expect(terrain.heightM(...cell(1, 599))).toBeCloseTo(rough(1, 599));
  });

  it('covers whole cells for pixel-is-area, and ends at the nodes for pixel-is-point', async () => {
    const area = await open({ 'a.tif': geoTiff((column) => 10 + column) });
    expect([138, 138.01, 138.2].map((lon) => area.heightM(36, lon).toFixed(3))).toEqual(['10.000', '10.500', '29.000']);
    expect([area.heightM(36.0001, 138.1), area.heightM(35.9, 138.2001)]).toEqual([NaN, NaN]);
    const point = await open({ 'a.tif': geoTiff((column) => 10 + column, { geoKeys: { 1025: 2 } }) });
    expect([138, 138.01, 138.19].map((lon) => point.heightM(36, lon).toFixed(3))).toEqual([
      '10.000',
      '11.000',
      '29.000',
    ]);
    expect(point.heightM(35.9, 138.191)).toBeNaN();
  });

  it.each([
    ['a tie point inside the image', { 33922: ['Float64', 10, 5, 0, 138.1, 35.95, 0] }],
    [
      'a matrix',
      {
        33550: undefined,
        33922: undefined,
        34264: ['Float64', 0.01, 0, 0, 138, 0, -0.01, 0, 36, 0, 0, 0, 0, 0, 0, 0, 1],
      },
    ],
  ])('is placed by %s', async (_, tags) => {
    expect((await open({ 'a.tif': geoTiff(rough, { tags }) })).heightM(...cell(3, 4))).toBeCloseTo(rough(3, 4));
  });

  it.each([
    [-9999, '-9999'],
    [-9999.9, '-9999.9'],
    [NaN, 'nan'],
    [-3.4028234663852886e38, '-3.40282e+38'],
  ])('counts the no-data value %d as sea', async (value, noData) => {
    const terrain = await open({ 'a.tif': geoTiff((column) => (column ? 100 : value), { noData }) });
    expect(terrain.heightM(...cell(0.25, 3))).toBeCloseTo(25);
  });

  it('takes an undeclared NaN as unknown', async () => {
    expect((await open({ 'a.tif': geoTiff(() => NaN) })).heightM(...cell(3, 3))).toBeNaN();
  });

  it('reads a block that a sparse file leaves out as its no-data value', async () => {
    const sparse = { tile: 32, tags: { 324: ['Uint32', 0], 325: ['Uint32', 0] } };
    expect((await open({ 'a.tif': geoTiff(flat, { ...sparse, noData: -9999 }) })).heightM(...cell(3, 3))).toBe(0);
    expect((await open({ 'a.tif': geoTiff(flat, sparse) })).heightM(...cell(3, 3))).toBeNaN();
  });

  it("applies GDAL's scale and offset", async () => {
    const items =
      '<Item name="OFFSET" sample="0" role="offset">-50</Item><Item name="SCALE" sample="0" role="scale">0.1</Item>';
    const terrain = await open({ 'a.tif': geoTiff(() => 38260, { type: 'Uint16', tags: { 42112: items } }) });
    expect(terrain.heightM(...cell(3, 3))).toBeCloseTo(3776);
  });

  const damaged = geoTiff(rough, { compression: 'deflate' });
  damaged[40] ^= 0xff;
  it.each([
    [/projection \(EPSG:3035\) is not UTM/, geoTiff(flat, { geoKeys: { 1024: 1, 3072: 3035 } })],
    [/projection \(Lambert\)/, geoTiff(flat, { geoKeys: { 1024: 1, 1026: 'Lambert', 3072: 32767, 3075: 8 } })],
    [/coordinates are not in metres/, geoTiff(flat, { geoKeys: { 1024: 1, 3072: 6677, 3076: 9002 } })],
    [/unsupported datum, EPSG:4267/, geoTiff(flat, { geoKeys: { 2048: 4267 } })],
    [/no coordinate system/, geoTiff(flat, { tags: { 34735: undefined } })],
    [/not in degrees/, geoTiff(flat, { geoKeys: { 2054: 9101 } })],
    [/not in degrees on the globe/, geoTiff(flat, { west: -35000, step: 30 })],
    [
      /rotated/,
      geoTiff(flat, { tags: { 34264: ['Float64', 0.01, 0.001, 0, 138, 0.001, -0.01, 0, 36, 0, 0, 0, 0, 0, 0, 0, 1] } }),
    ],
    [/east and south/, geoTiff(flat, { tags: { 33550: ['Float64', 0.01, -0.01, 0] } })],
    [/not in metres.*9002/, geoTiff(flat, { geoKeys: { 4099: 9002 } })],
    [/not in metres.*6360/, geoTiff(flat, { geoKeys: { 4096: 6360 } })],
    [
      /not in metres.*ft/,
      geoTiff(flat, { tags: { 42112: '<Item name="UNITTYPE" sample="0" role="unittype">ft</Item>' } }),
    ],
    [/3 bands/, geoTiff(flat, { tags: { 277: ['Uint16', 3] } })],
    [/compression 7/, geoTiff(flat, { tags: { 259: ['Uint16', 7] } })],
    [/12000 m is not a height/, geoTiff(() => 12000, { noData: -9999 })],
    [/cut short/, geoTiff(flat, { tile: 32, tags: { 325: ['Uint32', 1e6] } })],
    [/has 100 of 2560 bytes/, geoTiff(flat, { tile: 32, tags: { 325: ['Uint32', 100] } })],
    [/too large/, geoTiff(flat, { tile: 32, tags: { 322: ['Uint32', 1e6], 323: ['Uint32', 1e6] } })],
    [/block 0 is corrupt/, damaged],
    [/not a TIFF/, '<html>Not found</html>'],
    [/not a TIFF/, ''],
  ])('refuses by name: %s', (reason, content) => expectRefused('a.tif', content, cell(3, 3), reason));
});

describe('GSI tiles', () => {
  const pixel = (column, row) => gsiPoint(12, 3626, 1617, column, row);
  const heights = (column, row) => (row ? 1000 + column : [-0.01, null, 3776.24][Math.min(column, 2)]);
  const text = gsiText(heights);

  it.each([
    ['PNG', 'png', gsiPng(heights)],
    ['text', 'txt', text],
    ['text in UTF-16', 'txt', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['text saved on Windows', 'txt', `\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`],
  ])('reads %s, with (255,255,255) as -0.01 m and (128,0,0) as sea', async (_, kind, content) => {
    const terrain = await open({ [`12/3626/1617.${kind}`]: content });
    expect(terrain.heightM(...pixel(0, 0))).toBeCloseTo(-0.01, 4);
    expect(terrain.heightM(...pixel(1, 0))).toBeCloseTo(0, 4);
    expect(terrain.heightM(...pixel(2, 0))).toBeCloseTo(3776.24, 3);
    expect(terrain.heightM(...pixel(10.5, 200))).toBeCloseTo(1010.5, 3);
    expect(terrain.heightM(...pixel(256, 10))).toBeNaN();
  });

  it('interpolates at the corner of four tiles, one of them sea', async () => {
    const terrain = await open({
      '12/3626/1617.png': gsiPng(() => 100),
      '12/3627/1617.txt': gsiText(() => 200),
      'more/12/3626/1618.png': gsiPng(() => 500),
      '12/3627/1618.sea': '',
    });
    expect(terrain.heightM(...pixel(255.5, 255.5))).toBeCloseTo(200, 3);
    expect(terrain.heightM(...pixel(300, 300))).toBe(0);
  });

  /** A PNG whose checksums are right, around any image data. */
  function pngAround(data, interlace = 0) {
    const chunk = (name, body) => {
      const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(name), body, Buffer.alloc(4)]);
      bytes.writeUInt32BE(body.length);
      bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
      return bytes;
    };
    const header = Buffer.from([0, 0, 1, 0, 0, 0, 1, 0, 8, 2, 0, 0, interlace]);
    return Buffer.concat([
      gsiPng(flat).subarray(0, 8),
      chunk('IHDR', header),
      chunk('IDAT', data),
      chunk('IEND', Buffer.alloc(0)),
    ]);
  }

  it.each([
    ['png', /not a PNG/, '<html>A page that a proxy sent instead of the tile</html>'],
    ['png', /corrupt/, gsiPng(rough).subarray(0, 5000)],
    ['png', /rows are missing/, pngAround(deflateSync(Buffer.alloc(100 * 769)))],
    ['png', /unexpected end/, pngAround(deflateSync(Buffer.alloc(256 * 769)).subarray(0, 100))],
    ['png', /interlaced/, pngAround(deflateSync(Buffer.alloc(1 << 24)), 1)],
    ['png', /not 512 × 512/, gsiPng(flat, 512)],
    ['png', /not a height/, gsiPng(() => 0x50a0c8 / 100)],
    ['png', /0 bytes/, ''],
    ['txt', /256 lines/, text.slice(0, 9000)],
    ['txt', /cut short/, text.slice(0, -6)],
    ['txt', /value 2 of line 1 is ""/, text.replace(',e,', ',,')],
    ['txt', /line 1 has 255/, text.replace(',e,', ',')],
    ['txt', /-9999 m/, text.replace(',e,', ',-9999,')],
    ['sea', /cannot have 4 bytes/, 'land'],
  ])('refuses by name: %s %s', (kind, reason, content) =>
    expectRefused(`12/3626/1617.${kind}`, content, pixel(9, 9), reason),
  );

  it('refuses a tile off the map', () => expectRefused('8/3626/1617.txt', text, pixel(9, 9), /no tile 8\/3626\/1617/));
});

describe('SRTM HGT', () => {
  const node = (column, row): [number, number] => [36 - row / 1200, 138 + column / 1200];

  it('keeps voids out of an interpolation, and takes all void as unknown', async () => {
    const terrain = await open({ 'N35E138.hgt': hgt((column, row) => (column === 10 && row === 10 ? 459 : null)) });
    expect(terrain.heightM(...node(10.3, 10.6))).toBeCloseTo(459, 6);
    expect(terrain.heightM(...node(11.5, 10.5))).toBeNaN();
    expect(terrain.rangeWithin(...node(10, 10), 1)).toEqual({ lowestM: 459, highestM: 459 });
  });

  it('gives a height on the corner of four tiles, and on the corner of one', async () => {
    const slope = (east, south) => hgt((column, row) => east * 1200 + column + south * 1200 + row);
    const files = {
      'N36E138.hgt': slope(0, 0),
      'N36E139.hgt': slope(1, 0),
      'N35E138.hgt': slope(0, 1),
      'N35E139.hgt': slope(1, 1),
    };
    const terrain = await open(files);
    expect(terrain.heightM(36, 139)).toBeCloseTo(2400, 6);
    expect(terrain.heightM(...node(1200.25, 0.5))).toBeCloseTo(2400.75, 6);
    for (const [name, content] of Object.entries(files)) {
      expect((await open({ [name]: content })).heightM(36, 139)).toBeCloseTo(2400, 6);
    }
  });

  it('reads one-second tiles, and those south and west', async () => {
    const terrain = await open({ 's01w002.SRTMGL1.hgt': hgt((column, row) => column + row, 3601) });
    expect(terrain.heightM(-0.25, -1.5)).toBeCloseTo(900 + 1800, 6);
    expect(terrain.heightM(0.0001, -1.5)).toBeNaN();
  });

  it.each([
    ['N35E138.hgt', /1000 bytes/, Buffer.alloc(1000)],
    ['fuji.hgt', /south-west corner/, hgt(flat)],
    ['N35E138.hgt', /25600 m/, hgt(flat).swap16()],
  ])('refuses by name: %s %s', (name, reason, content) => expectRefused(name, content, node(9, 9), reason));
});
