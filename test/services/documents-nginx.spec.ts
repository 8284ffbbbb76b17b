import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { launchBrowser, openPage } from '../support/browser.js';
import { attach, MIB, sha256, uploadPath } from '../support/documents.js';
import { startNginx } from '../support/nginx.js';
import { startOffice } from '../support/service.js';
import { freePort, START_TIMEOUT_MS } from '../support/services.js';

let office, nginx, browser, base, file;

beforeAll(async () => {
  const port = await freePort();
  base = `https://127.0.0.1:${port}/radar`;
  office = await startOffice({ PUBLIC_URL: base, TRUST_PROXY: 'loopback' });
  nginx = await startNginx(port, office.service.url);
  browser = await launchBrowser();
  file = `/v1/applications/${(await office.staff.submit()).id}`;
}, START_TIMEOUT_MS);
afterAll(() => Promise.all([browser?.close(), nginx?.stop(), office?.stop()]));

async function throughNginx(method, path, body?) {
  const authorization = `Bearer ${await office.token(['examiner'])}`;
  return (await once(nginx.open(method, path, { authorization }).end(body), 'response'))[0];
}

it('passes 50 MiB both ways through the example configuration, and leaves the refusal of more to the service', async () => {
  const bytes = randomBytes(50 * MIB);
  const sent = await throughNginx('POST', `/radar${uploadPath(file)}`, bytes);
  expect(await json(sent)).toMatchObject({ sha256: sha256(bytes) });
  const download = await throughNginx('GET', sent.headers.location);
  expect(sha256(Buffer.concat(await download.toArray()))).toBe(sha256(bytes));
  const refusal = await throughNginx('POST', `/radar${uploadPath(file)}`, Buffer.alloc(51 * MIB));
  expect(await json(refusal)).toMatchObject({ status: 413, detail: 'The body may be at most 50 MiB.' });
}, 120_000);

it('has Chromium save a page under its Japanese name, and not show it', async () => {
  const html = '<title>shown</title><script>document.title = "ran"</script>';
  const { body } = await attach(office.staff, file, html, { name: '同意書 ①.html', 'content-type': 'text/html' });
  const { page } = await openPage(browser, base, { locale: 'en-GB', ignoreHTTPSErrors: true });
  await page.goto(`${base}${file}/documents/${body.id}`);
  await page.getByLabel('Access token').fill(await office.token(['examiner']));
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  expect(download.suggestedFilename()).toBe('同意書 ①.html');
  expect(readFileSync(await download.path(), 'utf8')).toBe(html);
  expect(await page.title()).not.toMatch(/shown|ran/);
}, 120_000);
