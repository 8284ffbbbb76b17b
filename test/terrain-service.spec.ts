import { describe, expect, it } from '@jest/globals';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { writePack } from '../src/terrain/pack/write-pack.js';
import { application } from './support/client.js';
import { runCli, spawnService } from './support/process.js';
import { nearRadar } from './support/radars.js';
import { openOffice } from './support/service.js';
import { geoTiff, hgt, terrainFolder, zip } from './support/terrain.js';

/** 1° square around the example application at 24.79°N and `nearRadar` at 25.29°N, by latitude. */
const land = (heightAt, cells = 100, options = {}) =>
  geoTiff((_, row) => heightAt(25.5 - (row + 0.5) / cells), {
    west: 125,
    north: 25.5,
    step: 1 / cells,
    columns: cells,
    rows: cells,
    ...options,
  });
const withRidge = (latitude) => (Math.abs(latitude - 25.05) < 0.03 ? 3000 : 45);
const dryRun = (staff) => staff.act('/v1/screenings', application());
const usable = ({ candidates }) => candidates.filter((candidate) => candidate.usable).length;
const rescreen = async (env, ...args) => (await runCli(['verify', '--rescreen', ...args], env)).stdout;
const PROFILE = 'aria-label="Terrain profile"';

async function officeOn(TERRAIN_DIR, radar = nearRadar()) {
  const office = await openOffice({ TERRAIN_DIR });
  await office.staff.act('/v1/incumbents', radar);
  return office;
}

it('starts on an empty TERRAIN_DIR, and warns', async () => {
  const service = await spawnService({ DATA_DIR: terrainFolder(), TERRAIN_DIR: terrainFolder({ 'lost+found/x': '' }) });
  await service.kill();
  expect(service.output()).toMatch(/"level":"warn".*TERRAIN_DIR IS EMPTY/);
});

it('screens across voids that the file does not declare', async () => {
  const { staff } = await officeOn(
    terrainFolder({ 'a.tif': land((latitude) => (withRidge(latitude) > 45 ? -9999 : 45)) }),
  );
  expect((await dryRun(staff)).links[0]).toMatchObject({ terrain: 'partial', shieldingLossDb: 0 });
});

it('does not let an incumbent that is declared under its hill free a channel', async () => {
  const dir = terrainFolder({ 'hill.tif': land((latitude) => (Math.abs(latitude - 25.29) < 0.01 ? 1500 : 45)) });
  const linksAt = async (groundM) => {
    const { staff } = await officeOn(dir, nearRadar({ 'site.groundElevationM': groundM }));
    const screening = await dryRun(staff);
    expect(usable(screening)).toBe(0);
    return screening.links;
  };
  const onTop = await linksAt(1500);
  expect(await linksAt(0)).toMatchObject(
    onTop.map(({ marginDb }) => ({ marginDb: expect.closeTo(marginDb, 1), groundInDoubt: true })),
  );
  expect((await linksAt(1495))[0].groundInDoubt).toBeUndefined();
});

describe('a fault in the terrain', () => {
  // The fine file has no ridge, so falling back on the coarse one would free every channel.
  const fine = land(() => 45, 200, { compression: 'deflate' });
  const corrupt = Buffer.from(fine);
  corrupt[30] ^= 0xff;

  it.each([
    ['that was there at the start', corrupt, () => {}],
    ['that a change makes later', fine, (path) => writeFileSync(path, corrupt)],
    ['that a removal makes later', fine, (path) => rmSync(path)],
  ])('%s gives no error, wins no channel, and is recorded so that it recomputes', async (_, content, damage) => {
    const dir = terrainFolder({ 'fine.tif': content, 'coarse.tif': land(withRidge) });
    const { staff, dataDir } = await openOffice({ TERRAIN_DIR: dir });
    damage(join(dir, 'fine.tif'));
    await staff.act('/v1/incumbents', nearRadar());

    const { id, screening } = await staff.submit();
    expect([usable(screening), screening.links[0].terrain, screening.terrain.unreadable.length]).toEqual([
      0,
      'none',
      1,
    ]);
    expect(await staff.read(`/v1/applications/${id}/report?lang=en`)).toContain('could not be read');
    expect(await staff.read('/map/ground?latitude=25&longitude=125.3')).toEqual({ groundElevationM: null });

    writeFileSync(join(dir, 'fine.tif'), content);
    expect(await rescreen({ DATA_DIR: dataDir, TERRAIN_DIR: dir })).toContain(
      '1 the same, 0 only reworded, 0 different, 0 not',
    );
    expect((await dryRun(staff)).links[0].terrain).toBe(content === fine ? 'full' : 'none');
  });
});

describe('screenings that release 9b91878 stored', () => {
  const sample = (name) => fileURLToPath(new URL(`terrain-samples/first-edition/${name}`, import.meta.url));
  const stored = () => terrainFolder({ 'events.db': brotliDecompressSync(readFileSync(sample('events.db.br'))) });
  // That release read the counts as heights, and ignored archives, sound or not.
  const downloads = (more = {}) =>
    terrainFolder({
      'a_dem.tif': readFileSync(sample('downloads/a_dem.tif')),
      'a_num.tif': readFileSync(sample('downloads/a_num.tif')),
      'N25E125.hgt.zip': zip({ 'N25E125.hgt': hgt(() => 2000) }),
      ...more,
    });

  it('recompute equal on their folders, and on a pack of the same files', async () => {
    const packed = terrainFolder();
    await writePack(sample('clipped'), packed);
    for (const TERRAIN_DIR of [sample('clipped'), packed]) {
      const output = await rescreen({ DATA_DIR: stored(), TERRAIN_DIR }, '--terrain', downloads({ 'cut.zip': 'PK' }));
      expect(output).toMatch(/[012] the same, [012] only reworded, 0 different, 0 not recomputed/);
    }
  });

  it.each([
    ['clipped', 0, () => sample('clipped')],
    ['downloads', 1, downloads],
  ])('still draw on %s, where a new screening differs', async (_, place, folder) => {
    const { staff } = await openOffice({ DATA_DIR: stored(), TERRAIN_DIR: folder() });
    const all = await Promise.all((await staff.all('/v1/applications')).map(({ id }) => staff.screened(id)));
    const old = all.sort((a, b) => a.screening.screenedAt.localeCompare(b.screening.screenedAt));
    const page = (i) => staff.read(`/v1/applications/${old[i].id}/report?lang=en`);
    expect(await page(place)).toContain(PROFILE);
    expect(await page(1 - place)).not.toContain(PROFILE);

    const shielding = ({ links }) => links.find(({ stationId }) => stationId === 'invented-near')?.shieldingLossDb;
    const now = await staff.act('/v1/screenings', application({ 'site.longitude': 125.3 + 0.05 * place }));
    expect(shielding(now)).not.toBe(shielding(old[place].screening));
  });
});
