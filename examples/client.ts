// Submits an application, waits for its screening and grants it, with types made from openapi.yaml:
//   npx openapi-typescript openapi.yaml --default-non-nullable false --output .cache/openapi.d.ts
//   TOKEN=$(npx xband-licensing token --role examiner --subject me) node examples/client.ts
import { randomUUID } from 'node:crypto';
import createClient from 'openapi-fetch';
import { EXAMPLE_PARTICULARS } from '#app/rules/example';
import type { components, paths } from '../.cache/openapi.d.ts';

const { SERVICE_URL = 'http://127.0.0.1:3000', TOKEN } = process.env;
const api = createClient<paths>({ baseUrl: SERVICE_URL, headers: { authorization: `Bearer ${TOKEN}` } });

/** The invented example. Put your own here. */
const form: components['schemas']['ApplicationDto'] = {
  ...EXAMPLE_PARTICULARS,
  site: { ...EXAMPLE_PARTICULARS.site, prefecture: '沖縄県' },
};

function dataOf<Data>({ data, error }: { data?: Data; error?: components['schemas']['ProblemDetails'] }): Data {
  if (data) return data;
  throw new Error(`${error?.status} ${error?.detail} ${JSON.stringify(error?.errors)}`);
}

// A retry with the same key would not file it twice.
const header = { 'Idempotency-Key': randomUUID() };
const { id } = dataOf(await api.POST('/v1/applications', { params: { header }, body: form }));

let application: components['schemas']['ApplicationView'];
do {
  const params = { path: { id }, header: { prefer: 'wait=30' } };
  application = dataOf(await api.GET('/v1/applications/{id}', { params }));
} while (application.status === 'submitted');

const { status, screening, needsReview, draftReasons } = application;
if (status !== 'awaiting_decision' || !screening) throw new Error(`It is ${status}: ${JSON.stringify(draftReasons)}`);

// In real use an examiner writes each finding.
const findings = needsReview.map((criterion) => ({ criterion, accepted: true, reason: '確認した（架空の例）' }));
const body = { screeningId: screening.id, findings };
const granted = dataOf(await api.POST('/v1/applications/{id}/grant', { params: { path: { id } }, body }));

const notes = granted.conditions.map(({ code }) => code).join(', ');
console.log(`Granted on CH${granted.assignment?.channel} with ${notes}: licence ${granted.licenceId}`);
