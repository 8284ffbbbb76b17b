import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { html, render } from '../src/pages/html.js';
import { withPublicLinks } from '../src/pages/public-links.js';
import { PublicUrl } from '../src/platform/http/public-url.js';
import { application } from './support/client.js';
import { openOffice } from './support/service.js';

const PUBLIC_URL = 'https://licensing.example/mic/radar/';
const publicUrl = new PublicUrl({ PUBLIC_URL });

describe('PUBLIC_URL', () => {
  it.each([
    'licensing.example',
    '/radar',
    'ftp://licensing.example',
    'https://me:secret@licensing.example',
    'https://licensing.example/radar?x',
    'https://licensing.example//radar',
    'https://licensing.example/../radar',
    'https://licensing.example/a"b',
    'https://licensing.example:99999',
  ])('is refused as %s', (value) => {
    expect(() => new PublicUrl({ PUBLIC_URL: value })).toThrow(/PUBLIC_URL: must be an http or https URL/);
  });

  it.each(['/v1', '/docs', '/map'])('stops the start when its path, %s, is one of the routes', async (path) => {
    await expect(openOffice({ PUBLIC_URL: `https://licensing.example${path}` })).rejects.toThrow(
      /PUBLIC_URL: its path/,
    );
  });

  it('gives whole URLs from the setting, and without it from the request', () => {
    const request: any = { protocol: 'http', host: 'localhost:3000' };
    expect(publicUrl.absolute(request, '/map')).toBe('https://licensing.example/mic/radar/map');
    expect(new PublicUrl({}).absolute(request, '/map')).toBe('http://localhost:3000/map');
  });

  it.each([
    ['/mic/radar', '/'],
    ['/mic/radar?lang=en', '/?lang=en'],
    ['/mic/radar/map', '/map'],
    ['/mic/radars', '/mic/radars'],
    ['/map', '/map'],
  ])('reads %s as %s', (path, local) => expect(publicUrl.local(path)).toBe(local));

  it('is on a Location once, also in the answer to a retry, whether or not the proxy strips it', async () => {
    const { staff } = await openOffice({ PUBLIC_URL });
    const key = { 'idempotency-key': 'one' };
    const first = await staff.post('/mic/radar/v1/applications', application(), key);
    const retry = await staff.post('/v1/applications', application(), key);
    const locations = [first, retry].map(({ headers }) => headers.get('location'));
    expect(locations).toEqual(Array(2).fill(`/mic/radar/v1/applications/${first.body.id}`));
  });

  it('is on every local address in the pages', async () => {
    const { staff } = await openOffice({ PUBLIC_URL });
    const { id } = await staff.license();
    const documents = [`/v1/applications/${id}/report`, `/v1/licences/${id}/record`];
    for (const path of ['/map', '/sign-in', '/map/applications', `/map/stations/${id}`, ...documents]) {
      const addresses = (await staff.read(path)).match(/(?<=(href|src)=")\/[^"]*/g);
      expect(addresses.filter((address) => !/^\/mic\/radar\/(?!mic)/.test(address))).toEqual([]);
    }
  });
});

describe('the links of a page', () => {
  const published = (markup) => withPublicLinks(render(markup, 'ja'), publicUrl);

  it('get the prefix only when they are local', () => {
    const links = (prefix) =>
      html`<form action="${prefix}/desk"><button formaction="${prefix}/desk/save"></button></form>
        <a href="?lang=en"></a><a href="#top"></a><a href="//other.example/"></a><a href="https://other.example/"></a>
        <img data-src="/kept" src="${prefix}/" />`;
    expect(published(links(''))).toBe(render(links('/mic/radar'), 'ja'));
  });

  it("leave users' text as it was typed", async () => {
    const text = fc.string({ unit: fc.constantFrom('<a ', ' href=', ' src="', '"', "'", '/', '>', 'x', '\n') });
    const property = fc.property(text, (typed) => {
      // prettier-ignore
      const page = (prefix) => html`<input value="${typed}"/>${typed}<a title="${typed}" href="${prefix}/map">${typed}"/</a>`;
      expect(published(page(''))).toBe(render(page('/mic/radar'), 'ja'));
    });
    await fc.assert(property, { seed: 97, numRuns: 500 });
  });
});
