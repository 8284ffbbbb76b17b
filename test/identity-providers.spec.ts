import { afterEach, beforeEach, describe, expect, it, jest } from '@jest/globals';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { ownerOf, owns } from '../src/platform/auth/caller.js';
import { callerIn } from '../src/platform/auth/claims.js';
import { Tokens } from '../src/platform/auth/tokens.js';
import { Settings } from '../src/platform/settings.js';
import { application, clientOf, neighbour } from './support/client.js';
import { AUDIENCE, startProvider } from './support/oidc.js';
import { openOffice, startOffice } from './support/service.js';

// The claims follow each maker's documents, with invented values. A stand-in signs them.
const entra = (sub, oid, more = {}) => ({ ver: '2.0', tid: 'tenant-1', azp: 'web', scp: 'use', sub, oid, ...more });
const okta = (sub, uid) => ({ ver: 1, jti: 'AT.1', cid: '0oa1', scp: ['openid'], sub, uid });
const COGNITO = { aud: undefined, token_use: 'access', client_id: AUDIENCE, scope: 'openid', roles: undefined };

let provider;
let dir;
beforeEach(async () => {
  provider = await startProvider();
  provider.claims = { roles: ['applicant'] };
  dir = mkdtempSync(join(tmpdir(), 'xband-providers-'));
});
afterEach(async () => {
  await provider.stop();
  rmSync(dir, { recursive: true, force: true });
});

const as = (office, claims) => clientOf(office.service.url, provider.sign(claims));

/** Whether the caller can read the file. The list must agree. */
async function sees(client, { id }) {
  const { status } = await client.get(`/v1/applications/${id}`);
  const isListed = (await client.all('/v1/applications')).some((item) => item.id === id);
  expect(status).toBe(isListed ? 200 : 404);
  return isListed;
}

/** Starts the service on this test's store. */
async function during(env, body) {
  const office = await startOffice({ ...provider.env, DATA_DIR: dir, ...env });
  try {
    return await body((claims) => as(office, claims));
  } finally {
    await office.stop();
  }
}

function judge(env = {}) {
  const warn = jest.fn();
  return { warn, tokens: new Tokens(new Settings({ ...provider.env, ...env }), { warn } as any, undefined) };
}

describe('ownership', () => {
  it('lets a colleague read and act, records who acted, and keeps another company out (Entra ID)', async () => {
    const office = await openOffice({ ...provider.env, OIDC_SUBJECT_CLAIM: 'oid', OIDC_OWNER_CLAIM: 'company' });
    const person = (n, company) => as(office, entra(`pairwise-${n}`, `oid-${n}`, { company }));
    const file = await person(1, '架空気象').submit();
    expect(file.owner).toBe('urn:xband-licensing:org:架空気象');
    const others = [person(2, '架空気象'), person(3, '架空電波'), person(4, undefined), person(1, '架空電波')];
    expect(await Promise.all(others.map((other) => sees(other, file)))).toEqual([true, false, false, false]);

    await others[0].act(`/v1/applications/${file.id}/withdrawal`);
    const events = await as(office, entra('x', 'y', { roles: ['reader'] })).all('/v1/events');
    const actors = ['ApplicationSubmitted', 'ApplicationWithdrawn'].map((type) => events.find((e) => e.type === type));
    expect(actors.map(({ actor }) => actor)).toEqual(['oid-1', 'oid-2']);
  });

  it('keeps files from before the settings reachable by the person who filed them', async () => {
    const claims = entra('pairwise-1', 'oid-1', { company: 'a' });
    const file = await during({}, (as) => as(claims).submit());
    expect(file.owner).toBe('pairwise-1');
    for (const env of [{ OIDC_OWNER_CLAIM: 'company' }, { OIDC_SUBJECT_CLAIM: 'oid', OIDC_OWNER_CLAIM: 'company' }]) {
      await during(env, async (as) => {
        expect(await sees(as(claims), file)).toBe(true);
        expect(await sees(as(entra('pairwise-2', 'oid-2', { company: 'a' })), file)).toBe(false);
      });
    }
  });

  it("keeps a login's next holder out of old and new files, which follow a renamed person (Okta)", async () => {
    const env = { OIDC_SUBJECT_CLAIM: 'uid,cid' };
    const first = okta('radar@invented.example', '00u1');
    const old = await during({}, (as) => as(first).submit());
    const recent = await during(env, (as) => as(first).submit(neighbour(1)));
    const views = (client) => Promise.all([old, recent].map((file) => sees(client, file)));
    await during(env, async (as) => {
      expect(await views(as(okta('radar@invented.example', '00u2')))).toEqual([false, false]);
      expect(await views(as(okta('renamed@invented.example', '00u1')))).toEqual([true, true]);
      // A login that spells somebody's id, and a program, which has no uid.
      expect(await views(as(okta('00u1', '00u3')))).toEqual([false, false]);
      expect((await as(okta('0oa1', undefined)).submit(neighbour(2))).owner).toBe('0oa1');
    });
    await during({ ...env, OIDC_FORMER_ACCOUNTS: 'false' }, async (as) => {
      expect(await views(as(first))).toEqual([false, true]);
    });
  });

  it('refuses a token without the subject claim, and names the claim', async () => {
    const { tokens } = judge({ OIDC_SUBJECT_CLAIM: 'oid' });
    await expect(tokens.callerOf(await provider.sign())).rejects.toThrow(/no usable subject in the claim oid/);
  });

  const names = { subjectClaims: ['sub'], ownerClaim: 'org', rolesClaim: 'roles' };

  it.each<any>([
    [['a'], 'urn:xband-licensing:org:a'],
    [{ a: { id: '1' } }, 'urn:xband-licensing:org:a'],
    [1234567890123, 'urn:xband-licensing:org:1234567890123'],
    ...[['a', 'b'], [], '', ' ', null, true].map((org) => [org, 'me']),
  ])('with the owner claim %j goes to %s', (org, owner) => {
    expect(ownerOf(callerIn({ sub: 'me', org }, names))).toBe(owner);
  });

  it("never makes a person's file an organisation's, or the other way round", async () => {
    const name = fc.array(fc.constantFrom('a', 'urn:xband-licensing:', 'org:'), { minLength: 1, maxLength: 3 });
    const property = fc.property(name, name, (subParts, orgParts) => {
      const [sub, org] = [subParts.join(''), orgParts.join('')];
      if (subParts[0].startsWith('urn:')) return void expect(() => callerIn({ sub }, names)).toThrow(/subject/);
      const [person, member] = [callerIn({ sub }, names), callerIn({ sub: 'member', org }, names)];
      expect([owns(person, { owner: ownerOf(member) }), owns(member, { owner: ownerOf(person) })]).toEqual([
        false,
        false,
      ]);
    });
    await fc.assert(property, { seed: 97, numRuns: 300 });
  });
});

describe('an ID token', () => {
  it.each([
    ['Keycloak', { typ: 'ID' }],
    ['Entra ID', { ver: '2.0', tid: 'tenant-1', oid: 'oid-1', nonce: 'n' }],
    ['Okta', { ver: 1, jti: 'ID.1', at_hash: 'h' }],
    ['Cognito', { token_use: 'id' }],
    ['a hybrid flow', { c_hash: 'h' }],
  ])('of %s files nothing, though its audience is right', async (_, claims) => {
    const office = await openOffice({ ...provider.env, OIDC_CLIENT_ID: AUDIENCE });
    const { status, body } = await as(office, claims).post('/v1/applications', application());
    expect([status, body.detail]).toEqual([401, expect.stringContaining('ID token')]);
  });

  it.each([{ typ: 'Bearer' }, { scp: 'use' }])('is not seen in an access token with a nonce and %j', async (claims) => {
    expect((await judge().tokens.callerOf(await provider.sign({ nonce: 'n', ...claims }))).subject).toBe('invented');
  });

  it('is warned of at the start, where the audience is the client id', () => {
    expect(judge({ OIDC_CLIENT_ID: AUDIENCE }).warn).toHaveBeenCalledWith(
      expect.stringMatching(/OIDC_AUDIENCE equals/),
    );
    expect(judge({ OIDC_CLIENT_ID: 'console' }).warn).not.toHaveBeenCalled();
  });
});

it("takes Cognito's access tokens by their client_id, once that is set", async () => {
  const claims = { ...COGNITO, 'cognito:groups': ['examiner'] };
  await expect(judge().tokens.callerOf(await provider.sign(claims))).rejects.toThrow(/claim "aud"/);
  const { tokens } = judge({ OIDC_AUDIENCE_CLAIM: 'client_id', OIDC_ROLES_CLAIM: 'cognito:groups' });
  expect((await tokens.callerOf(await provider.sign(claims))).roles).toEqual(['examiner']);
  for (const client_id of ['another', undefined]) {
    const token = await provider.sign({ ...claims, client_id, aud: AUDIENCE });
    await expect(tokens.callerOf(token)).rejects.toThrow(/claim "client_id"/);
  }
});

it('names the missing role claim in the answer and in the log', async () => {
  const claims = { roles: undefined, realm_access: { roles: ['examiner'] } };
  const office = await openOffice(provider.env);
  const { status, body } = await as(office, claims).get('/v1/queue');
  expect([status, body.detail]).toEqual([403, expect.stringMatching(/claim "roles".*OIDC_ROLES_CLAIM/)]);
  expect((await as(office, {}).get('/v1/queue')).body.detail).not.toContain('claim');

  const { tokens, warn } = judge();
  await tokens.callerOf(await provider.sign(claims));
  const line = { claim: 'roles', claimsPresent: expect.arrayContaining(['realm_access']) };
  expect(warn.mock.calls).toEqual([[line, expect.stringContaining('OIDC_ROLES_CLAIM')]]);
});

it('shows in a metric whether the provider answers', async () => {
  const reader = as(await openOffice(provider.env), { roles: ['reader'] });
  const isUp = async () => /^xband_identity_provider_up (.)$/m.exec(await reader.read('/metrics'))[1];
  expect(await isUp()).toBe('1');
  await provider.stop();
  expect(await isUp()).toBe('0');
  await provider.resume();
  expect(await isUp()).toBe('1');
});
