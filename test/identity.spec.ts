import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import { chmodSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { exportSPKI, SignJWT, UnsecuredJWT } from 'jose';
import { SYSTEM } from '../src/platform/auth/caller.js';
import { callerIn } from '../src/platform/auth/claims.js';
import { isPrivate, loadLocalKey } from '../src/platform/auth/local-key.js';
import { readOidcSettings } from '../src/platform/auth/oidc-settings.js';
import { Tokens } from '../src/platform/auth/tokens.js';
import { createLogger } from '../src/platform/logger.js';
import { Settings } from '../src/platform/settings.js';
import { clientOf, tokenFor } from './support/client.js';
import { AUDIENCE, newKey, startProvider } from './support/oidc.js';
import { runCli } from './support/process.js';
import { openOffice } from './support/service.js';

let dir;
beforeEach(() => void (dir = mkdtempSync(join(tmpdir(), 'xband-identity-'))));
afterEach(() => rmSync(dir, { recursive: true, force: true }));

/** The service's judge of tokens alone, so that nothing listens whatever HOST says. */
const tokensWith = (env) => new Tokens(new Settings({ DATA_DIR: dir, ...env }), createLogger('silent'), undefined);
const statusOf = async (office, token) => (await clientOf(office.service.url, token).get('/v1/queue')).status;

describe('with an OIDC provider', () => {
  let provider;
  beforeEach(async () => void (provider = await startProvider()));
  afterEach(() => provider.stop());

  it('records acts under the subject of its token, and refuses local tokens', async () => {
    const office = await openOffice(provider.env);
    const robot = clientOf(office.service.url, provider.token());
    expect(await robot.submit()).toMatchObject({ owner: 'invented-robot' });
    expect((await robot.get('/v1/admin/parked')).status).toBe(403);
    expect(await statusOf(office, office.token(['admin']))).toBe(401);
  });

  it('checks issuer, audience, times, subject, signature and algorithm', async () => {
    provider.configure({ keys: [provider.keys[0], await newKey('ES256')] });
    const office = await openOffice({ ...provider.env, OIDC_ALGORITHMS: 'RS256' });
    const [key, ellipticKey] = provider.keys;
    const now = Date.now() / 1000;
    const claims = { iss: provider.issuer, aud: AUDIENCE, sub: 'invented', exp: now + 600, roles: ['admin'] };
    const publicKeyAsSecret = new TextEncoder().encode(await exportSPKI(key.publicKey));
    const [header, , signature] = (await provider.sign()).split('.');
    const bad = {
      issuer: provider.sign({ iss: `${provider.issuer}/other` }),
      audience: provider.token('urn:invented:other'),
      'no audience': provider.sign({ aud: undefined }),
      expired: provider.sign({ exp: now - 6 }),
      'no expiry': provider.sign({ exp: undefined }),
      'not yet valid': provider.sign({ nbf: now + 300 }),
      'no subject': provider.sign({ sub: undefined }),
      'numeric subject': provider.sign({ sub: 7 }),
      'control character in the subject': provider.sign({ sub: 'a\0b' }),
      "the service's own subject": provider.sign({ sub: SYSTEM.subject }),
      'unknown key': provider.sign({}, await newKey()),
      'other key under a known id': provider.sign({}, await newKey(), { kid: key.jwk.kid }),
      'altered claims': [header, Buffer.from(JSON.stringify(claims)).toString('base64url'), signature].join('.'),
      'algorithm not allowed': provider.sign({}, ellipticKey),
      'no signature': new UnsecuredJWT(claims).encode(),
      HMAC: new SignJWT(claims).setProtectedHeader({ alg: 'HS256', kid: key.jwk.kid }).sign(publicKeyAsSecret),
    };
    expect(await statusOf(office, provider.sign({ aud: ['another', AUDIENCE] }))).toBe(200);
    for (const [fault, token] of Object.entries(bad)) {
      expect([fault, await statusOf(office, token)]).toEqual([fault, 401]);
    }
  });

  it('judges a token as of the time given, even one that it has seen', async () => {
    const tokens = tokensWith(provider.env);
    const token = await provider.sign({ nbf: 1000, exp: 2000 });
    const at = (seconds) => tokens.callerOf(token, new Date(seconds * 1000));
    expect(await at(1500)).toEqual({ subject: 'invented', roles: ['examiner', 'registrar'] });
    await expect(at(2006)).rejects.toMatchObject({ status: 401 });
    await expect(at(994)).rejects.toMatchObject({ status: 401 });
  });

  it('takes the roles from the claim that is set, and from no other', async () => {
    provider.configure({ claims: { roles: ['admin'], realm_access: { roles: ['offline_access', 'reader'] } } });
    const tokens = tokensWith({ ...provider.env, OIDC_ROLES_CLAIM: 'realm_access.roles' });
    expect((await tokens.callerOf(await provider.token())).roles).toEqual(['reader']);
  });

  it('takes a new key on its first use', async () => {
    const office = await openOffice(provider.env);
    const before = await provider.token();
    expect(await statusOf(office, before)).toBe(200);
    provider.configure({ keys: [await newKey('ES256'), ...provider.keys] });
    expect([await statusOf(office, provider.token()), await statusOf(office, before)]).toEqual([200, 200]);
  });

  it('drops a withdrawn key within OIDC_KEY_SECONDS, even for a token in constant use', async () => {
    const office = await openOffice({ ...provider.env, OIDC_KEY_SECONDS: '2' });
    const token = await provider.token();
    expect(await statusOf(office, token)).toBe(200);
    provider.configure({ keys: [await newKey('ES256')] });
    for (const end = Date.now() + 2050; Date.now() < end; await setTimeout(50)) await statusOf(office, token);
    expect([await statusOf(office, token), await statusOf(office, provider.token())]).toEqual([401, 200]);
  });

  it('asks for the keys at most once a second, however many unknown ones are named', async () => {
    const tokens = tokensWith(provider.env);
    const stranger = await newKey('ES256');
    await tokens.callerOf(await provider.token());
    const start = Date.now();
    const judged = [];
    for (let i = 0; i < 50; i++, await setTimeout(10)) {
      judged.push(tokens.callerOf(await provider.sign({}, stranger, { kid: `k${i}` })).catch(({ status }) => status));
    }
    expect(new Set(await Promise.all(judged))).toEqual(new Set([401]));
    const fetches = provider.requests.filter((url) => url === '/jwks').length;
    expect(fetches).toBeLessThanOrEqual(2 + (Date.now() - start) / 1000);
  });

  it('starts while the provider is down, answers 503, and recovers by itself', async () => {
    const token = await provider.token();
    await provider.stop();
    const office = await openOffice({ ...provider.env, OIDC_KEY_SECONDS: '2' });
    expect(await statusOf(office, token)).toBe(503);
    for (const path of ['/health/ready', '/v1/public/stations', '/docs']) await office.anyone.read(path);
    await provider.resume();
    expect(await statusOf(office, token)).toBe(200);
    await provider.stop();
    await setTimeout(2050);
    expect(await statusOf(office, token)).toBe(503);
    await provider.resume();
    expect(await statusOf(office, token)).toBe(200);
  });

  it('keeps the keys that it has while the provider is down', async () => {
    const office = await openOffice(provider.env);
    expect(await statusOf(office, provider.token())).toBe(200);
    await provider.stop();
    expect(await statusOf(office, provider.sign({}, await newKey('ES256')))).toBe(503);
    expect(await statusOf(office, provider.sign({ sub: 'not-seen-before' }))).toBe(200);
  });

  it.each([
    ['/jwks', 500, () => ({})],
    ['/jwks', 200, () => ({ keys: 'none' })],
    ['/.well-known/', 404, () => ({})],
    ['/.well-known/', 200, () => null],
    ['/.well-known/', 200, (issuer) => ({ issuer: `${issuer}/other`, jwks_uri: `${issuer}/jwks` })],
    ['/.well-known/', 200, (issuer) => ({ issuer, jwks_uri: 'data:application/json,{"keys":[]}' })],
  ])('answers 503 when %s gives %d with nonsense (%#)', async (path, status, bodyOf) => {
    provider.answerInstead = ({ url }, response) =>
      url.startsWith(path) && response.writeHead(status).end(JSON.stringify(bodyOf(provider.issuer)));
    await expect(tokensWith(provider.env).callerOf(await provider.token())).rejects.toMatchObject({ status: 503 });
  });

  it('makes no local key, and needs no ALLOW_LOCAL_KEY on any address', () => {
    expect(tokensWith({ ...provider.env, HOST: '0.0.0.0' }).provider.settings.issuer).toBe(provider.issuer);
    expect(readdirSync(dir)).toEqual([]);
  });

  it('makes `token` warn, on standard error only', async () => {
    const { code, stdout, stderr } = await runCli(['token', '--role', 'reader', '--subject', 'me'], {
      ...provider.env,
      DATA_DIR: dir,
    });
    expect([code, stdout, stderr]).toEqual([
      0,
      expect.stringMatching(/^[\w.-]+\n$/),
      expect.stringContaining('OIDC_ISSUER'),
    ]);
  });
});

describe('the roles claim', () => {
  it.each<any>([
    ['roles', { roles: ['reader', 'Admin', 'owner', 7] }, ['reader']],
    ['scope', { scope: 'openid examiner reader' }, ['examiner', 'reader']],
    ['https://idp.example/roles', { 'https://idp.example/roles': ['registrar'] }, ['registrar']],
    [
      'resource_access.radio.example.roles',
      { resource_access: { radio: {}, 'radio.example': { roles: ['admin'] } } },
      ['admin'],
    ],
    ['urn:project:roles', { 'urn:project:roles': { applicant: { 1: 'invented' } } }, ['applicant']],
    ['roles', { roles: { admin: false, reader: null } }, []],
    ['roles', { roles: 'administrator' }, []],
    ['roles', { roles: null }, []],
    ['a.b', { a: 'admin' }, []],
  ])('%s in %j gives %j', (path, claims, roles) => {
    expect(callerIn({ sub: 'invented', ...claims }, { subjectClaims: ['sub'], rolesClaim: path }).roles).toEqual(roles);
  });
});

describe('the OIDC settings', () => {
  const good = { OIDC_ISSUER: 'http://127.0.0.1:1', OIDC_AUDIENCE: AUDIENCE };
  it.each([
    [{ OIDC_ISSUER: good.OIDC_ISSUER }, /Set OIDC_AUDIENCE/],
    [{ OIDC_AUDIENCE: AUDIENCE }, /Set OIDC_ISSUER/],
    [{ OIDC_CLIENT_ID: 'console' }, /Set OIDC_ISSUER and OIDC_AUDIENCE/],
    [{ ...good, OIDC_ISSUER: 'http://idp.invalid' }, /OIDC_ISSUER: .*https/],
    [{ ...good, OIDC_ISSUER: 'http://127.0.0.1.invalid' }, /OIDC_ISSUER: .*https/],
    [{ ...good, OIDC_ISSUER: 'idp.invalid' }, /OIDC_ISSUER: .*https/],
    [{ ...good, OIDC_ALGORITHMS: 'RS256,HS256' }, /OIDC_ALGORITHMS/],
    [{ ...good, OIDC_ALGORITHMS: 'none' }, /OIDC_ALGORITHMS/],
    [{ ...good, OIDC_CA_FILE: 'no-such.pem' }, /OIDC_CA_FILE: .*no such file/],
    [{ ...good, OIDC_CA_FILE: 'package.json' }, /OIDC_CA_FILE: .*PEM/],
  ])('refuse %j', (env, message) => expect(() => readOidcSettings(env)).toThrow(message));
});

describe('the local key', () => {
  it('is made for its owner only, and refused with the fix once others can read it', async () => {
    const file = join(dir, 'local.key');
    loadLocalKey(file);
    expect(statSync(file).mode & 0o777).toBe(0o600);
    chmodSync(file, 0o644);
    for (const args of [['serve'], ['token', '--role', 'reader', '--subject', 'me']]) {
      const answer = await runCli(args, { DATA_DIR: dir, PORT: '0' });
      expect(answer).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(`chmod 600 ${file}`) });
    }
  });

  it.each([
    ['400', 1000, true],
    ['440', 0, true],
    ['440', 1000, false],
    ['640', 0, false],
    ['444', 0, false],
    ['620', 1000, false],
  ])('with mode %s and owner %d is private: %s', (mode, uid, expected) => {
    expect(isPrivate(parseInt(mode, 8), uid)).toBe(expected);
  });

  it.each(['0.0.0.0', '::', '192.0.2.1', '127.0.0.1.invalid'])('takes ALLOW_LOCAL_KEY=true on HOST %s', (HOST) => {
    expect(() => tokensWith({ HOST })).toThrow(/ALLOW_LOCAL_KEY=true/);
    expect(() => tokensWith({ HOST, ALLOW_LOCAL_KEY: 'false' })).toThrow(/ALLOW_LOCAL_KEY=true/);
    expect(() => tokensWith({ HOST, ALLOW_LOCAL_KEY: 'true' })).not.toThrow();
  });

  it.each(['127.0.0.1', '127.8.0.1', '::1', 'localhost'])('needs no setting on HOST %s', (HOST) => {
    expect(() => tokensWith({ HOST })).not.toThrow();
  });

  it("refuses another office's token, and its own once expired", async () => {
    const tokens = tokensWith({});
    const own = await tokenFor(join(dir, 'local.key'), ['reader'], 'me');
    expect(await tokens.callerOf(own)).toEqual({ subject: 'me', roles: ['reader'] });
    await expect(tokens.callerOf(own, new Date(Date.now() + 3_601_000))).rejects.toMatchObject({ status: 401 });
    const foreign = await tokenFor(join(dir, 'other.key'), ['reader'], 'me');
    await expect(tokens.callerOf(foreign)).rejects.toMatchObject({ status: 401 });
  });
});
