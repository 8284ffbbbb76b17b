import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { html, render, t } from '../src/pages/html.js';
import { neighbour } from './support/client.js';
import { smallRadar } from './support/radars.js';
import { startOffice } from './support/service.js';

let office;
beforeAll(async () => (office = await startOffice()));
afterAll(() => office.stop());

describe('the template tag', () => {
  it('lets no text be markup, however it is nested', async () => {
    const text = fc.string({ unit: fc.constantFrom(...`<>&"'#;3a 局`) });
    const property = fc.property(text, (typed) => {
      const markup = render(html`${[typed, html`${t(typed, '')}`]}`, 'ja');
      expect(markup).not.toMatch(/[<>"']/);
      expect(markup.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))).toBe(typed + typed);
    });
    await fc.assert(property, { seed: 97 });
  });
});

describe('signing in', () => {
  const signIn = async (headers = {}) =>
    office.anyone.post('/sign-in', { token: await office.token(['examiner']) }, headers);

  it('sets a cookie that reads, and changes nothing', async () => {
    const set = (await signIn()).headers.get('set-cookie');
    expect(set).toMatch(/^xband_session=[\w.-]+; Path=\/; HttpOnly; SameSite=Lax$/);
    const cookie = { cookie: set.split(';')[0] };
    expect((await office.anyone.get('/map', cookie)).status).toBe(200);
    expect((await office.anyone.post('/v1/applications', neighbour(0), cookie)).status).toBe(401);
    expect((await office.anyone.post('/sign-out', {})).headers.get('set-cookie')).toMatch(/^xband_session=; Max-Age=0/);
  });

  it.each([{ 'x-forwarded-proto': 'https' }, { origin: 'https://licensing.example' }])(
    'marks it Secure with %j',
    async (headers) => {
      expect((await signIn(headers)).headers.get('set-cookie')).toContain('; Secure');
    },
  );

  it("refuses a bad token, another site's request and a form", async () => {
    const form = JSON.stringify({ token: await office.token(['examiner']) });
    const answers = [
      await office.anyone.post('/sign-in', { token: 'not-a-token' }),
      await office.anyone.post('/sign-in', { token: 'x'.repeat(33_000) }),
      await signIn({ 'sec-fetch-site': 'cross-site' }),
      await office.anyone.post('/sign-out', {}, { 'sec-fetch-site': 'same-site' }),
      await office.anyone.post('/sign-in', form, { 'content-type': 'text/plain' }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([401, 422, 403, 403, 415]);
    expect(answers.filter(({ headers }) => headers.has('set-cookie'))).toEqual([]);
  });

  it.each([
    ['/v1/applications/1/report?lang=en', '/v1/applications/1/report?lang=en'],
    ...[
      'https://elsewhere.example/',
      '//elsewhere.example',
      '/\\elsewhere.example',
      '/\t/elsewhere.example',
      '/.//elsewhere.example',
      'javascript:alert(1)',
      '//',
      '',
    ].map((next) => [next, '']),
  ])('goes from next=%j to %s', async (next, target) => {
    expect(await office.anyone.read(`/sign-in?next=${encodeURIComponent(next)}`)).toContain(
      `name="next" value="${target}"`,
    );
  });
});

describe('a problem shown as a page', () => {
  it.each([
    ['ja', '入力内容に誤りが1件あります。', /invalid field|must be/],
    ['en', 'The input has 1 invalid field.', /入力|ください/],
  ])('is in the language of the page: %s', async (lang, words, otherLanguage) => {
    const path = `/v1/applications/none/report?lang=${lang}&unknown=1`;
    const { status, body } = await office.staff.get(path, { 'sec-fetch-dest': 'document' });
    const main = body.slice(body.indexOf('<main>'));
    expect([status, main]).toEqual([422, expect.stringContaining(words)]);
    expect(main).not.toMatch(otherLanguage);
  });
});

describe("the map's parts", () => {
  it('show the register to all its readers, and files only to those who may open them', async () => {
    const [owner, other, reader] = [
      office.as('applicant', 'owner'),
      office.as('applicant', 'other'),
      office.as('reader'),
    ];
    await office.staff.act('/v1/incumbents', smallRadar());
    const { id } = await office.staff.grant(await owner.submit());

    expect(await reader.read('/map/stations')).toEqual([
      [id, '宮古（架空）', 'general_purpose', 17, 24.79, 125.3],
      ['invented-near', '架空山', 'high_performance', 19, 25.29, 125.3],
    ]);
    const links = async (client, path) => (await client.read(path)).match(/\/(report|record)\?/g)?.length ?? 0;
    const popups = await Promise.all(
      [owner, office.staff, other, reader].map((client) => links(client, `/map/stations/${id}`)),
    );
    expect(popups).toEqual([2, 2, 0, 0]);
    expect([await links(owner, '/map/applications'), await links(other, '/map/applications')]).toEqual([2, 0]);
    expect(await reader.read('/map')).not.toContain('<aside');
    expect((await reader.post('/map/dry-run', neighbour(0))).status).toBe(403);
    expect((await office.anyone.get('/map/stations')).status).toBe(401);
  });
});
