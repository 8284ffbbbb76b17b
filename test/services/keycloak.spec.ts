import { afterAll, afterEach, beforeAll, expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchBrowser, openPage } from '../support/browser.js';
import { application, clientOf } from '../support/client.js';
import { PASSWORD, startKeycloak } from '../support/keycloak.js';
import { startPostgres } from '../support/postgres.js';
import { openOffice, startOffice } from '../support/service.js';
import { freePort, install, localServer, START_TIMEOUT_MS } from '../support/services.js';

const GROUPS = Array.from({ length: 200 }, () => randomUUID());
const SLOW_MS = 120_000;

const user = (username, role, company?, groups = []) => ({
  username,
  enabled: true,
  email: `${username}@invented.example`,
  firstName: username,
  lastName: 'Invented',
  credentials: [{ type: 'password', value: PASSWORD }],
  clientRoles: { licensing: [role] },
  attributes: company && { company: [company] },
  groups,
});

const mapper = (kind, config) => ({
  name: kind,
  protocol: 'openid-connect',
  protocolMapper: `oidc-${kind}-mapper`,
  config: { 'access.token.claim': 'true', 'id.token.claim': 'true', ...config },
});

/** As docs/reference/security.md has it. The password grant and the groups are for the tests alone. */
const realmFor = (url) => ({
  realm: 'radio',
  enabled: true,
  clients: [
    {
      clientId: 'desk',
      publicClient: true,
      directAccessGrantsEnabled: true,
      redirectUris: [`${url}/docs/signed-in`],
      webOrigins: ['+'],
      attributes: { 'pkce.code.challenge.method': 'S256', 'post.logout.redirect.uris': `${url}/sign-in` },
      protocolMappers: [
        mapper('usermodel-attribute', { 'user.attribute': 'company', 'claim.name': 'company' }),
        mapper('group-membership', { 'claim.name': 'groups' }),
      ],
    },
    { clientId: 'licensing', standardFlowEnabled: false },
  ],
  roles: { client: { licensing: [{ name: 'applicant' }, { name: 'examiner' }, { name: 'reader' }] } },
  groups: GROUPS.map((name) => ({ name })),
  users: [
    user('filer', 'applicant', '架空気象'),
    user('colleague', 'applicant', '架空気象'),
    user('rival', 'applicant', '架空電波'),
    user('examiner', 'examiner'),
    user('joiner', 'examiner', undefined, GROUPS),
    user('monitor', 'reader'),
  ],
});

/** nginx with its default buffers, which gives each request to the next instance. */
async function startBalancer(port, offices) {
  const dir = mkdtempSync(join(tmpdir(), 'xband-balancer-'));
  const servers = offices.map(({ service }) => `server ${new URL(service.url).host};`).join(' ');
  const spools = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  writeFileSync(
    join(dir, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
     http { access_log off; ${spools.join(' ')} upstream all { ${servers} }
       server { listen 127.0.0.1:${port}; location /radar/ { proxy_pass http://all; } } }`,
  );
  const command = [join(await install('nginx'), 'nginx'), '-p', dir, '-c', 'nginx.conf'];
  const server = localServer(command, { ready: () => fetch(`http://127.0.0.1:${port}`), signal: 'TERM' });
  await server.up();
  return { stop: () => server.down().then(() => rmSync(dir, { recursive: true, force: true })) };
}

let keycloak, browser, url, env;
const running = [];

beforeAll(async () => {
  const port = await freePort();
  url = `http://127.0.0.1:${port}/radar`;
  running.push((keycloak = await startKeycloak(realmFor(url))));
  env = {
    OIDC_ISSUER: keycloak.issuer,
    OIDC_CA_FILE: keycloak.caFile,
    OIDC_AUDIENCE: 'licensing',
    OIDC_ROLES_CLAIM: 'resource_access.licensing.roles',
    OIDC_OWNER_CLAIM: 'company',
    OIDC_CLIENT_ID: 'desk',
    OIDC_SIGN_OUT_PARAMETERS: `post_logout_redirect_uri=${url}/sign-in`,
  };
  const postgres = await startPostgres();
  running.push(postgres);
  const shared = { ...env, PUBLIC_URL: url, EVENT_STORE_URL: await postgres.createDatabase() };
  const offices = [await startOffice(shared), await startOffice(shared)];
  running.push(...offices, await startBalancer(port, offices));
  browser = await launchBrowser();
}, START_TIMEOUT_MS);

afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(async () => {
  await browser?.close();
  for (const part of running.toReversed()) await part.stop();
}, SLOW_MS);

const as = async (name, base = url) => clientOf(base, (await keycloak.tokensOf(name)).access_token);
const oneClick = (page) => page.getByRole('button', { name: /organisation/ }).click();

async function signIn(name, path, options = {}) {
  const watched = await openPage(browser, [url, keycloak.origin], {
    locale: 'en',
    ignoreHTTPSErrors: true,
    ...options,
  });
  const { page } = watched;
  await page.goto(url + path);
  await oneClick(page);
  await page.locator('#username').fill(name);
  await page.locator('#password').fill(PASSWORD);
  await page.locator('#kc-login').click();
  await page.waitForURL((now) => now.href.startsWith(url));
  return watched;
}

async function sessionsOf(name) {
  const [{ id }] = await keycloak.admin('GET', `/users?exact=true&username=${name}`);
  return keycloak.admin('GET', `/users/${id}/sessions`);
}

it(
  "shows a company's file to a colleague and not to a rival, with script off",
  async () => {
    const { id } = await (await as('filer')).submit();
    const report = `/v1/applications/${id}/report`;
    const colleague = await signIn('colleague', report, { javaScriptEnabled: false });
    await colleague.page.getByText('CH19 can be assigned').waitFor();
    const rival = await signIn('rival', report, { javaScriptEnabled: false });
    await rival.page.getByText('it is not yours to read').waitFor();
  },
  SLOW_MS,
);

it(
  "ends Keycloak's session on sign-out, so that one click is not enough again",
  async () => {
    const { page } = await signIn('examiner', '/map', { javaScriptEnabled: false });
    expect(await sessionsOf('examiner')).toHaveLength(1);
    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.waitForURL(`${url}/sign-in`);
    expect(await sessionsOf('examiner')).toEqual([]);
    await oneClick(page);
    await page.locator('#password').waitFor();
  },
  SLOW_MS,
);

it(
  'signs in with 200 groups, acts from the console, and signs out',
  async () => {
    const { page, problems } = await signIn('joiner', '/sign-in?next=/docs');
    await page.getByText('joiner Invented').waitFor();
    const block = page.locator('#operations-Applications-submitApplication');
    await block.locator('.opblock-summary-control').click();
    await block
      .locator('textarea')
      .fill(JSON.stringify(application({ 'site.latitude': 26.2, 'site.longitude': 127.7 })));
    const answered = page.waitForResponse(/\/v1\/applications/);
    await block.getByRole('button', { name: 'Execute' }).click();
    expect((await answered).status()).toBe(202);

    await page.getByRole('button', { name: 'Sign out' }).click();
    // The ID token is too long for a URL, so Keycloak asks.
    await page.locator('#kc-logout').click();
    await page.waitForURL(`${url}/sign-in`);
    expect([await sessionsOf('joiner'), problems]).toEqual([[], []]);
    // The token itself would not have passed this nginx.
    expect((await (await as('joiner')).get('/v1/queue')).status).toBe(400);
  },
  SLOW_MS,
);

it(
  'renews short tokens unseen, until an administrator ends the session',
  async () => {
    await keycloak.admin('PUT', '', { accessTokenLifespan: 1, revokeRefreshToken: true });
    try {
      const { page } = await signIn('monitor', '/map', { javaScriptEnabled: false });
      const status = async () => (await page.request.get(`${url}/v1/stations`)).status();
      // Past the token's second and the 5 s allowed between clocks.
      await setTimeout(6100);
      expect(await Promise.all([status(), status(), status(), status()])).toEqual([200, 200, 200, 200]);
      await keycloak.admin('POST', '/logout-all');
      await setTimeout(1100);
      await page.reload();
      expect(page.url()).toContain('/sign-in');
    } finally {
      await keycloak.admin('PUT', '', { accessTokenLifespan: 300 });
    }
  },
  SLOW_MS,
);

it('refuses its ID token where the audience is the client id', async () => {
  const { service } = await openOffice({ ...env, OIDC_AUDIENCE: 'desk' });
  const answer = await clientOf(service.url, (await keycloak.tokensOf('filer')).id_token).get('/v1/stations');
  expect([answer.status, answer.body.detail]).toEqual([401, expect.stringContaining('ID token')]);
});

it('names the role claim where that is not set', async () => {
  const { service } = await openOffice({ ...env, OIDC_ROLES_CLAIM: '' });
  const { status, body } = await (await as('examiner', service.url)).get('/v1/queue');
  expect([status, body.detail]).toEqual([403, expect.stringContaining('claim "roles"')]);
});

it('is trusted under its private CA only with OIDC_CA_FILE', async () => {
  const { service } = await openOffice({ ...env, OIDC_CA_FILE: '' });
  expect((await (await as('monitor', service.url)).get('/metrics')).status).toBe(503);
  expect(await (await as('monitor')).read('/metrics')).toContain('xband_identity_provider_up 1');
});
