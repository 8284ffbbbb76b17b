import { afterAll, afterEach, beforeAll, expect, it } from '@jest/globals';
import { launchBrowser, openPage } from '../support/browser.js';
import { startProvider } from '../support/oidc.js';
import { freePort } from '../support/services.js';
import { openOffice } from '../support/service.js';

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

async function signIn(page, office) {
  await page.getByLabel('Access token').fill(await office.token(['examiner']));
  await page.getByRole('button', { name: 'Sign in' }).click();
}

it('signs in and out with script off', async () => {
  const office = await openOffice();
  const { page } = await openPage(browser, office.service.url, { locale: 'en-GB', javaScriptEnabled: false });
  await page.goto(`${office.service.url}/map`);
  await signIn(page, office);
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.getByLabel('Access token').waitFor();
  await page.goto(`${office.service.url}/map`);
  expect(page.url()).toContain('/sign-in');
});

it.each(['', '/radar'])('serves the console on the same sign-in, through a reload, under %j', async (prefix) => {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}${prefix}`;
  const office = await openOffice({ PORT: String(port), PUBLIC_URL: url });
  const { page, problems } = await openPage(browser, url, { locale: 'en-GB' });
  // The service would answer these too, but a proxy would not pass them on.
  page.on(
    'request',
    (request) => request.url().startsWith('http') && !request.url().startsWith(url) && problems.push(request.url()),
  );
  await page.goto(`${url}/docs`);
  await page.getByRole('link', { name: 'Sign in' }).click();
  await signIn(page, office);
  await page.getByText('invented-examiner').waitFor();
  await page.reload();

  const file = await office.staff.submit();
  const block = page.locator('#operations-Applications-withdrawApplication');
  await block.locator('.opblock-summary-control').click();
  await block.getByPlaceholder('id', { exact: true }).fill(file.id);
  await block.locator('textarea').fill('{"reason":"試験"}');
  const answered = page.waitForResponse(/\/withdrawal/);
  await block.getByRole('button', { name: 'Execute' }).click();
  expect(await (await answered).json()).toMatchObject({ status: 'withdrawn' });

  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.getByLabel('Access token').waitFor();
  expect([await page.context().cookies(), problems]).toEqual([[], []]);
});

it.each([10, 5000])('comes back from a provider to an address of %d characters and its fragment', async (length) => {
  const provider = await startProvider();
  try {
    const { url } = (await openOffice(provider.signInEnv)).service;
    provider.configure({ serviceUrl: url });
    const { page, problems } = await openPage(browser, [url, provider.issuer], { locale: 'en-GB' });
    const address = `${url}/map?${'a'.repeat(length)}#9/24.7900/125.3000`;
    await page.goto(address);
    await page.getByRole('button', { name: /organisation/ }).click();
    await page.getByLabel('Name').fill('invented-examiner');
    await page.getByRole('button', { name: 'Continue' }).click();
    await page.locator('.bar').getByText('invented-examiner').waitFor();
    expect([page.url(), problems]).toEqual([expect.stringContaining(address.split('/24.79')[0]), []]);
  } finally {
    await provider.stop();
  }
});
