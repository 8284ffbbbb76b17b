import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { launchBrowser, openPage } from '../support/browser.js';
import { application, neighbour } from '../support/client.js';
import { nearRadar } from '../support/radars.js';
import { openOffice } from '../support/service.js';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

async function signedIn(office, path, roles = ['examiner']) {
  const watched = await openPage(browser, office.service.url, { locale: 'en-GB' });
  await watched.page.goto(office.service.url + path);
  await watched.page.getByLabel('Access token').fill(await office.token(roles));
  await watched.page.keyboard.press('Enter');
  await watched.page.waitForURL((url) => url.pathname !== '/sign-in');
  return watched;
}

it('leads from a link through the sign-in to the report, and out again', async () => {
  const office = await openOffice();
  const report = `${office.service.url}/v1/applications/${(await office.staff.submit()).id}/report`;
  const { page, problems } = await openPage(browser, report, { locale: 'ja' });
  await page.goto(report);
  await page.getByLabel('アクセストークン').fill('wrong');
  await page.getByRole('button', { name: 'サインイン', exact: true }).click();
  await page.getByText('サインインできませんでした').waitFor();
  expect(problems.splice(0)).toEqual([expect.stringContaining('401')]);

  await page.getByLabel('アクセストークン').fill(` Bearer ${await office.token(['examiner'])} `);
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: '審査結果書' }).waitFor();
  expect(await page.evaluate('document.cookie')).toBe('');
  await page.getByRole('link', { name: 'English' }).click();
  await page.getByText('CH19 can be assigned').waitFor();

  await page.getByRole('link', { name: 'Map' }).click();
  await page.getByText('Showing 0 of 0 stations').waitFor();
  await page.waitForLoadState('networkidle');
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.waitForURL(/\/sign-in/);
  await page.goto(report);
  expect(page.url()).toContain('/sign-in');
  expect(problems).toEqual([]);
});

it("explains in a page that a file is not the reader's", async () => {
  const office = await openOffice();
  const { page } = await signedIn(office, `/v1/applications/${(await office.staff.submit()).id}/report`, ['applicant']);
  await page.getByText('it is not yours to read').waitFor();
});

it('prints the report on A4 with nothing cut off or overlapping', async () => {
  const office = await openOffice();
  const long = 'Averyveryverylongunbrokenname'.repeat(6);
  const radars = Array.from({ length: 10 }, (_, i) =>
    nearRadar({ id: `radar-${i}`, 'site.name': long + i, 'site.longitude': 125.3 + i / 1000 }),
  );
  await office.staff.act('/v1/incumbents', radars);
  const { id } = await office.staff.submit(application({ 'applicant.name': long }));
  const { page, problems } = await signedIn(office, `/v1/applications/${id}/report`);

  for (const lang of ['ja', 'en']) {
    await page.goto(`${office.service.url}/v1/applications/${id}/report?lang=${lang}`);
    // 210 mm less two margins of 15 mm.
    await page.setViewportSize({ width: 680, height: 1000 });
    await page.emulateMedia({ media: 'print' });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(680);
    expect(await page.locator('.chart rect').count()).toBe(38);
    expect(await page.locator('.profiles svg').count()).toBe(8);
    const tags = await page
      .locator('.plan circle.mark')
      .evaluateAll((all) => all.map(({ cx, cy }) => [cx.baseVal.value, cy.baseVal.value]));
    const gaps = tags.flatMap(([x, y], i) => tags.slice(0, i).map(([a, b]) => Math.hypot(x - a, y - b)));
    expect([tags.length, Math.min(...gaps) >= 15]).toEqual([8, true]);
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
    expect(pdf).toMatch(/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*\]/);
  }
  expect(problems).toEqual([]);
});

it('shows markup typed into any name as text', async () => {
  const markup = (field) => `"'><img src=x class=injected></title></svg>&lt;${field}`;
  const office = await openOffice();
  const { staff } = office;
  const typed = {
    'applicant.name': markup('name'),
    'applicant.address': markup('address'),
    'site.name': markup('site'),
    'site.municipality': markup('town'),
  };
  await staff.act('/v1/incumbents', nearRadar({ licensee: markup('licensee'), 'site.name': markup('radar') }));
  const refused = await staff.submit(neighbour(20, typed));
  await staff.act(`/v1/applications/${refused.id}/refusal`, { reason: markup('reason') });
  const screened = await staff.submit(
    application({ ...typed, coordinations: [{ stationId: 'invented-near', reference: markup('consent') }] }),
  );
  await staff.act(`/v1/applications/${screened.id}/conditions`, { text: markup('condition'), reason: '試験' });
  await staff.grant(screened, { callName: markup('call') });

  const { page, problems } = await signedIn(office, '/map#9/24.79/125.3');
  async function expectAsText(selector, fields) {
    for (const field of fields)
      await page
        .locator(selector, { hasText: markup(field) })
        .first()
        .waitFor();
    expect(await page.locator('.injected').count()).toBe(0);
  }
  await expectAsText('#applications', ['name', 'site']);
  await expectAsText('.label span', ['site', 'radar']);
  await page.locator('#map').click();
  await expectAsText('.leaflet-popup', ['name', 'site']);
  await page.locator('#map').click({ position: { x: 250, y: 350 } });
  await expectAsText('#result', ['radar', 'licensee']);
  await page.getByRole('button', { name: 'Locate' }).first().click();
  await expectAsText('.leaflet-popup b', ['site']);

  const own = ['name', 'address', 'site', 'town'];
  for (const [path, fields] of Object.entries({
    [`applications/${refused.id}/report`]: [...own, 'radar', 'licensee'],
    [`applications/${refused.id}/refusal-notice`]: [...own, 'radar', 'reason'],
    [`applications/${screened.id}/report`]: [...own, 'consent', 'condition'],
    [`licences/${screened.id}/record`]: [...own, 'call', 'condition'],
  })) {
    await page.goto(`${office.service.url}/v1/${path}`);
    await expectAsText('main', fields);
    expect(await page.title()).toContain(markup('site'));
  }
  expect(problems).toEqual([]);
});
