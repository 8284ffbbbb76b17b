import { describe, expect, it } from '@jest/globals';
import iconv from 'iconv-lite';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { constants, deflateRawSync } from 'node:zlib';
import { openTerrain } from '../src/terrain/open-terrain.js';
import { survey } from '../src/terrain/survey.js';
import { describeShared, sharedPath } from './support/shared.js';
import { geoTiff, gml, hgt, terrainFolder, zip } from './support/terrain.js';

const open = (files, options?) => openTerrain(terrainFolder(files), options);
const level = (heightM, options?) => geoTiff(() => heightM, options);
const cell = (column, row): [number, number] => [36 - (row + 0.5) * 0.01, 138 + (column + 0.5) * 0.01];
const coarse = (heightM) => level(heightM, { west: 137.9, north: 36.1, step: 0.02 });
const refusal = async (files) => (await survey(terrainFolder(files))).errors.map(({ message }) => message).join('\n');

const LAND = ['地表面,10.5', '表層面,20.00', '内水面,30', 'その他,40.00', '内水底面,-2.5', '地表面,60.'];
const HEIGHTS = [10.5, 20, 30, 40, -2.5, 60];
async function meshIn(files) {
  const terrain = await open(files);
  return HEIGHTS.map((_, i) => Number(terrain.heightM(...cell(i % 3, Math.floor(i / 3))).toFixed(4)) + 0);
}

describe('基盤地図情報 in GML', () => {
  it.each([
    ['UTF-8', gml(LAND)],
    [
      'Shift_JIS, as until 2016',
      iconv.encode(gml(LAND, { encoding: 'Shift_JIS', system: 'fguuid:jgd2000.bl' }), 'cp932'),
    ],
    ['UTF-8 that still declares Shift_JIS', gml(LAND, { encoding: 'Shift_JIS' })],
    ['a Windows editor’s form', `\uFEFF${gml(LAND, { system: 'fguuid:jgd2024.bl' }).replaceAll('\n', '\r\n')}`],
    ['one line with another prefix', gml(LAND).replaceAll('\n', ' ').replaceAll('gml:', 'g:')],
  ])('reads rows from the north-west, in %s', async (_, content) => {
    expect(await meshIn({ 'mesh.xml': content })).toEqual(HEIGHTS);
  });

  it('leaves the cells before startPoint and after the last value unknown', async () => {
    expect(await meshIn({ 'a.xml': gml(LAND.slice(0, 3), { start: '2 0' }) })).toEqual([NaN, NaN, 10.5, 20, 30, NaN]);
    expect(await meshIn({ 'a.xml': gml(LAND.slice(0, 2), { start: '1 1' }) })).toEqual([NaN, NaN, NaN, NaN, 10.5, 20]);
  });

  it('tells sea from gaps, and fills only the gaps from a coarser source', async () => {
    const mesh = gml([
      '海水面,-9999.',
      '海水底面,-30.5',
      'その他,-9999.00',
      'データなし,-9999.',
      '内水面,-9999.',
      '地表面,5',
    ]);
    expect(await meshIn({ 'a.xml': mesh })).toEqual([0, 0, 0, NaN, NaN, 5]);
    expect(await meshIn({ 'a.xml': mesh, 'b.tif': coarse(70) })).toEqual([0, 0, 70, 70, 70, 5]);
  });

  it('prefers the laser survey of a mesh, whatever the order of the files’ hashes', async () => {
    for (const other of [1, 2, 3, 4]) {
      const files = {
        'FG-GML-5338-70-00-DEM5A-20260101.xml': gml(LAND.slice(0, 4)),
        'FG-GML-5338-70-00-DEM5B-20260101.xml': gml(Array(6).fill(`地表面,${other}`)),
      };
      expect(await meshIn(files)).toEqual([10.5, 20, 30, 40, other, other]);
    }
  });

  it('puts 5 m meshes from Kyushu and Hokkaido on one lattice, though their corners are rounded', async () => {
    const mesh = (lower, upper) => gml(['地表面,1'], { lower, upper, high: '224 149' });
    const dir = terrainFolder({
      'a.xml': mesh('31.508333333 130.5', '31.516666667 130.5125'),
      'b.xml': mesh('44.016666667 143.0125', '44.025 143.025'),
    });
    expect((await survey(dir)).sources).toMatchObject([{ files: { 'GSI GML': 2 } }]);
  });

  it.each([
    [/cut short/, gml(LAND).slice(0, -300)],
    [/more than the 5 values/, gml(LAND, { start: '1 0' })],
    [/startPoint 3 0 is outside/, gml(LAND, { start: '3 0' })],
    [/order Linear \+x\+y/, gml(LAND, { order: '+x+y' })],
    [/value 2 is "地表面,1,5"/, gml(['地表面,1', '地表面,1,5'])],
    [/value 1 is "屋根,1"/, gml(['屋根,1'])],
    [/12000 m is not a height/, gml(['地表面,12000'])],
    [/system \(fguuid:tokyo.bl\)/, gml(LAND, { system: 'fguuid:tokyo.bl' })],
    [/not latitude and longitude/, gml(LAND, { lower: '138 35.98', upper: '138.03 36' })],
    [/100000 × 100000 cells/, gml(LAND, { high: '99999 99999' })],
    [/no gml:lowerCorner/, '<GI><dataset><DEM id="1"><jps:extent/></DEM></dataset></GI>'],
    [/holds none/, '<html>Sign in</html>'],
  ])('refuses by name: %s', async (reason, content) => {
    const message = await refusal({ 'FG-GML-5338-70-dem10b-20260101.xml': content });
    expect(message).toMatch(reason);
    expect(message).toContain('dem10b-20260101.xml');
  });
});

describe('archives', () => {
  const mesh = { 'mesh.xml': gml(LAND) };

  it.each([
    ['a zip', zip(mesh)],
    ['a zip that only stores', zip(mesh, { method: 0 })],
    [
      'zips in a zip, with metadata',
      zip({ 'PackDLMap/a.zip': zip({ ...mesh, 'fmdid26-3101.xml': '<MD_Metadata/>' }) }),
    ],
    ['a zip from macOS', zip({ 'a/': '', 'a/mesh.xml': gml(LAND), '__MACOSX/a/._mesh.xml': '<DEM>', 'a/._b.tif': '' })],
  ])('reads %s', async (_, content) => expect(await meshIn({ 'download.ZIP': content })).toEqual(HEIGHTS));

  it('reads zipped HGT under a Shift_JIS name, also when the cache cannot hold it', async () => {
    const name = iconv.encode('標高表\\N35E138.hgt', 'cp932');
    const files = { 'a.zip': zip({ '': hgt((column, row) => column + row) }, { name, flags: 0 }) };
    for (const cacheMb of [1, 256]) expect((await open(files, { cacheMb })).heightM(35.5, 138.25)).toBeCloseTo(900);
  });

  it.each([
    [/a.zip: it is not a zip archive, or is cut short/, zip(mesh).subarray(0, 200)],
    [/a.zip\/mesh.xml: it fails its checksum/, zip(mesh, { checksum: 1 })],
    [/needs a password/, zip(mesh, { flags: 1 })],
    [/method 9/, zip(mesh, { method: 9 })],
    [/nested only 3 deep/, zip({ 'b.zip': zip({ 'c.zip': zip({ 'd.zip': zip(mesh) }) }) })],
  ])('refuses by name: %s', async (reason, content) => expect(await refusal({ 'a.zip': content })).toMatch(reason));

  it('refuses what unpacks past a limit, declared or not, without the memory to unpack it', () => {
    const zeros = deflateRawSync(Buffer.alloc(1 << 20), { finishFlush: constants.Z_FULL_FLUSH });
    const mib = (count) => Buffer.concat([...Array(count).fill(zeros), deflateRawSync('')]);
    const many = Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`${i}.xml`, '']));
    const dir = terrainFolder({
      'one.zip': zip({ 'a.tif': '' }, { packed: mib(1000), size: 1000 << 20 }),
      'many.zip': zip(many, { packed: mib(100), size: 100 << 20 }),
      'lying.zip': zip({ 'N35E138.hgt': '' }, { packed: mib(3000), size: 2 * 1201 ** 2 }),
      'nested.zip': zip({ 'a.zip': zip({ 'a.xml': '' }, { packed: mib(3000), size: 3000 * 2 ** 20 }) }),
    });
    const script = `const { survey } = await import('${new URL('../dist/terrain/survey.js', import.meta.url).href}');
      const { errors } = await survey(process.argv[1]);
      const peakMb = process.resourceUsage().maxRSS / 1024;
      console.log(JSON.stringify({ peakMb, messages: errors.map(({ message }) => message).sort() }));`;
    // Through a shell that forks, since Linux counts the memory of the forking process in a child's peak.
    const command = [
      '-c',
      '"$@"; true',
      'sh',
      process.execPath,
      '--max-old-space-size=64',
      '--input-type=module',
      '-e',
      script,
      dir,
    ];
    const { peakMb, messages } = JSON.parse(execFileSync('sh', command, { encoding: 'utf8' }));
    expect(messages).toEqual([
      expect.stringMatching(/lying.zip.N35E138.hgt: it unpacks past the 2884802 bytes that it declares/),
      expect.stringMatching(/many.zip: it unpacks past the limit of 1024 MiB/),
      expect.stringMatching(/nested.zip.a.zip: it unpacks past the limit of 1024 MiB/),
      expect.stringMatching(/one.zip.a.tif: it unpacks past the limit of 256 MiB/),
    ]);
    expect(peakMb).toBeLessThan(200);
  });
});

describe('projected GeoTIFF', () => {
  const samples = fileURLToPath(new URL('terrain-samples/gdal/', import.meta.url));

  it.each(readdirSync(samples))('places %s, which GDAL wrote, to 5 cm', async (name) => {
    expect((await open({ [name]: readFileSync(samples + name) })).heightM(35.5, 138.6)).toBeCloseTo(540, 1);
  });

  /** 2 km square around a point of the plane, where it is 1,450 m high; it rises 0.1 m a metre east and 1 m a metre south. */
  const slope = (geoKeys, [x, y] = [0, 0]) =>
    geoTiff((column, row) => 405 + 10 * column + 100 * row, {
      west: x - 1000,
      north: y + 1000,
      step: 100,
      geoKeys: { 1024: 1, 2048: undefined, ...geoKeys },
    });

  // 平成14年国土交通省告示第9号
  const ORIGINS =
    `33 129.30, 33 131.00, 36 132.10, 33 133.30, 36 134.20, 36 136.00, 36 137.10, 36 138.30, 36 139.50, 40 140.50,
    44 140.15, 44 142.15, 44 144.15, 26 142.00, 26 127.30, 26 124.00, 26 131.00, 20 136.00, 26 154.00`.split(',');

  it.each(ORIGINS.map((origin, i) => [i + 1, origin.trim()] as const))(
    'has the origin of zone %d at %s',
    async (zone, origin) => {
      const [north, degrees, minutes] = origin.split(/[ .]/).map(Number);
      const named = { 3072: 32767, 1026: `PCS Name = JGD_2024_Japan_Zone_${zone}` };
      for (const keys of [{ 3072: 2442 + zone }, { 3072: 6668 + zone }, named]) {
        expect((await open({ 'a.tif': slope(keys) })).heightM(north, degrees + minutes / 60)).toBeCloseTo(1450, 2);
      }
    },
  );

  it.each([
    [3097, 123],
    [3101, 147],
    [6688, 123],
    [6692, 147],
    [32652, 129],
  ])('has the meridian of EPSG:%d at %d°E', async (code, longitude) => {
    // The meridian's arc to 36°N is 3,985,542.67 m, and UTM scales it by 0.9996.
    const terrain = await open({ 'a.tif': slope({ 3072: code }, [500_000, 3_983_948.45]) });
    expect(terrain.heightM(36, longitude)).toBeCloseTo(1450, 1);
  });

  it('is read from an ESRI string alone, ends where its cells end, and gives its range', async () => {
    const parameters = Object.entries({
      False_Easting: 0,
      False_Northing: 0,
      Central_Meridian: 138.5,
      Scale_Factor: 0.9999,
      Latitude_Of_Origin: 36,
    });
    const text = `ESRI PE String = PROJCS["Invented",GEOGCS["GCS_JGD_2011"],PROJECTION["Transverse_Mercator"],${parameters.map(([name, value]) => `PARAMETER["${name}",${value}],`).join('')}UNIT["Meter",1.0]]`;
    const terrain = await open({ 'a.tif': slope({ 1024: 32767, 3073: text }) });
    // 0.009° is 998.6 m.
    expect([36.009, 36.00902].map((latitude) => Math.round(terrain.heightM(latitude, 138.5)))).toEqual([500, NaN]);
    expect(terrain.rangeWithin(36, 138.5, 0.1)).toEqual({ lowestM: 1395, highestM: 1505 });
    expect(await refusal({ 'a.tif': slope({ 3073: text.replace('"Meter",1.0', '"Foot",0.3048') }) })).toMatch(
      /not in metres/,
    );
  });
});

describe('companion layers', () => {
  it.each([
    ['ASTGTMV003_N35E138_num.tif', level(9, { type: 'Int16' })],
    ['ALPSMLC30_N035E138_STK.tif', level(3, { type: 'Uint8' })],
    ['Copernicus_DSM_10_N35_00_E138_00_HEM.tif', level(1.5, { step: 0.005 })],
    ['relief.tif', level(200, { type: 'Uint8' })],
    ['dem.tif.aux.xml', '<PAMDataset/>'],
  ])('lists %s as ignored, loose or zipped', async (name, content) => {
    const files = { 'dem.tif': level(1500), [name]: content };
    for (const dir of [terrainFolder(files), terrainFolder({ 'a.zip': zip(files) })]) {
      expect((await openTerrain(dir)).heightM(...cell(3, 3))).toBe(1500);
      expect((await survey(dir)).ignored).toEqual([expect.stringContaining(name)]);
    }
  });

  it('names both files when one of an unknown name has the grid of another and other values', async () => {
    await expect(open({ 'a.tif': level(1500), 'b.tif': level(9) })).rejects.toThrow(
      /b.tif: it has the grid of .*a.tif/,
    );
    expect((await open({ 'ground.tif': level(1500), 'canopy.tif': level(1525) })).summary.files).toBe(2);
  });

  it('says why a folder of nothing else has no terrain', async () => {
    await expect(open({ 'fuji_mask.tif': level(9) })).rejects.toThrow(/no elevation file.*fuji_mask.tif.*companion/);
  });
});

describe('no data', () => {
  const clipped = geoTiff((column) => (column < 10 ? 100 : -9999), { noData: -9999 });

  it('takes a coarser source’s height, through any number of sources, and is sea where none has one', async () => {
    const terrain = await open({
      'fine.tif': clipped,
      'middle.tif': level(-1, { step: 0.015, noData: -1 }),
      'coarse.tif': geoTiff(() => 1500, { step: 0.02, rows: 5 }),
    });
    const at = (column, row) => Math.round(terrain.heightM(...cell(column, row)));
    expect([at(5, 3), at(9.5, 3), at(15, 3), at(9.5, 15), at(15, 15)]).toEqual([100, 800, 1500, 50, 0]);
    expect(terrain.rangeWithin(...cell(15, 3), 2)).toEqual({ lowestM: 1500, highestM: 1500 });
    expect(terrain.rangeWithin(...cell(9, 3), 3)).toEqual({ lowestM: 100, highestM: 1500 });
    expect(terrain.rangeWithin(...cell(9, 15), 2)).toEqual({ lowestM: 0, highestM: 100 });
  });

  it.each([
    [-9999, 'Int16'],
    [-32768, 'Int16'],
    [-32767, 'Float32'],
    [32767, 'Int16'],
    [65535, 'Uint16'],
    [-99999, 'Int32'],
    [-3.4028234663852886e38, 'Float32'],
    [3.4028234663852886e38, 'Float32'],
    [-Infinity, 'Float32'],
  ])('is a void, not sea, where %d is not declared in %s', async (mark, type) => {
    const file = geoTiff((column) => (column < 10 ? 100 : mark), { type });
    const alone = await open({ 'a.tif': file });
    expect([9.4, 15].map((column) => Math.round(alone.heightM(...cell(column, 3))))).toEqual([100, NaN]);
    expect((await open({ 'a.tif': file, 'b.tif': coarse(70) })).heightM(...cell(15, 3))).toBe(70);
  });

  it('is not a sea floor, which lies at 0 m whatever a coarser source says, beside a polder that stays', async () => {
    const shore = [100, -4, -60, -1800, -9780];
    const terrain = await open({ 'a.tif': geoTiff((column) => shore[column % 5]), 'b.tif': coarse(70) });
    expect(shore.map((_, column) => terrain.heightM(...cell(column, 3)))).toEqual(
      [100, -4, 0, 0, 0].map((m) => expect.closeTo(m)),
    );
    expect((await open({ 'N35E138.hgt': hgt(() => -3000) })).heightM(35.5, 138.5)).toBe(0);
  });
});

describeShared('the terrain of the shared cases', () => {
  const atHill = ['reference', 'companion-count', 'companion-mask', 'clip-over-coarse', 'sea-floor', 'undeclared-void'];
  it.each([
    ...atHill.map((name) => [name, 35.5, 138.5, 1500] as const),
    ['sea-floor', 35.1, 138.5, 0],
    ['gsi-gml', 35.54, 138.56, 800],
    ['zipped-hgt', 35.5, 138.5, 800],
    ['projected', 35.5, 138.5, 800],
  ])('%s at %d, %d is %d m', async (name, latitude, longitude, heightM) => {
    const dir = sharedPath(`cases/files/terrain/${name}`);
    expect((await survey(dir)).errors).toEqual([]);
    expect((await openTerrain(dir)).heightM(latitude, longitude)).toBeCloseTo(heightM);
  });
});
