import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { launchBrowser, openPage } from '../support/browser.js';
import { eventually } from '../support/client.js';
import { nearRadar, smallRadar } from '../support/radars.js';
import { openOffice } from '../support/service.js';
import { geoTiff, terrainFolder } from '../support/terrain.js';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

/** The map, centred on the example application's site unless `view` says otherwise. */
async function openMap(office, view = '9/24.79/125.3') {
  const { url } = office.service;
  const watched = await openPage(browser, url, { locale: 'en-GB' });
  await watched.page.context().addCookies([{ name: 'xband_session', value: await office.token(['examiner']), url }]);
  await watched.page.goto(`${url}/map#${view}`);
  await watched.page.getByText(/Showing .* stations/).waitFor();
  return watched;
}

const withPlain = () => ({
  TERRAIN_DIR: terrainFolder({ 'plain.tif': geoTiff(() => 45, { west: 125, north: 25.5, columns: 60, rows: 100 }) }),
});

async function opened(page, link) {
  const [popup] = await Promise.all([page.context().waitForEvent('page'), link.click()]);
  return popup;
}

it('screens the spot that is clicked, and again with a remedy applied', async () => {
  const office = await openOffice(withPlain());
  await office.staff.act('/v1/incumbents', nearRadar());
  const { page, problems } = await openMap(office);

  await page.locator('#map').click();
  await page.getByText('No channel is usable').waitFor();
  expect(Number(await page.getByLabel('Latitude').inputValue())).toBeCloseTo(24.79, 1);
  expect(await page.getByLabel('Ground (m)').inputValue()).toBe('45');
  expect(await page.locator('#result').innerText()).toMatch(/Coordination with 架空山.*A power of at most/s);
  expect(await page.locator('.leaflet-overlay-pane path').count()).toBe(1);

  // The link is 4.3 dB over from CH17 down. Full-width digits, as a Japanese keyboard gives them.
  await page.getByText('Equipment (an invented').click();
  await page.getByLabel('Gain from 15°').fill('－５');
  await page.getByRole('button', { name: 'Screen' }).click();
  await page.getByText('CH17 can be assigned').waitFor();
  const report = await opened(page, page.getByRole('link', { name: 'Open the full report' }));
  await report.getByText('CH17 can be assigned').waitFor();
  await report.getByRole('link', { name: '日本語' }).click();
  await report.getByText('CH17 を割り当てることができる').waitFor();
  expect(await office.staff.all('/v1/applications')).toEqual([]);
  expect(problems).toEqual([]);
});

it('says when it assumes the ground, and names a bad field', async () => {
  const { page } = await openMap(await openOffice());
  await page.locator('#map').click();
  await page.getByText('CH19 can be assigned').waitFor();
  await page.getByText('the ground is taken as 0 m').waitFor();

  await page.getByLabel('Antenna height').fill('0');
  await page.keyboard.press('Enter');
  await page.getByText(/Antenna height \(m\): must be/).waitFor();
  expect(await page.getByLabel('Antenna height').getAttribute('aria-invalid')).toBe('true');
  expect(await page.locator('#result').innerText()).toBe('');
});

it('filters the register, and leads from a station and from the list to their documents', async () => {
  const office = await openOffice();
  await office.staff.act('/v1/incumbents', smallRadar());
  await office.staff.license();
  const { page, problems } = await openMap(office);

  await page.getByText('Showing 2 of 2 stations').waitFor();
  await page.getByLabel('High-performance').uncheck();
  await page.getByText('Showing 1 of 2 stations').waitFor();
  await page.getByLabel('Channel').selectOption('19');
  await page.getByText('Showing 0 of 2 stations').waitFor();
  await page.getByLabel('Channel').selectOption('17');

  await page.locator('#map').click();
  const record = await opened(page, page.locator('.leaflet-popup').getByRole('link', { name: 'Licence record' }));
  await record.getByText('Licence number').waitFor();
  const report = await opened(page, page.locator('#applications').getByRole('link', { name: 'Screening report' }));
  await report.getByText('CH17 can be assigned').waitFor();
  await page.getByLabel('State').selectOption('refused');
  await page.getByText('There is none.').waitFor();

  await page.getByRole('link', { name: '日本語' }).click();
  await page.getByText('2 局のうち 2 局を表示').waitFor();
  expect(page.url()).toContain('#9/24.7');
  expect(problems).toEqual([]);
});

/** The colour of the availability layer at the middle of the map. */
const colourAtMiddle = (page) =>
  page.evaluate(() => {
    const map = document.querySelector('#map').getBoundingClientRect();
    const [x, y] = [map.x + map.width / 2, map.y + map.height / 2];
    for (const tile of document.querySelectorAll<HTMLCanvasElement>('.cells canvas')) {
      const { left, top, right, bottom } = tile.getBoundingClientRect();
      if (x >= left && x < right && y >= top && y < bottom)
        return [...tile.getContext('2d').getImageData(x - left, y - top, 1, 1).data];
    }
  });

it('draws the availability layer and offers it as GeoJSON', async () => {
  const office = await openOffice(withPlain());
  await office.staff.act('/v1/incumbents', nearRadar());
  const { page, problems } = await openMap(office);
  await page.getByLabel('Cell size').fill('10');
  await page.getByRole('button', { name: 'Compute' }).click();
  await page.getByText(/cells have a channel.*terrain is unknown/).waitFor();

  // Every channel is blocked at the example's site, and the legend has that as #e58a7f.
  await eventually(async () =>
    expect((await colourAtMiddle(page)).slice(0, 3)).toEqual(
      [229, 138, 127].map((value) => expect.closeTo(value, -0.5)),
    ),
  );
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'GeoJSON' }).click(),
  ]);
  const { features, cells } = JSON.parse(readFileSync(await download.path(), 'utf8'));
  expect(features).toHaveLength(cells);

  await page.getByRole('button', { name: 'Clear' }).click();
  expect(await page.locator('.cells').count()).toBe(0);
  expect(problems).toEqual([]);
});

it('gets the layer in one request when another instance answers its polls', async () => {
  const { page } = await openMap(await openOffice());
  await page.route('**/v1/availability-maps/*', (route) =>
    route.fulfill({ status: 404, json: { detail: 'Not here' } }),
  );
  await page.getByLabel('Cell size').fill('20');
  await page.getByRole('button', { name: 'Compute' }).click();
  await page.getByText('cells have a channel').waitFor();
});

it('holds 10,000 stations, and cancels a map among them', async () => {
  const office = await openOffice({ AVAILABILITY_THREADS: '1' });
  const station = (i) =>
    smallRadar({
      id: `invented-${i}`,
      class: 'general_purpose',
      observationRadiusKm: undefined,
      site: {
        name: `架空${i}`,
        latitude: 31 + Math.floor(i / 100) / 10,
        longitude: 131 + (i % 100) / 10,
        groundElevationM: 10,
        antennaHeightM: 20,
      },
    });
  await office.staff.act(
    '/v1/incumbents',
    Array.from({ length: 10_000 }, (_, i) => station(i)),
  );
  const { page, problems } = await openMap(office, '5/36/136');
  await page.getByText('Showing 10,000 of 10,000 stations').waitFor();
  expect(await page.locator('#map *').count()).toBeLessThan(300);

  await page.getByLabel('Cell size').fill('10');
  const [started] = await Promise.all([
    page.waitForResponse('**/v1/availability-maps'),
    page.getByRole('button', { name: 'Compute' }).click(),
  ]);
  await page.waitForFunction(() => document.querySelector('progress').value > 0);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByText('Cancelled.').waitFor();
  expect((await office.as('examiner').read(started.headers().location)).status).toBe('cancelled');

  await page.goto(`${office.service.url}/map#11/36/136`);
  await page.getByText('架空5050').waitFor();
  await page.locator('#map').click();
  await page.getByText('invented-5050').waitFor();
  expect(problems).toEqual([]);
}, 120_000);
