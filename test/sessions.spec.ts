import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, jest } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { CodeFlow } from '../src/platform/auth/code-flow.js';
import { Sessions } from '../src/platform/auth/sessions.js';
import { SignInLinks } from '../src/platform/auth/sign-in-links.js';
import { Tokens } from '../src/platform/auth/tokens.js';
import { EventLog } from '../src/platform/log/event-log.js';
import { application } from './support/client.js';
import { startProvider } from './support/oidc.js';
import { sendRaw } from './support/raw-http.js';
import { openOffice, startOffice } from './support/service.js';
import { newVisitor } from './support/visitor.js';

afterEach(() => void jest.restoreAllMocks());

function letPass(seconds) {
  const now = Date.now.bind(Date);
  jest.spyOn(Date, 'now').mockImplementation(() => now() + seconds * 1000);
}

describe('signing in at a provider', () => {
  let provider;
  beforeEach(async () => void (provider = await startProvider()));
  afterEach(() => provider.stop());

  async function open(env = {}) {
    const office = await openOffice({ ...provider.signInEnv, ...env });
    const { url } = office.service;
    provider.configure({ serviceUrl: url });
    const visitor = newVisitor();
    return { office, url, visitor, status: async () => (await visitor.send(`${url}/v1/queue`)).status };
  }
  const tokenRequests = () => provider.requests.filter((path) => path === '/token').length;

  it.each([{}, { OIDC_CLIENT_ID: 'confidential', OIDC_CLIENT_SECRET: 'invented: secret+' }])(
    'lands on `next`, once for a code (%j)',
    async (env) => {
      const { url, visitor, status } = await open(env);
      const back = await visitor.wayBack(url, '/map?lang=en#9/24/125');
      expect([(await visitor.send(back)).next, await status()]).toEqual([`${url}/map?lang=en#9/24/125`, 200]);
      expect((await visitor.send(back)).status).toBe(401);
    },
  );

  it('lands on the desk where `next` leads elsewhere', async () => {
    const { url, visitor } = await open();
    expect((await visitor.send(await visitor.wayBack(url, '//elsewhere.example'))).next).toBe(`${url}/desk?lang=en`);
  });

  it("refuses another browser's answer, another issuer's and a late one, without redeeming the code", async () => {
    const { url, visitor, status } = await open();
    const back = await visitor.wayBack(url);
    const other = newVisitor();
    const statuses = [(await other.send(back)).status];
    await other.send(`${url}/sign-in/provider`);
    statuses.push((await other.send(back)).status, (await visitor.send(back.replace('iss=', 'iss=x'))).status);
    jest.useFakeTimers({ now: Date.now() + 31 * 60_000, advanceTimers: true, doNotFake: ['nextTick', 'setImmediate'] });
    statuses.push((await visitor.send(back).finally(() => jest.useRealTimers())).status);
    expect([statuses, await status(), tokenRequests()]).toEqual([[400, 400, 401, 400], 401, 0]);
  });

  it('says why on the page when it is cancelled', async () => {
    const { url, visitor } = await open();
    const { status, text } = await visitor.send(await visitor.wayBack(url, '/map', { cancel: '1' }));
    expect([status, text]).toEqual([401, expect.stringMatching(/Could not sign in.*Cancelled/s)]);
  });

  it("keeps every header within nginx's 4 KiB with 200 groups and the longest `next`", async () => {
    provider.claims = { roles: ['examiner'], groups: Array.from({ length: 200 }, () => randomUUID()) };
    const { office, url, visitor, status } = await open();
    const next = `/map?${'a'.repeat(995)}`;
    const answers = [
      await visitor.send(`${url}/sign-in/provider?next=${encodeURIComponent(next)}`),
      await visitor.send(await visitor.wayBack(url, next)),
      await office.anyone.post('/sign-in', { token: await provider.sign() }),
    ];
    expect([...answers.map(({ status }) => status), await status()]).toEqual([303, 303, 204, 200]);
    for (const { headers } of answers) expect(JSON.stringify([...headers]).length).toBeLessThan(4000);
  });

  it('renews an expired token once, however many instances ask at a time', async () => {
    provider.accessTokenSeconds = 60;
    const { office, url, visitor } = await open();
    await visitor.send(await visitor.wayBack(url));
    const { app } = office.service;
    const instances = [1, 2, 3].map(() => new Sessions(app.get(EventLog), app.get(Tokens), app.get(CodeFlow)));
    letPass(61);
    const callers = await Promise.all(instances.map((each) => each.callerOf(visitor.cookies.get('xband_session'))));
    expect([callers.map(({ subject }) => subject), tokenRequests()]).toEqual([Array(3).fill('invented-examiner'), 2]);
  });

  it("outlasts the provider's outage, and ends when the provider refuses to renew", async () => {
    provider.accessTokenSeconds = 60;
    const { url, visitor, status } = await open();
    await visitor.send(await visitor.wayBack(url));
    const answerTokens = (code, body) =>
      (provider.answerInstead = ({ url }, response) => code && url === '/token' && response.writeHead(code).end(body));
    letPass(61);
    answerTokens(502, 'Bad Gateway');
    expect(await status()).toBe(503);
    answerTokens(undefined, undefined);
    expect(await status()).toBe(200);
    jest.restoreAllMocks();
    letPass(200);
    answerTokens(400, '{"error":"invalid_grant"}');
    expect(await status()).toBe(401);
    answerTokens(undefined, undefined);
    expect(await status()).toBe(401);
  });

  it('asks who it is after a sign-out, though this provider has no page that ends its session', async () => {
    const { url, visitor } = await open();
    await visitor.send(await visitor.wayBack(url));
    const oneClick = async () => new URL((await visitor.follow(`${url}/sign-in/provider?next=/map`)).url).pathname;
    expect(await oneClick()).toBe('/map');
    await visitor.send(`${url}/sign-out`, {});
    expect(await oneClick()).toMatch(/^\/interaction\//);
  });

  it("gives the provider the address of PUBLIC_URL, or else of the sign-in page's", async () => {
    const start = async (env, headers?) => {
      const { url, visitor } = await open(env);
      const answer = await visitor.send(`${url}/sign-in/provider`, undefined, headers);
      return [new URL(answer.next).searchParams.get('redirect_uri'), answer.headers.get('set-cookie')];
    };
    const page = { 'sec-fetch-site': 'same-origin', referer: 'https://proxy.example/sign-in' };
    expect(await start({ PUBLIC_URL: 'https://office.example/radar' }, page)).toEqual([
      'https://office.example/radar/docs/signed-in',
      expect.stringMatching(/Path=\/radar;.*Secure/),
    ]);
    expect(await start({}, page)).toEqual(['https://proxy.example/docs/signed-in', expect.stringContaining('Secure')]);
  });
});

describe('a session', () => {
  let office;
  let url;

  /** Two routes such as the desk has, which answer with what they were sent. */
  function addForms({ fastify }) {
    const echo = ({ body }) =>
      Promise.all(Object.entries<any>(body).map(async ([name, value]) => [name, (await value.text?.()) ?? value]));
    fastify.addHook('onRoute', (route) => {
      if (route.url !== '/sign-out') return;
      fastify.post('/form', { config: { access: ['examiner'], isForm: true } }, echo);
      fastify.post('/upload', { config: { access: ['examiner'], isForm: true, takesFiles: true } }, echo);
    });
  }

  beforeAll(async () => {
    subscribe('fastify.initialization', addForms);
    office = await startOffice();
    unsubscribe('fastify.initialization', addForms);
    url = office.service.url;
  });
  afterAll(() => office.stop());

  async function signedIn(role = 'examiner', { service, token } = office) {
    const visitor = newVisitor();
    await visitor.send(`${service.url}/sign-in`, { token: await token([role]) });
    return { ...visitor, _formToken: await visitor.formToken(service.url) };
  }

  it('opens from the form, which shows a bad token on the page and keeps `next`', async () => {
    const { send } = newVisitor();
    const { status, text } = await send(`${url}/sign-in`, { token: 'wrong', next: '/map' });
    expect([status, text]).toEqual([401, expect.stringMatching(/not valid.*name="next" value="\/map"/s)]);
    const token = await office.token(['examiner']);
    expect((await send(`${url}/sign-in`, { token, next: '/map' })).next).toBe(`${url}/map`);
    expect((await send(`${url}/sign-in`, { token, next: 'https://elsewhere.example' })).next).toBe(
      `${url}/desk?lang=en`,
    );
  });

  it.each([{ origin: 'https://elsewhere.example' }, { origin: 'null' }, { 'sec-fetch-site': 'same-site' }])(
    'is neither opened nor closed by a form with %j',
    async (headers) => {
      const form = { token: await office.token(['examiner']) };
      const { send, cookies } = await signedIn();
      const before = [...cookies];
      for (const path of ['sign-in', 'sign-out'])
        expect((await send(`${url}/${path}`, form, headers)).status).toBe(403);
      expect([...cookies]).toEqual(before);
    },
  );

  it('outlives a restart, is unreadable in the store, and is over for every copy of its cookie after a sign-out', async () => {
    const own = await openOffice();
    const { send, cookies } = await signedIn('examiner', own);
    const cookie = cookies.get('xband_session');
    const status = async () => (await own.anyone.get('/v1/queue', { cookie: `xband_session=${cookie}` })).status;
    await own.restart();
    expect(await status()).toBe(200);
    const [, person, secret] = cookie.split('.');
    const stored = JSON.stringify((await own.service.app.get(EventLog).store.readSlot(`sessions-${person}`)).value);
    for (const part of [secret, (await own.token(['examiner'])).split('.')[0]]) expect(stored).not.toContain(part);
    await send(`${own.service.url}/sign-out`, {});
    expect(await status()).toBe(401);
  });

  it("ends when a person's eleventh opens", async () => {
    const visitors = [];
    for (let i = 0; i < 11; i++) visitors.push(await signedIn('reader'));
    const statuses = await Promise.all(visitors.map(async ({ send }) => (await send(`${url}/v1/stations`)).status));
    expect(statuses).toEqual([401, ...Array(10).fill(200)]);
  });

  it('opens from a link that this process made, and never from a token in a URL', async () => {
    const token = await office.token(['examiner']);
    const { send, follow, cookies } = newVisitor();
    expect([(await send(`${url}/sign-in?link=${token}`)).status, cookies.size]).toEqual([401, 0]);
    const link = office.service.app.get(SignInLinks).create(token, '/map');
    expect(await follow(url + link)).toMatchObject({ url: `${url}/map`, status: 200 });
  });

  it('authorises a command under /v1 only together with its own form token', async () => {
    const [own, other] = [await signedIn(), await signedIn()];
    const submit = async (headers, visitor: any = own) => {
      const json = { 'content-type': 'application/json', ...headers };
      return (await visitor.send(`${url}/v1/applications`, JSON.stringify(application()), json)).status;
    };
    const proof = { 'x-form-token': own._formToken };
    expect([
      await submit({}),
      await submit(proof, newVisitor()),
      await submit({ 'x-form-token': other._formToken }),
      await submit({ ...proof, 'sec-fetch-site': 'cross-site' }),
      (await own.send(`${url}/v1/applications`, { _formToken: own._formToken })).status,
      await submit(proof),
    ]).toEqual([401, 401, 403, 403, 401, 202]);
  });

  it.each<any>([
    [{ 'sec-fetch-site': 'same-origin', origin: 'null' }, 'own', 200],
    [{ origin: 'null' }, 'own', 200],
    [{ 'sec-fetch-site': 'same-origin' }, 'no', 403],
    [{ 'sec-fetch-site': 'same-origin' }, "another's", 403],
    [{}, 'no', 403],
    [{ 'sec-fetch-site': 'same-site' }, 'own', 403],
    [{ 'sec-fetch-site': 'cross-site' }, 'own', 403],
    [{ origin: 'https://elsewhere.example' }, 'own', 403],
  ])('answers a form with %j and %s token with %d', async (headers, whose, status) => {
    const own = await signedIn();
    const _formToken = { own: own._formToken, "another's": (await signedIn())._formToken }[whose];
    expect((await own.send(`${url}/form`, { a: '1', ...(_formToken && { _formToken }) }, headers)).status).toBe(status);
  });

  it('checks the role on a form, and leads a person with no session to the sign-in', async () => {
    const { send, _formToken } = await signedIn('applicant');
    expect((await send(`${url}/form`, { _formToken })).status).toBe(403);
    const head = ['POST /form HTTP/1.1', 'Host: localhost', 'Connection: close', 'Upgrade-Insecure-Requests: 1'];
    const { headers } = await sendRaw(url, [...head, 'Content-Length: 0', '', ''].join('\r\n')).answer;
    expect((await send(url + headers.get('location'))).text).toContain('the form was not taken');
  });

  it("gives a form's route the fields as typed, without the token", async () => {
    const { send, _formToken } = await signedIn();
    const fields = [
      ['reason', '架空 &+%\r\n理由'],
      ['tick', 'a'],
      ['tick', 'b'],
      ['__proto__', 'x'],
      ['_formToken', _formToken],
    ];
    const expected = [
      ['reason', '架空 &+%\n理由'],
      ['tick', ['a', 'b']],
      ['__proto__', 'x'],
    ];
    expect(JSON.parse((await send(`${url}/form`, fields)).text)).toEqual(expected);

    const parts = new FormData();
    for (const [name, value] of fields) parts.append(name, value);
    parts.append('file', new File(['a,b\r\n'], '架空.csv'));
    expect(JSON.parse((await send(`${url}/upload`, parts)).text)).toEqual([...expected, ['file', 'a,b\r\n']]);
    expect((await send(`${url}/form`, parts)).status).toBe(415);
  });

  it.each([
    ['a=%8B%F3', 'application/x-www-form-urlencoded', 400],
    ['a=1&'.repeat(999) + 'a=1', 'application/x-www-form-urlencoded', 200],
    ['a=1&'.repeat(1000) + 'a=1', 'application/x-www-form-urlencoded', 413],
    ['--b\r\ncut short', 'multipart/form-data; boundary=b', 400],
    ['--b\r\n'.repeat(1002), 'multipart/form-data; boundary=b', 413],
  ])('reads a form only if it is whole and within the limit (%#)', async (body, type, status) => {
    expect((await office.staff.post('/upload', body, { 'content-type': type })).status).toBe(status);
  });
});
