import { describe, expect, it } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parse } from 'yaml';
import { breakingChanges } from '../scripts/check-contract/compare.js';
import { contractOf } from '../scripts/check-contract/contract.js';

const DOCUMENTS = {
  openapi: parse(readFileSync('openapi.yaml', 'utf8')),
  asyncapi: parse(readFileSync('asyncapi.yaml', 'utf8')),
};

/** The findings after `change` is made to a copy of the real document. */
function findings(name, change) {
  const document = structuredClone(DOCUMENTS[name]);
  const get = (path) => document.paths[path].get;
  const grant = document.paths?.['/v1/applications/{id}/grant'].post;
  const limit = document.paths && get('/v1/events').parameters.find((parameter) => parameter.name === 'limit');
  change({ document, schemas: document.components.schemas, channels: document.channels, get, grant, limit });
  return breakingChanges(contractOf(DOCUMENTS[name]), contractOf(document));
}

const ROUTES: [string, (parts) => unknown, RegExp?][] = [
  ['a route removed', ({ document }) => delete document.paths['/v1/queue'], /^GET \/v1\/queue: removed/],
  ['an operation renamed', ({ grant }) => (grant.operationId = 'grant'), /renamed/],
  ['a role removed', ({ grant }) => grant['x-roles'].shift(), /no longer open to examiner/],
  ['a public route closed', ({ get }) => (get('/v1/public/stations')['x-roles'] = ['reader']), /open to the public/],
  ['a parameter removed', ({ limit }) => (limit.name = 'size'), /query limit: removed/],
  ['a parameter required', ({ limit }) => (limit.required = true), /query limit: now required/],
  [
    'a shared header required',
    ({ document }) => (document.components.parameters['If-Match'].required = true),
    /if-match: now required/,
  ],
  ['a maximum lowered', ({ limit }) => (limit.schema.maximum = 999), /maximum changed from 1000 to 999/],
  [
    'a minimum raised',
    ({ schemas }) => (schemas.SiteDto.properties.groundElevationM.minimum = 0),
    /groundElevationM: input minimum/,
  ],
  ['a pattern added', ({ schemas }) => (schemas.GrantDto.properties.callName.pattern = '^a'), /pattern/],
  ['an unknown constraint added', ({ limit }) => (limit.schema.multipleOf = 10), /multipleOf/],
  ['a choice removed', ({ schemas }) => schemas.ApplicantDto.properties.kind.enum.pop(), /kind: input enum/],
  ['a form removed', ({ schemas }) => schemas.SiteDto.properties.latitude.oneOf.pop(), /latitude: input type/],
  ['a number made whole', ({ schemas }) => (schemas.SiteDto.properties.antennaHeightM.type = 'integer'), /input type/],
  ['an input removed', ({ schemas }) => delete schemas.GrantDto.properties.callName, /GrantDto \/callName: removed/],
  [
    'an input in a list required',
    ({ schemas }) => schemas.CoordinationDto.required.push('channels'),
    /channels: now required/,
  ],
  [
    'a new required input',
    ({ schemas: { GrantDto } }) => GrantDto.required.push('seal') && (GrantDto.properties.seal = {}),
    /seal: now required/,
  ],
  [
    'a default changed',
    ({ get }) => (get('/v1/exports/stations').parameters.at(-1).schema.default = 'xlsx'),
    /default/,
  ],
  [
    'a file type refused',
    ({ document }) => delete document.paths['/v1/incumbents'].post.requestBody.content['text/csv'],
    /text\/csv: removed/,
  ],
  ['an output removed', ({ schemas }) => delete schemas.Receipt.properties.status, /Receipt \/status: removed/],
  [
    'an optional output removed',
    ({ schemas }) => delete schemas.ProblemDetails.properties.possible,
    /possible: removed/,
  ],
  ['a field called title removed', ({ schemas }) => delete schemas.ProblemDetails.properties.title, /title: removed/],
  ['an output made optional', ({ schemas }) => (schemas.Receipt.required = []), /no longer always given/],
  ['an output retyped', ({ schemas }) => (schemas.Receipt.properties.id.type = 'number'), /id: output type/],
  ['an output made nullable', ({ schemas }) => (schemas.Receipt.properties.id.type = ['string', 'null']), /to "null"/],
  ['an output with a new value', ({ schemas }) => schemas.ApplicationStatus.enum.push('lost'), /output enum/],
  [
    'an output of a union removed',
    ({ schemas }) => delete schemas.Case.anyOf[0].properties.stationId,
    /Case \/stationId: removed/,
  ],
  [
    'an output behind a null changed',
    ({ schemas }) => (schemas.Assignment.properties.channel.type = 'string'),
    /channel: output type/,
  ],
  [
    'a status changed',
    ({ grant: { responses } }) => (responses[201] = responses[200]) && delete responses[200],
    /status 200 removed/,
  ],
  ['a second success', ({ grant }) => (grant.responses[202] = grant.responses[200]), /new status 202/],
  ['a refusal changed', ({ grant }) => delete grant.responses[409], /status 409 removed/],
  ['a header dropped', ({ grant }) => delete grant.responses[200].headers.ETag, /header etag: removed/],

  ['nothing', () => {}],
  ['prose', ({ grant, schemas }) => (grant.summary = schemas.GrantDto.properties.callName.description = 'Other')],
  ['a new route', ({ document, get }) => (document.paths['/v1/new'] = { get: get('/v1/queue') })],
  ['a new role', ({ grant }) => grant['x-roles'].push('registrar')],
  ['a new optional input', ({ schemas }) => (schemas.GrantDto.properties.seal = { type: 'string' })],
  ['an input made optional', ({ schemas }) => (schemas.GrantDto.required = [])],
  [
    'an input widened',
    ({ limit, schemas }) =>
      schemas.ApplicantDto.properties.kind.enum.push('club') && (limit.schema = { type: 'number' }),
  ],
  ['a new output', ({ schemas: { Receipt } }) => Receipt.required.push('seal') && (Receipt.properties.seal = {})],
  ['an output narrowed', ({ schemas }) => (schemas.FeedPage.properties.nextCursor = { type: 'string' })],
  ['a schema written in place', ({ schemas }) => (schemas.Receipt.properties.status = schemas.ApplicationStatus)],
  ['the forms of a union reordered', ({ schemas }) => schemas.Case.anyOf.reverse()],
];

const submitted = ({ schemas }) => schemas['application.submitted.v1'].allOf[1].properties.data;
const submit = ({ channels }) => channels.commands.messages['submit-application.v1'];

const MESSAGES: typeof ROUTES = [
  [
    'a channel removed',
    ({ document }) => delete document.channels.register && delete document.operations['send-register'],
    /^send xband.register .*: removed/,
  ],
  ['a topic renamed', ({ channels }) => (channels.events.address = '{prefix}.acts'), /^send xband.events .*: removed/],
  [
    'a message removed',
    ({ channels }) => delete channels.events.messages['application.granted.v1'],
    /granted.v1: removed/,
  ],
  [
    'a command removed',
    ({ channels }) => delete channels.commands.messages['submit-application.v1'],
    /^receive .*: removed/,
  ],
  ['a field of an event removed', (parts) => delete submitted(parts).properties.kind, /kind: removed/],
  ['a field of an event widened', (parts) => submitted(parts).properties.kind.enum.push('other'), /kind: output enum/],
  [
    'a field of the envelope retyped',
    ({ schemas }) => (schemas.CloudEvent.properties.id = { type: 'number' }),
    /id: output type/,
  ],
  ['a command narrowed', ({ schemas }) => (schemas.SiteDto.properties.name.maxLength = 10), /input maxLength/],
  ['a header required', (parts) => submit(parts).headers.required.push('seal'), /seal: now required/],
  ['the media type changed', ({ document }) => (document.defaultContentType = 'application/avro'), /json: removed/],

  ['nothing', () => {}],
  ['a new event', ({ channels: { events } }) => (events.messages['new.v1'] = { payload: { type: 'object' } })],
  ['a new field of an event', (parts) => (submitted(parts).properties.seal = { type: 'string' })],
  ['a command widened', ({ schemas }) => (schemas.SiteDto.properties.name.maxLength = 9000)],
];

describe.each([
  ['openapi', ROUTES],
  ['asyncapi', MESSAGES],
])('the check of %s.yaml', (name, changes) => {
  it.each(changes.filter(([, , finding]) => finding))('catches %s', (_, change, finding) => {
    expect(findings(name, change)).toContainEqual(expect.stringMatching(finding));
  });

  it.each(changes.filter(([, , finding]) => !finding))('lets pass %s', (_, change) => {
    expect(findings(name, change)).toEqual([]);
  });
});

it('fails with no baseline, passes once accepted, and fails on a break', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'xband-contract-'));
  const run = (...args) =>
    spawnSync(process.execPath, [resolve('scripts/check-contract.ts'), ...args], { cwd, encoding: 'utf8' });
  try {
    for (const file of ['openapi.yaml', 'asyncapi.yaml']) copyFileSync(file, join(cwd, file));
    expect([run().status, run('--accept').status, run().status]).toEqual([1, 0, 0]);
    writeFileSync(join(cwd, 'openapi.yaml'), readFileSync('openapi.yaml', 'utf8').replace('/v1/queue:', '/v1/tasks:'));
    expect(run()).toMatchObject({ status: 1, stderr: expect.stringContaining('GET /v1/queue: removed') });
  } finally {
    rmSync(cwd, { recursive: true });
  }
});
