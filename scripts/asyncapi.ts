// Writes asyncapi.yaml from the contract's types and from openapi.yaml. With --check, fails instead if it is stale.
import 'reflect-metadata';
import { readFileSync, writeFileSync } from 'node:fs';
import type { OpenAPIObject, OperationObject, RequestBodyObject } from '@nestjs/swagger';
import { parse, stringify } from 'yaml';
import { CONTENT_TYPE, typeOf } from '#app/messaging/published/cloud-event';
import { routeOf } from '#app/acts/index';
import { KINDS } from '#app/catalogue';
import { fieldsOf } from '#app/platform/input/fields';
import { COMMAND_TYPES, MOST_ID_CHARACTERS, queryAttributesOf } from '#app/messaging/in/commands';
import { COMMAND_TOPICS, PUBLISHED_TOPICS, type TopicName } from '#app/messaging/topics';
import { schemasOfTypes } from './openapi/schemas.ts';

interface Schema {
  description?: string;
  properties?: Record<string, Schema>;
  required?: string[];
  [keyword: string]: unknown;
}

const FILE = 'asyncapi.yaml';

const DESCRIPTIONS: Record<TopicName, string> = {
  events: 'Every legal act, keyed by station id, in order for each station, at least once. Drop repeats by `id`.',
  register: 'The stations that hold frequencies now, keyed by station id. Compacted.',
  commands: "Commands, checked as over REST. The token is judged as of the broker's append time.",
  replies: 'One reply for each command that has an `id`, keyed by that id. All senders share this topic.',
  'dead-letters': 'Every message of the command topic that was not carried out, with the cause.',
};

/** What has events on the topic. Those of a `case` are listed by the exported type `PublishedCaseEvents`, and so on. */
const FILES = [...KINDS.map(({ name }) => name), 'incumbent'];
const eventsTypeOf = (file: string): string => `Published${file[0].toUpperCase()}${file.slice(1)}Events`;
/** Their id is the station's. */
const OF_STATIONS = ['licence', 'incumbent'];
const TEXT = { type: 'string' };

const openapi = parse(readFileSync('openapi.yaml', 'utf8')) as OpenAPIObject;
const types = schemasOfTypes([
  ...['CloudEvent', 'EventOrigin', 'PublishedStation', 'CommandAccepted', 'CommandRefused', 'DeadLetter'],
  ...FILES.map(eventsTypeOf),
  'PublishedDocumentEvents',
]) as Record<string, Schema>;

const ref = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: Record<string, Schema>, required = Object.keys(properties)): Schema => ({
  type: 'object',
  properties,
  required,
});

const messages: { topic: TopicName; key: string; message: object }[] = [];
const payloads: Record<string, Schema> = {};

function addMessage(topic: TopicName, type: string, payload: Schema, headers: Schema, summary?: string): void {
  const key = type.replace('xband-licensing.', '');
  payloads[key] = payload;
  messages.push({ topic, key, message: { name: type, summary, headers, payload: ref(key) } });
}

function addSent(topic: TopicName, name: string, data: Schema, summary?: string, headers = {}): void {
  const payload = { allOf: [ref('CloudEvent'), { properties: { type: { const: typeOf(name) }, data } }] };
  addMessage(topic, typeOf(name), payload, object({ 'content-type': { const: CONTENT_TYPE }, ...headers }), summary);
}

for (const file of FILES) {
  const ids = { ...types.EventOrigin.properties, ...(!OF_STATIONS.includes(file) && { [`${file}Id`]: TEXT }) };
  const ofDocuments = /^(application|licence|case)$/.test(file) && types.PublishedDocumentEvents.properties;
  for (const [name, own] of Object.entries({ ...types[eventsTypeOf(file)].properties, ...ofDocuments })) {
    const data = object({ ...ids, ...own.properties }, [...Object.keys(ids), ...(own.required ?? [])]);
    addSent('events', `${file}.${name}`, data, own.description);
  }
}

const sequence = { type: 'string', pattern: '^[0-9]{10}$', description: "Counts one station's records from 1" };
addSent('register', 'station', ref('PublishedStation'), 'A station as it is now', { sequence });
messages.push({
  topic: 'register',
  key: 'tombstone',
  message: { summary: 'The station has left the register', headers: object({ sequence }), payload: { type: 'null' } },
});
addSent('replies', 'command-accepted', ref('CommandAccepted'));
addSent('replies', 'command-refused', ref('CommandRefused'));
addSent('dead-letters', 'dead-letter', ref('DeadLetter'));

for (const [type, command] of Object.entries(COMMAND_TYPES)) {
  const { by: roles, takesId, takesFiles: isImport, query } = command.act;
  const route = routeOf(command.act).replace(/:(\w+)/g, '{$1}');
  const fields = queryAttributesOf(command).map(
    ([attribute, name]) => [attribute, fieldsOf(query!).get(name)!] as const,
  );
  const subject: Record<string, Schema> = takesId ? { subject: { ...TEXT, description: 'The id in the route' } } : {};
  const { summary, requestBody } = openapi.paths[route].post as OperationObject;
  const body = (requestBody as RequestBodyObject).content['application/json'].schema as Schema;
  const required = {
    specversion: { const: '1.0' },
    id: { ...TEXT, maxLength: MOST_ID_CHARACTERS, description: 'A sender that repeats an id repeats its command' },
    source: TEXT,
    type: { const: type },
    data: isImport && body.$ref ? { oneOf: [body, { type: 'array', items: body }] } : body,
  };
  const payload = object(
    {
      ...required,
      correlationid: TEXT,
      ...subject,
      ...Object.fromEntries(fields.map(([name, { label }]) => [name, { ...TEXT, description: label?.en }])),
    },
    [
      ...Object.keys(required),
      ...Object.keys(subject),
      ...fields.flatMap(([name, field]) => (field.required ? name : [])),
    ],
  );
  const authorization = { ...TEXT, description: `"Bearer <token>", with the role ${roles.join(' or ')}` };
  addMessage('commands', type, payload, object({ authorization }), `${summary}, as POST ${route}`);
}

/** `schemas` and all that they refer to. */
function withReferenced(schemas: Record<string, unknown>): Record<string, unknown> {
  const names = [...JSON.stringify(schemas).matchAll(/#\/components\/schemas\/(\w+)/g)].map(([, name]) => name);
  const missing = names.filter((name) => !(name in schemas)).sort();
  if (missing.length === 0) return schemas;
  const found = missing.map((name) => [name, types[name] ?? openapi.components!.schemas![name]] as const);
  return withReferenced({ ...schemas, ...Object.fromEntries(found) });
}

const topics = [...PUBLISHED_TOPICS, ...COMMAND_TOPICS];
const document = {
  asyncapi: '3.0.0',
  info: {
    title: 'xband-licensing',
    version: openapi.info.version,
    description: 'CloudEvents 1.0 in structured JSON on Kafka. Read with isolation.level=read_committed.',
  },
  defaultContentType: CONTENT_TYPE,
  channels: Object.fromEntries(
    topics.map(({ name, partitions }) => [
      name,
      {
        address: `{prefix}.${name}`,
        description: DESCRIPTIONS[name],
        parameters: { prefix: { description: 'KAFKA_TOPIC_PREFIX', default: 'xband' } },
        bindings: { kafka: { partitions } },
        messages: Object.fromEntries(
          messages.filter(({ topic }) => topic === name).map(({ key, message }) => [key, message]),
        ),
      },
    ]),
  ),
  operations: Object.fromEntries(
    topics.map(({ name }) => {
      const channel = { $ref: `#/channels/${name}` };
      return name === 'commands'
        ? ['receive-commands', { action: 'receive', channel, reply: { channel: { $ref: '#/channels/replies' } } }]
        : [`send-${name}`, { action: 'send', channel }];
    }),
  ),
  components: { schemas: withReferenced(payloads) },
};
const body = stringify(document, { aliasDuplicateObjects: false, lineWidth: 120 });
const text = `# Generated from the code by "node scripts/asyncapi.ts".\n${body}`;

if (!process.argv.includes('--check')) writeFileSync(FILE, text);
else if (readFileSync(FILE, 'utf8') !== text) {
  console.error(`${FILE} is stale. Run "node scripts/asyncapi.ts" and commit the result.`);
  process.exitCode = 1;
}
