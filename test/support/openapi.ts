import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { parse } from 'yaml';
import { ActsModule } from '../../src/acts/index.js';
import '../../src/app.module.js';
import { KINDS } from '../../src/catalogue.js';
import { withExamples } from '../../src/platform/console/examples.js';

// Declaring the routes is what gathers their examples.
ActsModule.on(KINDS);

export const OPENAPI = parse(readFileSync(new URL('../../openapi.yaml', import.meta.url), 'utf8'));

const resolved = (node) =>
  node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((part, key) => part[key], OPENAPI)
    : node;

/** Every operation of the committed openapi.yaml, with the examples that the demo adds. */
export const OPERATIONS = Object.entries<any>(withExamples(OPENAPI).paths).flatMap(([path, item]) =>
  Object.entries<any>(item).map(([method, operation]) => ({
    ...operation,
    name: `${method.toUpperCase()} ${path}`,
    method: method.toUpperCase(),
    path,
    parameters: operation.parameters.map(resolved),
  })),
);

export const operationNamed = (name) => OPERATIONS.find((operation) => operation.name === name);

/** The request that the console shows for `operation`: every parameter that has an example or a default is filled in. */
export function exampleOf({ path, parameters, requestBody }, lastRead: { inPath?: string; inBody?: string } = {}) {
  const filled = { path: {}, query: {}, header: {} };
  for (const { name, in: place, example, schema, required } of parameters) {
    const value =
      example ??
      schema.example ??
      schema.examples?.[0] ??
      schema.default ??
      (required ? (schema.enum?.[0] ?? '架空.txt') : undefined);
    if (value !== undefined) filled[place][name] = value === 'last-read' ? lastRead.inPath : value;
  }
  const query = new URLSearchParams(filled.query).toString();
  const json = requestBody?.content['application/json'];
  const [example] = Object.values<any>(json?.examples ?? {});
  // A person chooses the file, and types its name.
  const file = requestBody && !json ? Buffer.from('架空の書類') : undefined;
  return {
    url: path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(filled.path[name])) + (query && `?${query}`),
    headers: { ...filled.header, ...(file && { 'content-type': 'application/octet-stream' }) },
    body: file ?? (example && JSON.parse(JSON.stringify(example.value).replace('last-read', lastRead.inBody))),
  };
}

const ajv = new Ajv2020({ strict: false, allErrors: true });
addFormats(ajv);
ajv.addSchema({ components: { schemas: OPENAPI.components.schemas } }, 'openapi');

/** How `value` departs from a schema of the document. */
export function schemaFaults(schema, value) {
  const own = JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"openapi#/'));
  const validate = schema.$ref ? ajv.getSchema(own.$ref) : ajv.compile(own);
  return validate(value) ? [] : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
}

/** How an answer departs from what the document says of it: status, headers, media type and body. */
export function contractFaults(operation, { status, headers, body }) {
  const documented = resolved(operation.responses[status]);
  if (!documented) return [`status ${status} is not documented`];
  const listed = Object.entries(documented.headers ?? {});
  const faults = [
    ...listed
      .filter(([name, header]) => resolved(header).required && !headers.has(name))
      .map(([name]) => `${name} is missing`),
    ...['ETag', 'Location', 'Retry-After']
      .filter((name) => headers.has(name) && !documented.headers?.[name])
      .map((name) => `${name} is not documented`),
  ];
  if (!documented.content) return faults;
  const type = headers.get('content-type')?.split(';')[0];
  const content = documented.content[type] ?? documented.content['*/*'];
  if (!content) return [...faults, `${type} is not documented`];
  const { schema } = content;
  return schema ? [...faults, ...schemaFaults(schema, body)] : faults;
}
