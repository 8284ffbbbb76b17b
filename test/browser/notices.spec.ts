import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { launchBrowser, openPage } from '../support/browser.js';
import { application, neighbour } from '../support/client.js';
import { nearRadar } from '../support/radars.js';
import { allNotices } from '../support/notices.js';
import { openOffice } from '../support/service.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

it('prints each notice on A4, and shows every document on a telephone with no violation', async () => {
  const office = await openOffice();
  const { staff } = office;
  const markup = '"><img src=x class=injected>Averyveryveryveryveryverylongunbrokenname';
  const { id } = await staff.license(application({ 'applicant.name': markup }));
  await staff.act(`/v1/licences/${id}/certificates`, {});
  await staff.act(`/v1/licences/${id}/suspension`, { reason: markup });
  await staff.act('/v1/incumbents', nearRadar());
  const refused = await staff.submit(neighbour(5));
  await staff.act(`/v1/applications/${refused.id}/refusal`);

  const extraHTTPHeaders = { authorization: `Bearer ${await office.token(['examiner'])}` };
  const viewport = { width: 375, height: 700 };
  const { page, problems } = await openPage(browser, office.service.url, { extraHTTPHeaders, viewport });
  async function expectReadable(path, lang) {
    await page.goto(`${office.service.url}${path}?lang=${lang}`);
    await page.evaluate(AXE);
    const { violations }: any = await page.evaluate('axe.run()');
    const seen = {
      violations: violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      width: await page.evaluate('document.documentElement.scrollWidth'),
      injected: await page.locator('.injected').count(),
    };
    expect([path, seen]).toEqual([path, { violations: [], width: 375, injected: 0 }]);
  }

  for (const { href, kind } of await allNotices(staff)) {
    await expectReadable(href, 'ja');
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
    expect(pdf).toMatch(/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*\]/);
    if (kind !== 'suspension') continue;
    expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
    await expectReadable(href, 'en');
  }
  await expectReadable(`/v1/licences/${id}/record`, 'ja');
  await expectReadable(`/v1/applications/${refused.id}/report`, 'en');
  expect(problems).toEqual([]);
}, 120_000);
