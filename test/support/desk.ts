import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import axe from 'axe-core';
import { fieldsOf } from '../../src/platform/input/fields.js';
import { launchBrowser, openPage } from './browser.js';

/** Someone at the desk in Chromium, who finds everything by its Japanese label and counts their clicks. */
async function sitAtDesk(browser, office, roles, subject, options = {}) {
  const { url } = office.service;
  const { page, problems } = await openPage(browser, url, { locale: 'ja-JP', ...options });
  page.setDefaultTimeout(20_000);
  const click = async (role, name, scope = page) => {
    person.clicks++;
    const loaded = page.waitForEvent('load');
    await scope.getByRole(role, { name }).first().click();
    await loaded;
  };
  const person = {
    page,
    problems,
    clicks: 0,
    async signIn() {
      await page.goto(`${url}/sign-in`);
      await page.getByLabel('アクセストークン').fill(await office.token(roles, subject));
      await click('button', 'サインイン');
      person.clicks = 0;
    },
    /** Goes to the first page after signing in, from which clicks are counted. */
    async home() {
      await page.goto(url);
      person.clicks = 0;
    },
    follow: (name, scope?) => click('link', name, scope),
    press: (name) => click('button', name),
    openTask: (text) => click('link', /./, page.getByRole('row', { name: text })),
    type: (label, text, scope = page) => scope.getByLabel(label, { exact: true }).fill(text),
    group: (name, scope = page) => scope.getByRole('group', { name, exact: true }),
    tick: (question, answer, scope = page) => person.group(question, scope).getByLabel(answer).check(),
    async confirm() {
      await person.press('確認画面へ進む');
      await person.press('を確定する');
      await page.getByText('手続が完了しました').waitFor();
    },
    text: () => page.locator('main').innerText(),
  };
  await person.signIn();
  return person;
}

/** Answers each question of a form by the label that its field declares. */
export async function fillIn(person, Dto, values, scope = person.page) {
  for (const [key, { label, dto, schema, names, item }] of fieldsOf(Dto)) {
    const value = values[key];
    if (value === undefined) continue;
    if (dto && Array.isArray(value)) {
      for (const [index, row] of value.entries())
        await fillIn(person, dto(), row, person.group(`${label.ja} ${index + 1}`, scope));
    } else if (dto) await fillIn(person, dto(), value, person.group(label.ja, scope));
    else if (typeof value === 'boolean') await person.tick(label.ja, value ? 'はい' : 'いいえ', scope);
    else if ((schema.enum as string[])?.length > 8)
      await scope.getByLabel(label.ja, { exact: true }).selectOption(value);
    else if (schema.enum) await person.group(label.ja, scope).getByLabel(names[value].ja, { exact: true }).check();
    else await scope.getByRole('textbox', { name: label.ja, exact: true }).fill(item ? value.join('\n') : `${value}`);
  }
}

/** What breaks WCAG 2.2 AA or axe's best practice on the page, or is wider than a phone. */
async function barriersOn(page) {
  const size = page.viewportSize();
  await page.setViewportSize({ width: 375, height: 800 });
  const overflow = await page.evaluate('document.documentElement.scrollWidth - innerWidth');
  await page.setViewportSize(size);
  await page.evaluate(axe.source);
  const violations = await page.evaluate(`
    axe.run({ resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } })
      .then(({ violations }) => violations.map(({ id, nodes }) => id + ': ' + nodes[0].html.slice(0, 200)))`);
  const title = await page.title();
  return [...violations, ...(overflow > 0 ? [`${overflow} px too wide`] : [])].map((barrier) => `${title}: ${barrier}`);
}

/** Sets up Chromium for a file of tests. `audit` looks at a page, and the test fails at its end if any had a barrier. */
export function useChromium() {
  let browser;
  const barriers = [];
  beforeAll(async () => void (browser = await launchBrowser()));
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(barriers.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());
  return {
    sit: (office, role, options?) => sitAtDesk(browser, office, [role], `架空の${role}`, options),
    audit: async (page) => void barriers.push(...(await barriersOn(page))),
  };
}

export async function acceptEveryFinding({ page }) {
  for (const yes of await page.getByLabel('はい').all()) await yes.check();
  for (const finding of await page.getByRole('textbox', { name: '所見' }).all()) await finding.fill('資料で確認した。');
}

export const upload = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
