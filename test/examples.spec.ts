import { describe, expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { EXAMPLE_PAPER_STATION } from '../src/adoption/index.js';
import { EXAMPLE_REQUEST } from '../src/availability/dtos.js';
import { application, eventually } from './support/client.js';
import { contractFaults, exampleOf, operationNamed, OPERATIONS, schemaFaults } from './support/openapi.js';
import { nearRadar } from './support/radars.js';
import { openOffice, TestClock } from './support/service.js';

/** Follows the examples with the demo console's own script, and holds every answer to the document. */
async function openConsole() {
  const clock = new TestClock('2026-12-01T00:00:00Z');
  const client = (await openOffice({}, { clock })).as('admin');
  // The query gives each console a memory of its own.
  const { fillIn, remember } = await import(`../src/platform/console/static/last-read.js?${randomUUID()}`);

  /** `changes` are typed over the example. */
  async function execute(name, changes?) {
    const operation = operationNamed(name);
    const { url, body, headers } = exampleOf(operation, { inPath: 'last-read', inBody: 'last-read' });
    const request = { url, body: !body || Buffer.isBuffer(body) ? body : JSON.stringify({ ...body, ...changes }) };
    const missing = fillIn(request);
    const answer = await client.send(operation.method, request.url, request.body, headers);
    // If this fails for a new route, add what has to come before it to STATES.
    expect([name, missing, answer.status < 300 || JSON.stringify(answer.body)]).toEqual([name, undefined, true]);
    // The description of Particulars states this exception, which its schema cannot without a breaking change.
    const isExcepted = (fault) => answer.body.adoption && /^\/particulars\S* must have required/.test(fault);
    expect([name, contractFaults(operation, answer).filter((fault) => !isExcepted(fault))]).toEqual([name, []]);
    remember({ url: request.url, ok: true, body: answer.body });
    return { ...answer, operation, url: request.url };
  }

  /** Reads the first match in a list, once the background has put one there. */
  const pick = (url, isWanted = (_) => true) =>
    eventually(async () => {
      const items = (await client.read(url)).items.filter(isWanted);
      expect(items).not.toEqual([]);
      remember({ url, ok: true, body: items[0] });
    });
  const start = async (url, body) => remember({ url, ok: true, body: await client.act(url, body) });
  return { clock, client, execute, pick, start };
}

const [onApplication, onLicence, onCase] = ['applications', 'licences', 'cases'].map(
  (collection) => (act) => `POST /v1/${collection}/{id}/${act}`,
);
const typing = (name, changes) => (console) => console.execute(name, changes);
const on = (day) => (console) => console.clock.set(`${day}T00:00:00Z`);

const READ = 'GET /v1/applications/{id}';
const SCREENED = ['POST /v1/applications', READ];
const GRANTED = [...SCREENED, onApplication('grant')];
const LICENSED = [...GRANTED, onLicence('completion'), onLicence('inspections')];
const WITH_CASE = [...GRANTED, 'POST /v1/cases'];
const UNLAWFUL = [typing('POST /v1/applications', application({ 'applicant.disqualified': true })), READ];
const RENEWABLE = [...LICENSED, on('2031-07-15')];
const CHARGED = [...LICENSED, ({ pick }) => pick('/v1/charges', ({ kind }) => kind === 'spectrum_use')];
/** So that the lists have a 注1 case and two kinds of station in them. */
const CROWDED = [...WITH_CASE, ({ client }) => client.act('/v1/incumbents', nearRadar())];

/** What has to come before each example, besides its file. The first that matches counts. */
const STATES: [RegExp, any[]][] = [
  [/coordinations$/, ['POST /v1/incumbents', ...SCREENED]],
  [/correction-request$/, UNLAWFUL],
  [/explanation$/, [...SCREENED, onApplication('correction-request')]],
  [/refusal-notice$|applications.*(notices|appeals)/, [...UNLAWFUL, onApplication('refusal')]],
  [/cancellation$/, [({ start }) => start('/v1/availability-maps', { ...EXAMPLE_REQUEST, cellKm: 0.15 })]],
  [/adoptions?(\/preview)?$/, [({ client }) => client.act('/v1/incumbents', EXAMPLE_PAPER_STATION)]],
  [/(extension|completion)$/, GRANTED],
  [
    /periodic-inspection(s|-omission)$/,
    [...RENEWABLE, onLicence('renewal'), onLicence('renewal-decision'), on('2031-11-01')],
  ],
  [/inspections$/, [...GRANTED, onLicence('completion')]],
  [/change-withdrawal$/, [...LICENSED, onLicence('changes'), READ, onApplication('grant')]],
  [/renewal$/, RENEWABLE],
  [/renewal-decision$/, [...RENEWABLE, onLicence('renewal')]],
  [/succession-decision$/, [...LICENSED, onLicence('succession')]],
  [/emission-resumption$/, [...LICENSED, onLicence('emission-stop')]],
  [/restriction-lifting$/, [...LICENSED, onLicence('restrictions')]],
  [
    /proposals.*referral$/,
    [...LICENSED, typing(onLicence('proposals'), { act: 'revocation', article: '76条4項', ground: 'idle' })],
  ],
  [/reinstatement$|licences.*appeals/, [...LICENSED, onLicence('revocation')]],
  [/cases.*(notices|appeals)/, [...WITH_CASE, onCase('closure')]],
  [/demand$/, [...CHARGED, on('2027-03-01')]],
  [/^POST \/v1\/cases$/, GRANTED],
];

/** By collection: what gives a file that most examples work on. */
const FILES = {
  applications: SCREENED,
  licences: LICENSED,
  cases: WITH_CASE,
  charges: CHARGED,
  incumbents: ['POST /v1/incumbents'],
  'availability-maps': ['POST /v1/availability-maps'],
};

function stepsBefore({ name, path, method }) {
  const own = STATES.find(([pattern]) => pattern.test(name))?.[1];
  const usual =
    (path.includes('{id}') && FILES[path.split('/')[2]]) ||
    (method === 'GET' && /^\/v1\/(?!admin)/.test(path) ? CROWDED : []);
  // Something in a file, such as a proposal, is made by a POST to its collection or else found by a GET.
  const [, collection] = /^(.+\{id\}\/[\w-]+)\/\{/.exec(path) ?? [];
  const maker = collection && [`POST ${collection}`, `GET ${collection}`].find(operationNamed);
  return [...(own ?? usual), ...(maker && !/proposals.*referral$/.test(path) ? [maker] : [])];
}

describe("the demo console's example", () => {
  it.each(OPERATIONS.map(({ name }) => name))('succeeds as it stands: %s', async (name) => {
    const console = await openConsole();
    for (const step of stepsBefore(operationNamed(name))) {
      await (typeof step === 'string' ? console.execute(step) : step(console));
    }
    const { operation, url, headers } = await console.execute(name);

    const json = operation.requestBody?.content['application/json'];
    if (json) expect(schemaFaults(json.schema, exampleOf(operation).body)).toEqual([]);
    if (headers.has('location')) await console.client.read(headers.get('location'));
    if (operation.responses[304]) {
      const again = await console.client.get(url, { 'if-none-match': headers.get('etag') });
      expect([again.status, contractFaults(operation, again)]).toEqual([304, []]);
    }
  });

  it('is held to the document by a check that can fail', async () => {
    const { execute } = await openConsole();
    await execute(SCREENED[0]);
    const { operation, ...answer } = await execute(READ);
    const faults = (changes) => contractFaults(operation, { ...answer, ...changes });
    expect(faults({ body: { ...answer.body, assignment: { channel: '19' } } })).toContain(
      '/assignment/channel must be number',
    );
    expect(faults({ status: 418 })).toEqual(['status 418 is not documented']);
    expect(faults({ headers: new Headers({ 'content-type': 'text/html' }) })).toEqual([
      'ETag is missing',
      'text/html is not documented',
    ]);
  });
});
