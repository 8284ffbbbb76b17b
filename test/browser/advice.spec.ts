import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { launchBrowser, openPage } from '../support/browser.js';
import { nearRadar } from '../support/radars.js';
import { openOffice } from '../support/service.js';
import { geoTiff, terrainFolder } from '../support/terrain.js';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

it.each(['ja', 'en'])("fits a phone in the map's site check, in %s", async (lang) => {
  const plain = geoTiff(() => 45, { west: 125, north: 25.5, columns: 60, rows: 100 });
  const office = await openOffice({ TERRAIN_DIR: terrainFolder({ 'plain.tif': plain }) });
  const radars = Array.from({ length: 7 }, (_, i) =>
    nearRadar({ id: `radar-${i}`, 'site.name': 'Unbroken'.repeat(12) + i, 'antenna.gainDbi': 42 - i }),
  );
  await office.staff.act('/v1/incumbents', radars);
  const { page, problems } = await openPage(browser, office.service.url, {
    viewport: { width: 375, height: 800 },
    extraHTTPHeaders: { authorization: `Bearer ${await office.token(['applicant'])}` },
  });
  await page.goto(`${office.service.url}/map?lang=${lang}#12/24.79/125.3`);
  await page.locator('#map').click();

  const advice = page.locator('.advice');
  await advice.getByRole('img', { name: /−120 dBm/ }).waitFor();
  const strokes = await advice
    .locator('polyline')
    .evaluateAll((all) => all.map((line) => line.ownerDocument.defaultView.getComputedStyle(line).stroke));
  expect(new Set(strokes).size).toBe(5);
  const overflowing = await page
    .locator('.advice, .advice :is(td, th, li)')
    .evaluateAll((all) => all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.textContent));
  expect(overflowing).toEqual([]);
  expect((await advice.boundingBox()).width).toBeLessThanOrEqual(375);
  expect(problems).toEqual([]);
});
