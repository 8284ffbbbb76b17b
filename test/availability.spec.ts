import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLE_REQUEST } from '../src/availability/dtos.js';
import { application, eventually, pointersOf, withChanges } from './support/client.js';
import { nearRadar, smallRadar } from './support/radars.js';
import { openOffice, startOffice, TestClock } from './support/service.js';
import { describeShared, sharedJson, sharedPath } from './support/shared.js';
import { geoTiff, terrainFolder } from './support/terrain.js';

const MAPS = '/v1/availability-maps';
const WAIT = { prefer: 'wait=50' };
const request = (set = {}) => withChanges(EXAMPLE_REQUEST, set);

/** About 90,000 cells among 300 stations: minutes of work, which no test waits for. */
const ENDLESS = request({ cellKm: 0.14 });
const crowd = () =>
  Array.from({ length: 300 }, (_, i) => smallRadar({ id: `crowd-${i}`, 'site.longitude': 125 + i / 500 }));

/** Sea in the west, then land, with a 1,500 m ridge across its eastern half at 25.1°N. It ends at 125.6°E. */
const island = (ridgeM = 1500) =>
  geoTiff((column, row) => (column < 15 ? -9999 : row === 30 && column > 30 ? ridgeM : 40 + column), {
    ...{ west: 125, north: 25.4, columns: 60, rows: 100, noData: -9999 },
  });

async function expectCellsToEqualDryRuns(client, { transmitter, antenna, antennaHeightM }, features) {
  for (const { properties } of features) {
    const { latitude, longitude, groundElevationM, channel, swapped } = properties;
    const site = { ...application().site, latitude, longitude, groundElevationM, antennaHeightM };
    const { assignment } = await client.act('/v1/screenings', application({ site, transmitter, antenna }));
    expect({ site, channel, swapped }).toEqual({
      site,
      channel: assignment?.channel ?? null,
      swapped: assignment?.swapped ?? null,
    });
  }
}

describe('an availability map', () => {
  let office;
  const clock = new TestClock('2026-06-01T00:00:00Z');
  beforeAll(async () => {
    office = await startOffice({ TERRAIN_DIR: terrainFolder({ 'island.tif': island() }) }, { clock });
    const behindTheRidge = {
      id: 'south',
      class: 'general_purpose',
      observationRadiusKm: undefined,
      'site.latitude': 24.6,
      'site.longitude': 125.5,
      'site.groundElevationM': 90,
    };
    await office.staff.act('/v1/incumbents', [nearRadar(), nearRadar(behindTheRidge)]);
  });
  afterAll(() => office.stop());

  it('gives each cell what a dry run at its centre gives, on land, sea and unknown terrain', async () => {
    const body = request({ area: { south: 24.5, west: 125, north: 25.2, east: 125.8 }, cellKm: 7, unknownGroundM: 12 });
    const { status, body: map } = await office.staff.post(MAPS, body, WAIT);

    expect(status).toBe(200);
    // 77.8 km by 80.7 km.
    expect(map).toMatchObject({ status: 'done', cells: 132, cellsDone: 132, grid: { rows: 11, columns: 12 } });
    const cells = map.features.map(({ properties }) => properties);
    expect(cells[0]).toMatchObject({ ground: 'sea', groundElevationM: 0 });
    // 125.3°E lies between the samples of 69 m and 70 m.
    expect(cells[4]).toMatchObject({ ground: 'land', longitude: 125.3, groundElevationM: 69.5, channel: null });
    expect(cells[11]).toMatchObject({ ground: 'unknown', groundElevationM: 12 });
    expect(new Set(cells.map(({ channel }) => channel)).size).toBeGreaterThan(2);
    await expectCellsToEqualDryRuns(office.staff, body, map.features);
  });

  it('is GeoJSON whose rings run counter-clockwise, longitude first', async () => {
    const { body } = await office.staff.post(MAPS, request({ cellKm: 1000 }), WAIT);
    const ring = [
      [125.1, 25],
      [125.1, 24.6],
      [125.5, 24.6],
      [125.5, 25],
      [125.1, 25],
    ];
    expect(body).toMatchObject({
      type: 'FeatureCollection',
      features: [{ type: 'Feature', geometry: { type: 'Polygon', coordinates: [ring] } }],
    });
  });

  it("is followed at its Location, is its caller's alone, logs nothing and expires", async () => {
    const events = (await office.staff.all('/v1/events')).length;
    const owner = office.as('applicant', 'owner');
    const started = await owner.post(MAPS, request({ cellKm: 1.5 }));
    const location = started.headers.get('location');
    expect(started).toMatchObject({ status: 202, body: { status: 'running', cellsDone: 0, features: [] } });

    await eventually(async () => expect((await owner.read(location)).features).toHaveLength(30 * 27));
    expect((await office.staff.get(location)).status).toBe(404);
    expect((await office.staff.post(`${location}/cancellation`, {})).status).toBe(404);
    expect((await owner.post(`${location}/cancellation`, {})).status).toBe(409);
    expect(await office.staff.all('/v1/events')).toHaveLength(events);

    clock.set('2026-06-01T00:14:59Z');
    expect((await owner.get(location)).status).toBe(200);
    clock.set('2026-06-01T00:15:00Z');
    expect((await owner.get(location)).status).toBe(404);
  });

  it("keeps a caller's last ten, and a hundred in all", async () => {
    clock.set('2026-06-02T00:00:00Z');
    const make = (subject) => office.as('applicant', subject).post(MAPS, request({ cellKm: 1000 }), WAIT);
    const ids = [];
    for (let i = 0; i < 11; i++) ids.push((await make('keen')).body.id);
    const statusOf = async (id) => (await office.as('applicant', 'keen').get(`${MAPS}/${id}`)).status;
    expect([await statusOf(ids[0]), await statusOf(ids[1])]).toEqual([404, 200]);

    for (let i = 0; i < 90; i++) expect((await make(`caller-${i}`)).status).toBe(200);
    expect(await make('late')).toMatchObject({ status: 429, body: { detail: expect.stringContaining('100 maps') } });
    expect(await statusOf(ids[1])).toBe(200);
    clock.set('2026-06-03T00:00:00Z');
  });

  it.each([
    [{ cellKm: 0.1 }, ['/cellKm']],
    [{ cellKm: 0 }, ['/cellKm']],
    [{ 'area.north': 24.6 }, ['/area/north']],
    [{ 'area.west': 100, antennaHeightM: 0 }, ['/antennaHeightM', '/area/west']],
    [{ area: {} }, ['/area/east', '/area/north', '/area/south', '/area/west']],
    [{ 'antenna.gainBeyond15DegDbi': 50 }, ['/antenna/gainBeyond15DegDbi']],
  ])('refuses %j', async (set, pointers) => {
    const answer = await office.staff.post(MAPS, request(set));
    expect([answer.status, pointersOf(answer)]).toEqual([422, pointers]);
  });

  it('is for applicants and examiners', async () => {
    expect((await office.as('reader').post(MAPS, request())).status).toBe(403);
  });
});

describe('a long availability map', () => {
  async function crowded() {
    const office = await openOffice({ AVAILABILITY_THREADS: '1' });
    await office.staff.act('/v1/incumbents', crowd());
    return office;
  }

  it('shows progress, leaves other requests answering, and stops when cancelled', async () => {
    const { staff } = await crowded();
    const path = `${MAPS}/${(await staff.act(MAPS, ENDLESS)).id}`;
    await eventually(async () => expect((await staff.read(path)).cellsDone).toBeGreaterThan(0));
    expect((await staff.submit()).screening.candidates).toHaveLength(38);

    const cancelled = await staff.act(`${path}/cancellation`, {});
    expect(cancelled).toMatchObject({ status: 'cancelled', features: [] });
    expect(cancelled.cellsDone).toBeLessThan(cancelled.cells);
    // The one thread is free for the next map.
    expect((await staff.post(MAPS, request(), WAIT)).body.status).toBe('done');
    expect(await staff.act(`${path}/cancellation`, {})).toEqual(cancelled);
  });

  it('is refused beyond two for a caller and eight in all', async () => {
    const office = await crowded();
    const start = async (subject) => (await office.as('applicant', subject).post(MAPS, ENDLESS)).status;
    const statuses = [];
    for (const subject of 'aaabbccdde') statuses.push(await start(subject));
    expect(statuses).toEqual([202, 202, 429, 202, 202, 202, 202, 202, 202, 429]);
  });

  it('answers 202 when the wait runs out', async () => {
    const { staff } = await crowded();
    expect(await staff.post(MAPS, ENDLESS, { prefer: 'wait=1' })).toMatchObject({
      status: 202,
      body: { status: 'running' },
    });
  });

  it('does not hold up a shutdown', async () => {
    const { staff, service } = await crowded();
    // Of three, one is refused, which shows that the other two are waiting.
    const three = [1, 2, 3].map(() => staff.post(MAPS, ENDLESS, WAIT));
    expect((await Promise.race(three)).status).toBe(429);
    await service.stop();
    expect((await Promise.all(three)).filter(({ body }) => body.status === 'cancelled')).toHaveLength(2);
  });
});

it('fails, and does not answer from other terrain than screenings use', async () => {
  const dir = terrainFolder({ 'island.tif': island() });
  const { staff } = await openOffice({ TERRAIN_DIR: dir });
  writeFileSync(join(dir, 'island.tif'), island(900));
  expect((await staff.post(MAPS, request(), WAIT)).body).toMatchObject({ status: 'failed', features: [] });
});

describeShared('an availability map of the real radars', () => {
  it('equals dry runs from Kofu to Tokyo', async () => {
    const { staff } = await openOffice({ TERRAIN_DIR: sharedPath('data/terrain/japan-1km') });
    await staff.act('/v1/incumbents', sharedJson('data/stations/xrain.json'));
    const body = request({ area: { south: 35.2, west: 138.3, north: 36.1, east: 140.1 }, cellKm: 14 });
    const { features } = (await staff.post(MAPS, body, WAIT)).body;
    expect(features.map(({ properties }) => properties.channel)).toEqual(expect.arrayContaining([19, null]));
    await expectCellsToEqualDryRuns(staff, body, features);
  });
});
