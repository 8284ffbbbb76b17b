import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { EXAMPLE_REQUEST } from '../src/availability/dtos.js';
import { EXAMPLE_INCUMBENT } from '../src/forms/example-incumbent.js';
import { application, eventually, neighbour } from './support/client.js';
import { attach } from './support/documents.js';
import { contractFaults, exampleOf, OPERATIONS } from './support/openapi.js';
import { startOffice } from './support/service.js';

const READ_ON_ANY_FILE = ['/documents', '/documents/{documentId}', '/notices', '/notices/{noticeId}', '/events', ''];
const onBoth = (method, ...parts) =>
  ['applications', 'licences'].flatMap((files) => parts.map((part) => `${method} /v1/${files}/{id}${part}`));

const ROLES = ['applicant', 'examiner', 'registrar', 'reader', 'admin'];

/**
 * Who may call what, written from the rules and not from the code. `admin` may call everything. `owner` is the applicant
 * whose file it is, to whom another applicant's file is a 404. `maker` is the applicant or examiner who started a map,
 * which is a 404 to everyone else.
 */
const ACCESS = {
  anyone: ['GET /health/live', 'GET /health/ready', 'GET /v1/public/stations'],
  'applicant examiner': [
    'POST /v1/applications',
    'GET /v1/applications',
    'GET /v1/licences',
    'GET /v1/charges',
    'GET /v1/exports/charges',
    'POST /v1/screenings',
    'POST /v1/screenings/advice',
    'GET /v1/screenings/report',
    'POST /v1/availability-maps',
    'GET /map/applications',
    'GET /map/ground',
    'POST /map/dry-run',
  ],
  maker: ['GET /v1/availability-maps/{id}', 'POST /v1/availability-maps/{id}/cancellation'],
  'owner examiner': [
    'GET /v1/applications/{id}/report',
    'GET /v1/applications/{id}/refusal-notice',
    'GET /v1/licences/{id}/record',
    'GET /v1/applications/{id}/advice',
    ...['', '/events', '/notices', '/notices/{noticeId}'].map((part) => `GET /v1/charges/{id}${part}`),
    ...onBoth('GET', ...READ_ON_ANY_FILE),
    ...onBoth('POST', '/documents', '/appeals'),
    ...['amendments', 'coordinations', 'rescreening', 'withdrawal', 'explanation'].map(
      (act) => `POST /v1/applications/{id}/${act}`,
    ),
    ...[
      'completion',
      'changes',
      'change-withdrawal',
      'renewal',
      'succession',
      'closure',
      'corrections',
      'certificates',
    ].map((act) => `POST /v1/licences/{id}/${act}`),
  ],
  owner: ['POST /v1/licences/{id}/proposals/{proposalId}/reply'],
  examiner: [
    ...onBoth('POST', '/ownership', '/appeals/{appealId}/referral', '/appeals/{appealId}/ruling'),
    ...['payments', 'demand', 'waiver'].map((act) => `POST /v1/charges/{id}/${act}`),
    'GET /v1/queue',
    'POST /v1/cases',
    'POST /v1/cases/{id}/closure',
    ...['channel', 'conditions', 'correction-request', 'grant', 'refusal'].map(
      (act) => `POST /v1/applications/{id}/${act}`,
    ),
    ...[
      'extension',
      'inspections',
      'renewal-decision',
      'succession-decision',
      'emission-stop',
      'emission-resumption',
      'suspension',
      'restrictions',
      'restriction-lifting',
      'revocation',
      'call-name',
      'reinstatement',
      'proposals',
      'proposals/{proposalId}/referral',
      'proposals/{proposalId}/withdrawal',
      'periodic-inspections',
      'periodic-inspection-date',
      'periodic-inspection-omission',
    ].map((act) => `POST /v1/licences/{id}/${act}`),
  ],
  'applicant examiner registrar': ['GET /v1/cases'],
  'owner examiner registrar': [
    'POST /v1/cases/{id}/documents',
    ...READ_ON_ANY_FILE.map((part) => `GET /v1/cases/{id}${part}`),
  ],
  registrar: ['POST /v1/incumbents', 'PUT /v1/incumbents/{id}', 'POST /v1/incumbents/{id}/retirement'],
  'examiner registrar': [
    'POST /v1/incumbents/impact',
    'POST /v1/incumbents/preview',
    'GET /v1/incumbents/template',
    'POST /v1/incumbents/{id}/adoption',
    'POST /v1/incumbents/adoptions',
    'POST /v1/incumbents/adoptions/preview',
    'GET /v1/incumbents/adoptions/template',
  ],
  'applicant examiner registrar reader': [
    'GET /v1/stations',
    'GET /v1/stations/{id}',
    'GET /v1/exports/stations',
    'GET /map',
    'GET /map/coastline',
    'GET /map/stations',
    'GET /map/stations/{id}',
  ],
  'examiner reader': ['GET /v1/events'],
  reader: ['GET /metrics'],
  admin: [
    'GET /v1/admin/parked',
    'POST /v1/admin/parked/retry',
    ...['applications', 'licences', 'cases'].map((files) => `POST /v1/${files}/{id}/documents/{documentId}/erasure`),
  ],
};

/** These store nothing, so a page may call them with its cookie. */
const QUESTIONS = [
  'POST /v1/screenings',
  'POST /v1/screenings/advice',
  'POST /v1/incumbents/impact',
  'POST /v1/incumbents/preview',
  'POST /v1/incumbents/adoptions/preview',
  'POST /v1/availability-maps',
  'POST /v1/availability-maps/{id}/cancellation',
  'POST /map/dry-run',
];

/** What the map page asks for. It is no part of the contract, but it is walked like the rest. */
const PAGE_ROUTES = [
  ['GET /map'],
  ['GET /map/coastline'],
  ['GET /map/stations'],
  ['GET /map/stations/{id}'],
  ['GET /map/applications'],
  ['GET /map/ground', { query: '?latitude=35&longitude=139' }],
  ['POST /map/dry-run', { body: application() }],
].map(([name, rest]: any) => ({ name, method: name.split(' ')[0], path: name.split(' ')[1], isPage: true, ...rest }));

const WALKED = [...OPERATIONS, ...PAGE_ROUTES];

/** All that the server has besides those. None needs a token, and none holds any data. */
const PUBLIC_FILES = [
  'GET /',
  'GET /docs',
  'GET /docs/oidc.json',
  'GET /docs/session.json',
  'GET /docs/signed-in',
  'GET /docs/static/*',
  'GET /docs/ui/*',
  'GET /openapi.json',
  'GET /pages/*',
  'GET /pages/desk/*',
  'GET /pages/leaflet/*',
  'GET /sign-in',
  'GET /sign-in/provider',
  'POST /sign-in',
  'POST /sign-out',
];

const allowedTo = (name) =>
  Object.keys(ACCESS)
    .find((who) => ACCESS[who].includes(name))
    ?.split(' ') ?? [];

let office;
let ids;
/** By collection, the ids of what a file holds. */
const parts = {};
const routes = [];
const isDesk = ({ url }) => /^\/desk(\/|$)/.test(url);

async function cancelledMap(client) {
  const { id } = await client.act('/v1/availability-maps', { ...EXAMPLE_REQUEST, cellKm: 0.15 });
  await client.post(`/v1/availability-maps/${id}/cancellation`);
  return id;
}

beforeAll(async () => {
  const watch = ({ fastify }) => {
    fastify.addHook('onRoute', (route) => void routes.push(route));
    fastify.register(async (scope) => scope.get('/forgotten', () => 'secret'));
  };
  subscribe('fastify.initialization', watch);
  office = await startOffice();
  unsubscribe('fastify.initialization', watch);

  const owner = office.as('applicant');
  const { id: licence } = await office.staff.grant(await owner.submit(application()));
  await office.staff.act('/v1/incumbents', EXAMPLE_INCUMBENT);
  ids = {
    applications: (await owner.submit(neighbour(1))).id,
    licences: licence,
    stations: licence,
    'availability-maps': await cancelledMap(owner),
    cases: (await office.staff.act('/v1/cases', { stationId: licence, description: '架空の報告' })).id,
  };
  await office.staff.act(`/v1/cases/${ids.cases}/closure`, { measure: 'no_interference', reason: '確認した' });
  await owner.act(`/v1/licences/${licence}/completion`);
  ids.charges = await eventually(async () => (await owner.all('/v1/charges?status=due'))[0].id);
  parts['charges'] = { noticeId: (await owner.read(`/v1/charges/${ids.charges}/notices`)).items[0].id };
  for (const files of ['applications', 'licences', 'cases']) {
    const path = `/v1/${files}/${ids[files]}`;
    const documentId = (await attach(owner, path, Buffer.from('架空の書類'))).body.id;
    const { items } = await owner.read(`${path}/notices`);
    parts[files] = { documentId, noticeId: items[0].id };
  }
});
afterAll(() => office.stop());

function requestFor(operation) {
  const { path, isPage, query = '', body } = operation;
  if (isPage) return { url: path.replace('{id}', ids.stations) + query, body };
  const files = path.split('/')[2];
  const named = path.replace(/\{(\w+Id)\}/, (_, name) => parts[files][name] ?? 'invented');
  return exampleOf({ ...operation, path: named }, { inPath: ids[files], inBody: ids.stations });
}
const eventCount = async () => (await office.staff.all('/v1/events')).length;
const cookieOf = async (role) => ({ cookie: `xband_session=${await office.token([role], 'invented-applicant')}` });

describe('the routes', () => {
  it('of openapi.yaml and of the map are those of the table', () => {
    expect(WALKED.map(({ name }) => name).sort()).toEqual(Object.values(ACCESS).flat().sort());
  });

  it('of the server are those of the table and a few public files', () => {
    const served = routes
      .filter((route) => !isDesk(route))
      .flatMap(({ method, url }) =>
        [method].flat().map((verb) => `${verb === 'HEAD' ? 'GET' : verb} ${url.replace(/:(\w+)/g, '{$1}')}`),
      );
    const expected = [...WALKED.map(({ name }) => name), ...PUBLIC_FILES, 'GET /forgotten'];
    expect([...new Set(served)].sort()).toEqual(expected.sort());
  });

  it('of the desk let nobody in without a sign-in', async () => {
    const desk = routes.filter(isDesk);
    expect(desk.length).toBeGreaterThan(0);
    for (const { method, url } of desk) {
      const path = url.replace(':collection', 'licences').replace(/:\w+/g, ids.licences);
      const { status } = await fetch(office.service.url + path, { method, redirect: 'manual' });
      expect([method, url, [302, 303, 401].includes(status)]).toEqual([method, url, true]);
    }
  });

  it('are closed to everyone where they state no access', async () => {
    expect((await office.anyone.get('/forgotten')).status).toBe(401);
    expect((await office.as(ROLES).get('/forgotten')).status).toBe(403);
  });
});

describe.each(WALKED)('$name', (operation) => {
  const { name, method } = operation;
  const allowed = allowedTo(name);
  const isPublic = allowed.includes('anyone');
  const standsFor = { anyone: ROLES, owner: ['applicant'], maker: ['applicant', 'examiner'] };
  const roles = [...new Set([...allowed.flatMap((who) => standsFor[who] ?? who), 'admin'])];
  const hasBody = Boolean(operation.requestBody ?? operation.body);
  // The application here has not been refused, and there is no paper station to adopt.
  const answered = name.endsWith('/refusal-notice') ? 409 : name.endsWith('/adoptions/preview') ? 422 : 200;
  // A command is sent a body that it must refuse, which shows that it got past the guard and leaves the state alone.
  const admitted = (role) => (hasBody ? 422 : allowed.includes('maker') && role !== 'applicant' ? 404 : answered);

  async function statusFor(client, { valid = true, headers = {}, verb = method } = {}) {
    const { url, body, headers: own } = requestFor(operation);
    const [to, sent] =
      valid || !body ? [url, body] : Buffer.isBuffer(body) ? [url.split('?')[0], body] : [url, { unknown: 1 }];
    const answer = await client.send(verb, to, sent, { ...own, ...headers });
    if (verb === method && !operation.isPage) expect(contractFaults(operation, answer)).toEqual([]);
    return answer.status;
  }

  it('lets in those whom the table names, and no one else', async () => {
    const before = await eventCount();
    const seen = {
      nobody: await statusFor(office.anyone),
      forger: await statusFor(office.anyone, { headers: { authorization: 'Bearer a.b.c' } }),
      roleless: await statusFor(office.as([], 'invented-applicant')),
    };
    const expected = isPublic
      ? { nobody: 200, forger: 200, roleless: 200 }
      : { nobody: 401, forger: 401, roleless: 403 };
    for (const role of ROLES) {
      seen[role] = await statusFor(office.as(role), { valid: !roles.includes(role) });
      expected[role] = roles.includes(role) ? admitted(role) : 403;
    }
    if (operation.path.includes('{') && roles.includes('applicant')) {
      // With the other roles too: being a reader must not open a stranger's file.
      const others = ['applicant', ...ROLES.filter((role) => !roles.includes(role) && role !== 'examiner')];
      seen['stranger'] = await statusFor(office.as(others, 'invented-stranger'));
      expected['stranger'] = allowed.includes('applicant') ? 200 : 404;
    }
    if (method === 'GET') {
      seen['head'] = await statusFor(office.anyone, { verb: 'HEAD' });
      expected['head'] = expected.nobody;
    }
    expect(seen).toEqual(expected);
    expect(await eventCount()).toBe(before);
    if (operation.isPage) return;
    expect(operation['x-roles'] === 'public' ? 'public' : operation['x-roles'].toSorted()).toEqual(
      isPublic ? 'public' : roles.toSorted(),
    );
  });

  it('changes nothing on the session cookie', async () => {
    const before = await eventCount();
    const status = await statusFor(office.anyone, { headers: await cookieOf('admin') });
    expect(status === 202 ? 200 : status).toBe(method === 'GET' || QUESTIONS.includes(name) ? answered : 401);
    expect(await eventCount()).toBe(before);
  });
});

describe('another applicant', () => {
  it.each(['applications', 'licences', 'cases', 'charges'])('finds none of my %s in the list', async (kind) => {
    await eventually(async () =>
      expect(await office.as('applicant').all(`/v1/${kind}`)).toContainEqual(
        expect.objectContaining({ id: ids[kind] }),
      ),
    );
    expect(await office.as('applicant', 'invented-stranger').all(`/v1/${kind}`)).toEqual([]);
  });

  it("finds none of my applications in the map's list", async () => {
    expect(await office.as('applicant').read('/map/applications')).toContain(ids.applications);
    expect(await office.as('applicant', 'invented-stranger').read('/map/applications')).not.toContain(ids.applications);
  });

  it('cannot file in my name, or borrow my application for a dry run', async () => {
    const stranger = office.as('applicant', 'invented-stranger');
    expect((await stranger.post('/v1/applications?onBehalfOf=invented-applicant', application())).status).toBe(403);
    expect((await stranger.post(`/v1/screenings?applicationId=${ids.applications}`, application())).status).toBe(404);
  });

  it('is not given my answer for my Idempotency-Key', async () => {
    const send = (client) =>
      client.post(`/v1/applications/${ids.applications}/amendments`, neighbour(1), { 'idempotency-key': 'same' });
    expect((await send(office.as('applicant'))).status).toBe(202);
    expect((await send(office.as('applicant', 'invented-stranger'))).status).toBe(404);
  });
});

describe('the session cookie', () => {
  it('carries only the roles of its token, and yields to a header', async () => {
    expect((await office.anyone.get('/v1/queue', await cookieOf('reader'))).status).toBe(403);
    expect((await office.as('reader').get('/v1/queue', await cookieOf('admin'))).status).toBe(403);
  });
});
