import { describe, expect, it } from '@jest/globals';
import { EXAMPLE_REQUEST } from '../src/availability/dtos.js';
import { application } from './support/client.js';
import { contractFaults, exampleOf, operationNamed, OPERATIONS, schemaFaults } from './support/openapi.js';
import { nearRadar } from './support/radars.js';
import { openOffice, TestClock } from './support/service.js';

/** Follows the examples as a person at the console does, and holds every answer to the document. */
async function openConsole() {
  const clock = new TestClock('2026-06-01T00:00:00Z');
  const office = await openOffice({}, { clock });
  const client = office.as('admin');
  const ids = {};
  let screeningId;

  async function execute(name) {
    const operation = operationNamed(name);
    const kind = operation.path.split('/')[2];
    const inBody = kind === 'applications' ? screeningId : ids['stations'];
    const { url, body, headers } = exampleOf(operation, { inPath: ids[kind], inBody });
    const answer = await client.send(operation.method, url, body, headers);
    expect([name, answer.status < 300 || answer.body]).toEqual([name, true]);
    expect([name, contractFaults(operation, answer)]).toEqual([name, []]);
    if (answer.body.id) ids[kind] = answer.body.id;
    if (answer.body.screening) screeningId = answer.body.screening.id;
    if (answer.body.licenceId) ids['licences'] = ids['stations'] = answer.body.licenceId;
    if (answer.body.change) ids['applications'] = answer.body.change.applicationId;
    return { ...answer, operation, url };
  }
  return { clock, client, ids, execute };
}

const READ = 'GET /v1/applications/{id}';
const GRANT = 'POST /v1/applications/{id}/grant';
const onLicence = (act) => `POST /v1/licences/{id}/${act}`;

const SCREENED = ['POST /v1/applications', READ];
const GRANTED = [...SCREENED, GRANT];
const LICENSED = [...GRANTED, onLicence('completion'), onLicence('inspections')];
const WITH_CASE = [...GRANTED, 'POST /v1/cases'];

const unlawful = async ({ client, ids }) => {
  ids.applications = (await client.submit(application({ 'applicant.disqualified': true }))).id;
};
const longMap = async ({ client, ids }) => {
  ids['availability-maps'] = (await client.act('/v1/availability-maps', { ...EXAMPLE_REQUEST, cellKm: 0.15 })).id;
};
const renewable = [...LICENSED, ({ clock }) => clock.set('2031-01-15T00:00:00Z')];
/** So that the lists have a 注1 case and two kinds of station in them. */
const crowded = [...WITH_CASE, ({ client }) => client.act('/v1/incumbents', nearRadar())];

/** What has to come before each example. The first that matches counts. */
const STATES: [RegExp, any[]][] = [
  [/coordinations$/, ['POST /v1/incumbents', ...SCREENED]],
  [/correction-request$/, [unlawful]],
  [/refusal-notice$/, [unlawful, 'POST /v1/applications/{id}/refusal']],
  [/cancellation$/, [longMap]],
  [/availability-maps\/\{id\}/, ['POST /v1/availability-maps']],
  [/applications\/\{id\}/, SCREENED],
  [/incumbents\/\{id\}/, ['POST /v1/incumbents']],
  [/(extension|completion)$/, GRANTED],
  [/inspections$/, [...GRANTED, onLicence('completion')]],
  [/change-withdrawal$/, [...LICENSED, onLicence('changes'), READ, GRANT]],
  [/renewal$/, renewable],
  [/renewal-decision$/, [...renewable, onLicence('renewal')]],
  [/succession-decision$/, [...LICENSED, onLicence('succession')]],
  [/emission-resumption$/, [...LICENSED, onLicence('emission-stop')]],
  [/restriction-lifting$/, [...LICENSED, onLicence('restrictions')]],
  [/licences\/\{id\}/, LICENSED],
  [/^POST \/v1\/cases$/, GRANTED],
  [/cases\/\{id\}/, WITH_CASE],
  [/^GET \/v1\/(?!admin)/, crowded],
];

describe('the example in openapi.yaml', () => {
  it.each(OPERATIONS.map(({ name }) => name))('succeeds as it stands: %s', async (name) => {
    const console = await openConsole();
    const steps = STATES.find(([pattern]) => pattern.test(name))?.[1] ?? [];
    for (const step of steps) await (typeof step === 'string' ? console.execute(step) : step(console));
    const { operation, url, headers } = await console.execute(name);

    if (operation.requestBody) {
      const { schema } = operation.requestBody.content['application/json'];
      expect(schemaFaults(schema, exampleOf(operation).body)).toEqual([]);
    }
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
