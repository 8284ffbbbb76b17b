import { afterEach, describe, expect, it, jest } from '@jest/globals';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { terrainCommand } from '../src/cli/terrain.js';
import { TileServer } from '../src/terrain/fetch/tile-server.js';
import { openTerrain } from '../src/terrain/open-terrain.js';
import { geoTiff, gsiPng, gsiPoint, gsiText, terrainFolder } from './support/terrain.js';

const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
  delete process.env.TERRAIN_DIR;
});

async function run(...args) {
  const result = { code: 0, out: '', err: '' };
  const spies = [
    jest.spyOn(console, 'log').mockImplementation((line) => (result.out += `${line}\n`)),
    jest.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((result.err += text))),
  ];
  const command = terrainCommand();
  command.commands.forEach((each) => each.exitOverride());
  await command.parseAsync(args, { from: 'user' }).catch((error) => (result.code = error.exitCode));
  spies.forEach((spy) => spy.mockRestore());
  return result;
}

/** `answer(tile, response)` returns a body or a status, or nothing if it deals with the response itself. */
async function serve(answer, kind = 'png') {
  const requests = [];
  const server = createServer((request, response) => {
    const tile = request.url.slice(1, -4);
    requests.push({ tile, atMs: performance.now(), agent: request.headers['user-agent'] });
    const reply = answer(tile, response);
    if (typeof reply === 'number') response.writeHead(reply).end();
    else if (reply) response.end(reply);
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${(server.address() as any).port}/{z}/{x}/{y}.${kind}`, requests };
}

describe('terrain info', () => {
  it('shows coverage, credits, the digest and a height, for TERRAIN_DIR', async () => {
    const dir = terrainFolder({ 'a.tif': geoTiff(() => 123), '12/3626/1617.png': gsiPng(() => 5), 'notes.md': '' });
    process.env.TERRAIN_DIR = dir;
    const { code, out } = await run('info', '--at', '35.9，138.1');
    expect(code).toBe(0);
    expect(out).toMatch(
      /31 m: 1 GSI PNG.*\n.*1001 m: 1 GeoTIFF; 401 km² within latitude 35.800 to 36.000, longitude 138.000 to 138.200/,
    );
    for (const text of ['国土地理院', 'notes.md', (await openTerrain(dir)).summary.digest, '123.00 m'])
      expect(out).toContain(text);
    expect((await run('info', '--at', '30,130')).out).toContain('30, 130: unknown');
  });

  it('names every unusable file, even one whose fault is in its last sample', async () => {
    const dir = terrainFolder({
      'good.tif': geoTiff(() => 1),
      'last.tif': geoTiff((column, row) => (column + row === 38 ? 12000 : 1)),
      'N35E138.hgt': 'short',
      '12/3626/1617.png': 'broken',
    });
    const { code, out, err } = await run('info', '--dir', dir);
    expect(code).toBe(1);
    for (const name of ['last.tif', 'N35E138.hgt', '1617.png']) expect(err).toContain(name);
    expect(out).toContain('1 GeoTIFF');
    expect(out).not.toContain('Digest');
  });

  it('fails without a folder', async () => {
    expect(await run('info')).toMatchObject({ code: 1, err: expect.stringContaining('TERRAIN_DIR') });
    expect(await run('info', '--dir', terrainFolder())).toMatchObject({
      code: 1,
      err: expect.stringContaining('no elevation file'),
    });
  });
});

describe('terrain pack', () => {
  it('shows its progress, and writes a folder of which terrain info says the same', async () => {
    const dir = terrainFolder({ 'a.tif': geoTiff(() => 123), '12/3626/1617.png': gsiPng(() => 5) });
    const out = join(terrainFolder(), 'new');
    expect(await run('pack', '--dir', dir, '--out', out)).toMatchObject({
      code: 0,
      err: expect.stringContaining('2/2 pages'),
    });
    const info = (folder) => run('info', '--dir', folder, '--at', '35.9,138.1');
    expect(await info(out)).toEqual(await info(dir));
  });

  it('writes nothing for a faulty source, or where the pack could not be used', async () => {
    const [dir, out] = [terrainFolder({ 'a.tif': geoTiff(() => 1), '12/3626/1617.png': 'broken' }), terrainFolder()];
    const refusal = async (to) => (await run('pack', '--dir', dir, '--out', to)).err;
    expect(await refusal(out)).toContain('1617.png');
    expect(readdirSync(out)).toEqual([]);
    expect(await refusal(join(dir, 'packed'))).toContain('outside its source');
    expect(await refusal(terrainFolder({ 'b.tif': geoTiff(() => 2) }))).toContain('a folder of its own');
  });
});

describe('terrain fetch', () => {
  // Four tiles of zoom 10 meet at 36.03°N 139.92°E.
  const AREA = ['--bbox', '139.9,36,140,36.1'];
  const [NW, NE, SW, SE] = ['10/909/401', '10/910/401', '10/909/402', '10/910/402'];
  const FUJI = '10/906/404';
  const land = gsiPng(() => 42);
  const fetchInto = (dir, { url }, ...args) =>
    run('fetch', '--dir', dir, '--url', url, '--zoom', '10', '--delay-ms', '0', '--retries', '0', ...args);
  const filesIn = (dir) =>
    readdirSync(dir, { recursive: true })
      .filter((name: string) => name.includes('.'))
      .sort();
  const heightsIn = async (dir) => {
    const terrain = await openTerrain(dir);
    return [NW, NE, SW, SE].map((tile) =>
      terrain.heightM(...gsiPoint(10, +tile.split('/')[1], +tile.split('/')[2], 99, 99)),
    );
  };

  it('records a 404 as sea, leaves other failures unknown, and resumes', async () => {
    const dir = terrainFolder();
    const failing = await serve((tile) => ({ [NW]: 404, [NE]: land, [SW]: 500, [SE]: '<html>Sign in</html>' })[tile]);
    const first = await fetchInto(dir, failing, ...AREA);
    expect(first.code).toBe(1);
    for (const text of ['4/4 tiles', 'still unknown: 2', `${SW}.png: HTTP 500`, `${SE}.png: it is not a PNG`])
      expect(first.err).toContain(text);
    expect(filesIn(dir)).toEqual([`gsi/${NW}.sea`, `gsi/${NE}.png`]);
    expect(await heightsIn(dir)).toEqual([0, 42, NaN, NaN]);

    const healthy = await serve(() => land);
    expect(await fetchInto(dir, healthy, ...AREA)).toMatchObject({
      code: 0,
      out: expect.stringContaining('2 downloaded, 0 sea, 2 already'),
    });
    expect(healthy.requests.map(({ tile }) => tile).sort()).toEqual([SW, SE]);
    expect(healthy.requests[0].agent).toContain('xband-licensing');

    writeFileSync(join(dir, `gsi/${NE}.png`), land.subarray(0, 99));
    expect((await fetchInto(dir, healthy, ...AREA)).out).toContain('1 downloaded');
    expect(await heightsIn(dir)).toEqual([0, 42, 42, 42]);
  });

  it.each([
    ['dem5a_png', 'dem_png'],
    ['dem_png', 'dem5a_png'],
  ])('keeps %s and %s apart, and fills the gaps of the finer survey from the other', async (...sets) => {
    const dir = terrainFolder();
    const patchy = gsiPng((column) => (column < 150 ? 7 : null));
    const server = await serve((tile) => (tile.includes('dem_png') ? land : tile.endsWith(NW) ? patchy : 404));
    for (const set of sets) {
      const url = server.url.replace('{z}', `xyz/${set}/{z}`);
      expect((await fetchInto(dir, { url }, ...AREA)).out).toMatch(new RegExp(`gsi/${set}: .* 0 already`));
    }
    expect(await heightsIn(dir)).toEqual([7, 42, 42, 42]);
    expect((await openTerrain(dir)).heightM(...gsiPoint(10, 909, 401, 200, 99))).toBe(42);
  });

  it('takes a centre and a radius, and text tiles', async () => {
    const [dir, text] = [terrainFolder(), gsiText(() => 7)];
    expect(
      (await fetchInto(dir, await serve(() => text, 'txt'), '--centre', '36.03,139.92', '--radius-km', '5')).code,
    ).toBe(0);
    expect(filesIn(dir)).toHaveLength(4);
    expect(await heightsIn(dir)).toEqual([7, 7, 7, 7]);
  });

  it('records no sea when the server has no tile at all', async () => {
    const dir = terrainFolder();
    expect(await fetchInto(dir, await serve(() => 404), ...AREA)).toMatchObject({
      code: 1,
      err: expect.stringContaining('Check the URL and the zoom'),
    });
    expect(filesIn(dir)).toEqual([]);
  });

  it('does not trust a wrong URL because an earlier run left tiles', async () => {
    const dir = terrainFolder({ [`gsi/${NE}.png`]: land });
    expect((await fetchInto(dir, await serve(() => 404), ...AREA)).code).toBe(1);
    expect(await heightsIn(dir)).toEqual([NaN, 42, NaN, NaN]);
    expect((await fetchInto(dir, await serve((tile) => (tile === NE ? land : 404)), ...AREA)).code).toBe(0);
    expect(await heightsIn(dir)).toEqual([0, 42, 0, 0]);
  });

  it('records an area of open sea once the server has shown that it has land', async () => {
    const dir = terrainFolder();
    expect((await fetchInto(dir, await serve((tile) => (tile === FUJI ? land : 404)), ...AREA)).code).toBe(0);
    expect(await heightsIn(dir)).toEqual([0, 0, 0, 0]);
  });

  it('gives up on a server that refuses everything', async () => {
    const server = await serve(() => 403);
    const { code, err } = await fetchInto(
      terrainFolder(),
      server,
      '--bbox',
      '138,34,141,37',
      '--retries',
      '3',
      '--concurrency',
      '1',
    );
    expect([code, server.requests.length]).toEqual([1, 10]);
    expect(err).toContain('Stopped after 10 failures in a row');
  });

  it('keeps to its pace and its concurrency', async () => {
    let [open, most] = [0, 0];
    const server = await serve((_, response) => {
      most = Math.max(most, ++open);
      setTimeout(() => (open--, response.end(land)), 30);
    });
    await fetchInto(terrainFolder(), server, ...AREA, '--concurrency', '2');
    expect(most).toBeLessThanOrEqual(2);
    const startMs = performance.now();
    await fetchInto(terrainFolder(), server, ...AREA, '--concurrency', '4', '--delay-ms', '150');
    expect(server.requests[7].atMs - startMs).toBeGreaterThanOrEqual(450);
  });

  it.each([
    [[], /Give the area/],
    [['--centre', '36,139'], /Give the area/],
    [['--centre', '139,36', '--radius-km', '5'], /latitude, then the longitude/],
    [['--bbox', '35,138,36,139'], /is not an area/],
    [['--bbox', '138,35,,36'], /four numbers/],
    [[...AREA, '--centre', '36,139'], /cannot be used with/],
    [[...AREA, '--zoom', '1.5'], /whole number/],
    [[...AREA, '--max-tiles', '3'], /4 tiles at zoom 10, over the limit of 3/],
    [[...AREA, '--url', 'tiles/{z}/{x}.png'], /must be http/],
  ])('refuses %j before any request', async (args, message) => {
    const server = await serve(() => land);
    expect(await fetchInto(terrainFolder(), server, ...args)).toMatchObject({
      code: 1,
      err: expect.stringMatching(message),
    });
    expect(server.requests).toEqual([]);
  });

  describe('retries', () => {
    const get = ({ url }, options = {}) =>
      new TileServer({ url, delayMs: 0, retries: 3, backoffMs: 1, ...options }).get({ z: 10, x: 909, y: 401 });

    it('a server error, a dropped connection and a cut tile', async () => {
      const replies = [() => 503, (response) => void response.destroy(), () => land.subarray(0, 99), () => land];
      expect(await get(await serve((_, response) => replies.shift()(response)))).toEqual(land);
    });

    it.each([() => '1', () => new Date(Date.now() + 2100).toUTCString()])(
      'no sooner than Retry-After, form %#',
      async (header) => {
        const server = await serve((_, response) =>
          server.requests.length > 1 ? land : (response.setHeader('retry-after', header()), 429),
        );
        expect(await get(server)).toEqual(land);
        expect(server.requests[1].atMs - server.requests[0].atMs).toBeGreaterThanOrEqual(1000);
      },
    );

    it('not when Retry-After is an hour', async () => {
      const server = await serve((_, response) => (response.setHeader('retry-after', '3600'), 503));
      await expect(get(server)).rejects.toThrow(/asks for a pause/);
      expect(server.requests).toHaveLength(1);
    });

    it('and then fails on silence or an oversized answer', async () => {
      await expect(get(await serve(() => undefined), { timeoutMs: 20 })).rejects.toThrow(/timeout/);
      await expect(get(await serve(() => Buffer.alloc(5 << 20)))).rejects.toThrow(/too large/);
    });
  });
});
