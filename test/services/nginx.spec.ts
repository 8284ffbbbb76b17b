import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { launchBrowser, openPage } from '../support/browser.js';
import { application, eventually } from '../support/client.js';
import { upload } from '../support/desk.js';
import { startNginx } from '../support/nginx.js';
import { smallRadar } from '../support/radars.js';
import { startOffice } from '../support/service.js';
import { freePort, START_TIMEOUT_MS } from '../support/services.js';
import { EXAMPLE_INCUMBENT } from '../../src/forms/example-incumbent.js';

const MIB = 2 ** 20;

async function answerTo(request) {
  // A refusal may come, and the connection close, while the body is still being sent.
  const [response] = await once(request, 'response');
  request.on('error', () => {});
  const body = await text(response);
  const { statusCode: status, headers } = response;
  return { status, headers, body: /json/.test(headers['content-type']) ? JSON.parse(body) : body };
}

describe('the service behind the example nginx configuration, under /radar', () => {
  let office, nginx, browser, base;
  beforeAll(async () => {
    const port = await freePort();
    base = `https://127.0.0.1:${port}/radar`;
    office = await startOffice({ PUBLIC_URL: base, TRUST_PROXY: 'loopback' }, { isDemo: true });
    nginx = await startNginx(port, office.service.url);
    browser = await launchBrowser();
  }, START_TIMEOUT_MS);
  afterAll(() => Promise.all([browser?.close(), nginx?.stop(), office?.stop()]));

  async function send(method, path, body?, headers = {}) {
    const authorization = `Bearer ${await office.token(['admin'])}`;
    return answerTo(
      nginx.open(method, path, { authorization, 'content-type': 'application/json', ...headers }).end(body),
    );
  }

  /** nginx answers 404 outside the prefix, and the browser reports that among `problems`. */
  const open = () => openPage(browser, base, { locale: 'en-GB', ignoreHTTPSErrors: true });

  it('takes a newcomer through the console, from a token to the register', async () => {
    const { page, problems } = await open();
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    await page.goto(`${base}/docs`);
    await page.locator('.opblock').first().waitFor();
    await press('1 Token');
    await page.locator('.modal-ux input').fill(await office.token(['examiner']));
    await press('Apply credentials');
    await page.locator('.modal-ux .btn-done').click();
    for (const [step, operation, advice] of [
      ['2 Submit', 'submitApplication', /^Filed/],
      ['3 Read', 'readApplication', /^CH19 is held/],
      ['4 Grant', 'grantApplication', /^Granted on CH19/],
    ] as const) {
      await press(step);
      await page.locator(`[id$="-${operation}"]`).getByRole('button', { name: 'Execute' }).click();
      await page.locator('#advice', { hasText: advice }).waitFor();
    }
    await page.getByRole('link', { name: 'Map', exact: true }).click();
    await page.getByLabel('Access token').waitFor();
    expect(problems).toEqual([]);
  }, 120_000);

  it('leads from a link through the sign-in, the documents and the map, and out again', async () => {
    await office.staff.act('/v1/incumbents', smallRadar());
    const { id } = await office.staff.license(application({ 'site.latitude': 26.2, 'site.longitude': 127.7 }));
    const { page, problems } = await open();
    await page.goto(`${base}/v1/licences/${id}/record`);
    await page.getByLabel('Access token').fill(await office.token(['examiner']));
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: 'Screening report' }).click();
    await page.getByText('CH19 can be assigned').waitFor();
    await page.getByRole('link', { name: 'Map', exact: true }).click();
    await page.getByText(/Showing .* stations/).waitFor();

    await page.evaluate(`location.hash = '#9/27/129'`);
    await page.waitForURL(/#9\/27\.0/);
    await page.locator('#map').click();
    const opened = page.context().waitForEvent('page');
    await page.getByRole('link', { name: 'Open the full report' }).click();
    await (await opened).getByText('CH19 can be assigned').waitFor();
    await page.getByLabel('Cell size').fill('50');
    await page.getByRole('button', { name: 'Compute' }).click();
    await page.getByText(/cells have a channel/).waitFor();

    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.waitForURL(/\/radar\/sign-in/);
    expect(problems).toEqual([]);
  }, 120_000);

  it('opens the desk, where a document is attached and a form is confirmed', async () => {
    await office.staff.submit(
      application({ 'site.name': '石垣（架空）', 'site.latitude': 24.4, 'site.longitude': 124.2 }),
    );
    const { page, problems } = await open();
    await page.goto(base);
    await page.getByLabel('Access token').fill(await office.token(['examiner'], 'invented-colleague'));
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: '石垣（架空）' }).click();
    await page.locator('#document-kind').selectOption('other');
    await page.locator('[type=file]').setInputFiles(upload('資料.txt', '架空の資料'));
    await page.getByRole('button', { name: 'Attach' }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: '資料.txt' }).first().click();
    expect(await text(await (await download).createReadStream())).toBe('架空の資料');

    await page.locator('a[href*="/withdrawal"]').click();
    await page.getByRole('textbox', { name: 'Reason' }).fill('試験');
    for (const step of ['review', 'confirm']) await page.locator(`button[value=${step}]:visible`).click();
    await page.waitForURL(/\/radar\/desk\/applications\/.*done=1/);
    expect(await office.staff.all('/v1/applications?status=withdrawn')).toHaveLength(1);
    expect(problems).toEqual([]);
  }, 120_000);

  it('gives a Location that can be followed', async () => {
    const { headers, body } = await send('POST', '/radar/v1/applications', JSON.stringify(application()));
    expect(headers.location).toBe(`/radar/v1/applications/${body.id}`);
    expect((await send('GET', headers.location)).body.id).toBe(body.id);
  });

  it('passes long headers, and keeps queries out of its log', async () => {
    const { status } = await send('GET', '/radar/v1/stations?licensee=invented-name', undefined, {
      cookie: `other=${'x'.repeat(24_000)}`,
    });
    expect(status).toBe(200);
    const path = `/radar/map?${'x'.repeat(12_000)}`;
    const redirect = await answerTo(nginx.open('GET', path, { 'sec-fetch-mode': 'navigate' }).end());
    expect([redirect.status, redirect.headers.location.length > 12_000]).toEqual([303, true]);
    await eventually(async () => expect(await nginx.accessLog()).toContain('GET /radar/v1/stations 200'));
    expect(await nginx.accessLog()).not.toContain('invented-name');
  });

  it('leaves the refusal of a large body to the service', async () => {
    const body = Buffer.alloc(33 * MIB, ' ');
    // Were the service to close at once, nginx would answer about half of these with 502.
    for (let i = 0; i < 12; i++) {
      const tooLarge = await send('POST', '/radar/v1/incumbents', body);
      expect([tooLarge.status, tooLarge.body.detail]).toEqual([413, 'The body may be at most 32 MiB.']);
    }
    const stranger = await send('POST', '/radar/v1/incumbents', body, { authorization: '' });
    expect([stranger.status, stranger.body.status]).toEqual([401, 401]);
  });

  it('imports 10,000 stations in one body of over 4 MiB', async () => {
    const stations = Array.from({ length: 10_000 }, (_, i) => ({ ...EXAMPLE_INCUMBENT, id: `架空-${i}` }));
    const body = Buffer.from(JSON.stringify(stations));
    expect(body.length).toBeGreaterThan(4 * MIB);
    expect((await send('POST', '/radar/v1/incumbents', body)).status).toBe(201);
    expect((await send('GET', `/radar/v1/stations/${encodeURIComponent('架空-9999')}`)).body.id).toBe('架空-9999');
  }, 120_000);
});

// A stand-in takes the body, so that the test can see how much of it has arrived.
it.each(['content-length', 'chunked'])(
  'streams a body of 50 MiB as it arrives (%s)',
  async (framing) => {
    let receivedBytes = 0;
    const upstream = createServer((request, response) => {
      const hash = createHash('sha256');
      request.on('data', (chunk) => (hash.update(chunk), (receivedBytes += chunk.length)));
      request.on('end', () => response.end(hash.digest('hex')));
    });
    await once(upstream.listen(0, '127.0.0.1'), 'listening');
    const nginx = await startNginx(await freePort(), `http://127.0.0.1:${(upstream.address() as any).port}`);
    try {
      const body = randomBytes(50 * MIB);
      const request = nginx.open(
        'POST',
        '/radar/upload',
        framing === 'chunked' ? {} : { 'content-length': body.length },
      );
      const answer = answerTo(request);
      request.write(body.subarray(0, 25 * MIB));
      await eventually(() => expect(receivedBytes).toBeGreaterThan(24 * MIB));
      request.end(body.subarray(25 * MIB));
      expect((await answer).body).toBe(createHash('sha256').update(body).digest('hex'));
    } finally {
      await nginx.stop();
      upstream.close();
    }
  },
  START_TIMEOUT_MS,
);
