import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

export const ASYNCAPI_TEXT = readFileSync(new URL('../../asyncapi.yaml', import.meta.url), 'utf8');

const document = parse(ASYNCAPI_TEXT);

/** The contract lets later versions add fields. This version must send none that it does not describe. */
function closed(node) {
  if (Array.isArray(node)) return node.map(closed);
  if (typeof node !== 'object' || node === null) return node;
  const copy = Object.fromEntries(Object.entries(node).map(([key, value]) => [key, closed(value)]));
  return node.type === 'object' && node.properties ? { additionalProperties: false, ...copy } : copy;
}

const ajv = new Ajv({ strict: false, validateSchema: false });
addFormats(ajv);
ajv.addSchema({ ...document, components: closed(document.components) }, 'asyncapi');

/** The CloudEvents types that asyncapi.yaml lists for a topic. */
export const typesOn = (topic) => Object.values<any>(document.channels[topic].messages).map(({ name }) => name);

/** Throws unless asyncapi.yaml describes this record, headers and all. */
export function checkRecord(topic, { headers, event }) {
  const key = event ? event.type.replace('xband-licensing.', '') : 'tombstone';
  if (!document.channels[topic].messages[key]) throw new Error(`asyncapi.yaml has no ${key} on ${topic}`);
  for (const [part, value] of Object.entries({ headers, payload: event })) {
    const validate = ajv.getSchema(`asyncapi#/channels/${topic}/messages/${key}/${part}`);
    if (!validate(value)) throw new Error(`${key} ${part}: ${JSON.stringify([validate.errors, value])}`);
  }
}
