import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { EXAMPLE_INCUMBENT } from '../../src/forms/example-incumbent.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { BOTH_NOTES } from '../support/client.js';
import { openOffice } from '../support/service.js';

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

const STEPS = {
  '2 Submit': 'Applications-submitApplication',
  '3 Read': 'Applications-readApplication',
  '4 Grant': 'Applications-grantApplication',
  '5 Register': 'Register-searchStations',
};

async function openConsole(office) {
  const { page, problems } = await openPage(browser, office.service.url);
  await page.goto(`${office.service.url}/docs`);
  await page.locator('.opblock').first().waitFor();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  return {
    page,
    problems,
    press,
    advice: () => page.locator('#advice').textContent(),
    async paste(token) {
      await press('1 Token');
      await page.locator('.modal-ux input').fill(await token);
      await press('Apply credentials');
      await page.locator('.modal-ux .btn-done').click();
    },
    /** Presses Execute in a step, and gives what the page then shows. */
    async execute(step, fields = {}) {
      await press(step);
      const block = page.locator(`#operations-${STEPS[step]}`);
      for (const [name, value] of Object.entries<string>(fields))
        await block.getByPlaceholder(name, { exact: true }).fill(value);
      const answered = page.waitForResponse(/\/v1\//);
      await block.getByRole('button', { name: 'Execute' }).click();
      const correlationId = (await answered).headers()['x-correlation-id'];
      const shown = block.locator('.live-responses-table tbody', { hasText: correlationId });
      return {
        status: Number(await shown.locator('.response-col_status').textContent()),
        body: JSON.parse(await shown.locator('.highlight-code pre').textContent()),
      };
    },
  };
}

async function submitGrantAndFind({ execute, advice }) {
  const { status, body: receipt } = await execute('2 Submit');
  expect(status).toBe(202);
  expect((await execute('3 Read')).body).toMatchObject({ id: receipt.id, status: 'awaiting_decision' });
  expect(await advice()).toBe('CH19 is held for it. Grant it (step 4).');
  expect((await execute('4 Grant')).body).toMatchObject({ status: 'granted', conditions: BOTH_NOTES });
  expect((await execute('5 Register')).body.items).toMatchObject([{ id: receipt.id, assignment: { channel: 19 } }]);
}

const openDemo = () => openOffice({}, { isDemo: true });

describe("the demo's console", () => {
  it('takes a newcomer from a token to the register, with nothing from outside', async () => {
    const office = await openDemo();
    const console = await openConsole(office);
    await console.paste(office.token(['examiner', 'registrar']));
    await submitGrantAndFind(console);
    expect(console.problems).toEqual([]);
  });

  it('says what to do when steps are skipped, and files a repeated submission once', async () => {
    const office = await openDemo();
    const { execute, paste, advice, problems } = await openConsole(office);
    const outcome = async (step) => `${(await execute(step)).status} ${await advice()}`;
    expect(await outcome('2 Submit')).toMatch(/^401 Authorize first/);
    await paste(office.token(['examiner']));
    expect(await outcome('3 Read')).toMatch(/^404 .* Submit one first/);
    expect(await outcome('2 Submit')).toMatch(/^202 Filed/);
    expect(await outcome('2 Submit')).toMatch(/^202 .* not filed again/);
    expect(await office.staff.all('/v1/applications')).toHaveLength(1);
    expect(await outcome('4 Grant')).toMatch(/^409 .* Read the application first/);
    await execute('3 Read');
    expect(await outcome('4 Grant')).toMatch(/^200 Granted on CH19/);

    expect(await outcome('2 Submit')).toMatch(/^202 Filed/);
    expect(await outcome('3 Read')).toMatch(/^200 It cannot be granted.* another site.latitude/);
    expect(problems.filter((problem) => !/status of 40[149]/.test(problem))).toEqual([]);
  });
});

describe('the console', () => {
  it('fills in no command, and gives last-read no meaning', async () => {
    const office = await openOffice();
    const { id } = await office.staff.submit();
    const { page, paste, press, execute } = await openConsole(office);
    await paste(office.token(['examiner']));
    expect((await execute('2 Submit')).status).toBe(422);
    expect((await execute('3 Read', { id })).status).toBe(200);

    await press('4 Grant');
    const grant = page.locator(`#operations-${STEPS['4 Grant']}`);
    expect(await grant.getByPlaceholder('id', { exact: true }).inputValue()).toBe('');
    expect(await grant.locator('textarea').inputValue()).toBe('{}');
    expect((await execute('3 Read', { id: 'last-read' })).status).toBe(404);
  });

  it('shows the longest page of the register as plain text', async () => {
    const office = await openOffice();
    const licensee = '<img src=x onerror=alert(1)>';
    await office.staff.act(
      '/v1/incumbents',
      Array.from({ length: 1000 }, (_, i) => ({ ...EXAMPLE_INCUMBENT, id: `s${i}`, licensee })),
    );
    const { page, paste, execute, problems } = await openConsole(office);
    await paste(office.token(['reader']));
    const { items } = (await execute('5 Register', { limit: '1000' })).body;
    expect([items.length, items[0].licensee]).toEqual([1000, licensee]);
    expect(await page.locator('.live-responses-table *').count()).toBeLessThan(200);
    expect(problems).toEqual([]);
  });
});
