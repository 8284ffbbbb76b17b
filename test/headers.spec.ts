import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { application } from './support/client.js';
import { sendRaw } from './support/raw-http.js';
import { startOffice } from './support/service.js';

let office;
beforeAll(async () => void (office = await startOffice()));
afterAll(() => office.stop());

const raw = (line, ...headers) =>
  sendRaw(office.service.url, [line, 'Host: localhost', 'Connection: close', ...headers, '', ''].join('\r\n')).answer;

async function unchanged(path) {
  const etag = (await office.staff.get(path)).headers.get('etag');
  return office.staff.get(path, { 'if-none-match': etag, 'cache-control': 'max-age=0' });
}

const ANSWERS: [string, number, () => Promise<any>][] = [
  ['JSON', 200, () => office.staff.get('/v1/stations')],
  ['a command', 202, () => office.staff.post('/v1/applications', application())],
  ['a stream', 200, () => office.staff.get('/v1/exports/stations')],
  ['metrics', 200, () => office.staff.get('/metrics')],
  ['a probe', 200, () => office.anyone.get('/health/live')],
  ['the console', 200, () => office.anyone.get('/docs')],
  ['the end of a sign-in', 200, () => office.anyone.get('/docs/signed-in')],
  ['the map', 200, () => office.staff.get('/map')],
  ['the sign-in page', 200, () => office.anyone.get('/sign-in')],
  ['a report', 200, async () => office.staff.get(`/v1/applications/${(await office.staff.submit()).id}/report`)],
  ['a static file', 200, () => office.anyone.get('/docs/static/console.js')],
  ['an unchanged file', 304, () => unchanged('/docs/static/console.js')],
  ['an unchanged resource', 304, async () => unchanged(`/v1/applications/${(await office.staff.submit()).id}`)],
  ['a redirect', 302, () => raw('GET / HTTP/1.1')],
  ['a link followed with no session', 303, () => raw('GET /v1/queue HTTP/1.1', 'Sec-Fetch-Mode: navigate')],
  ['bad JSON', 400, () => office.staff.post('/v1/applications', '{')],
  ['a bad escape', 400, () => office.staff.get('/v1/stations/%E0%A4')],
  ['what is not HTTP', 400, () => raw('HELLO')],
  ['a URL that is not encoded', 400, () => raw('GET /v1/public/stations?prefecture=山梨 HTTP/1.1')],
  ['no token', 401, () => office.anyone.get('/v1/stations')],
  ['the wrong role', 403, () => office.staff.get('/v1/admin/parked')],
  ['no route', 404, () => office.anyone.get('/nothing')],
  ['another method', 404, () => office.staff.send('DELETE', '/v1/stations')],
  ['a preflight', 404, () => raw('OPTIONS /v1/stations HTTP/1.1', 'Origin: https://other.example')],
  ['a file that is not served', 404, () => office.anyone.get('/docs/ui/package.json')],
  ['a large body', 413, () => office.staff.post('/v1/applications', ' '.repeat(2 ** 20 + 1))],
  ['a long id', 414, () => office.staff.get(`/v1/stations/${'x'.repeat(1001)}`)],
  ['a bad media type', 415, () => office.staff.post('/v1/applications', '{}', { 'content-type': ';' })],
  ['bad input', 422, () => office.staff.get('/v1/exports/stations?limit=1')],
  ['large headers', 431, () => raw('GET /docs HTTP/1.1', `X-Padding: ${'x'.repeat(33_000)}`)],
];

describe('security headers', () => {
  it.each(ANSWERS)('are on the answer to %s (%d)', async (_, expected, ask) => {
    const { status, headers, body } = await ask();
    expect(status).toBe(expected);
    expect(Object.fromEntries(headers)).toMatchObject({
      'cache-control': expect.stringMatching(/^no-(store|cache)$/),
      'cross-origin-resource-policy': 'same-origin',
      'referrer-policy': 'no-referrer',
      'strict-transport-security': 'max-age=31536000',
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
      'x-correlation-id': expect.any(String),
    });
    expect(headers.get('content-security-policy').split('; ')).toEqual(
      expect.arrayContaining(["default-src 'none'", "base-uri 'none'", "frame-ancestors 'none'"]),
    );
    expect(headers.get('content-security-policy')).not.toMatch(/script-src(?! 'self';)|https?:|\*/);
    expect([...headers.keys()].filter((name) => /^(server|x-powered-by|access-control-)/.test(name))).toEqual([]);
    if (status < 400) return;
    expect(headers.get('content-type')).toContain('application/problem+json');
    expect(body).toMatchObject({ status, correlationId: headers.get('x-correlation-id') });
  });
});
