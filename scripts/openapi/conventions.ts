import type { OpenAPIObject } from '@nestjs/swagger';
import { FILE_TYPES } from '#app/platform/http/bodies';

export type Operation = NonNullable<OpenAPIObject['paths'][string]['get']> & {
  'x-roles': string[] | 'public';
  'x-command'?: boolean;
  'x-files'?: boolean;
};

const IDS: Record<string, string> = {
  applications: 'The id of the application, as its receipt gives it.',
  licences: "The id of the licence, which is its station's. It is not the licence number.",
  incumbents: 'The id under which the station was registered.',
  stations: 'The id of an incumbent or of a licence.',
};

/** Adds what holds for every route, so that no controller has to say it. */
export function addConventions(document: OpenAPIObject): void {
  for (const [path, item] of Object.entries(document.paths)) {
    for (const operation of Object.values(item) as Operation[]) describe(path, operation);
  }
  // The service refuses a field that it does not know.
  for (const schema of Object.values(document.components!.schemas!))
    Object.assign(schema, { additionalProperties: false });
}

function describe(path: string, operation: Operation): void {
  const { 'x-roles': roles, 'x-files': takesFiles } = operation;
  operation.security = roles === 'public' ? [] : [{ bearer: [] }];
  const who = roles === 'public' ? 'Needs no token.' : `Roles: ${roles.join(', ')}.`;
  operation.description = [operation.description, who].filter(Boolean).join('\n\n');

  operation.parameters = operation.parameters!.filter(
    (parameter) => !('name' in parameter && parameter.name === 'content-type'),
  );
  for (const parameter of operation.parameters) {
    if ('in' in parameter && parameter.in === 'path') parameter.description ??= explanationOf(parameter.name, path);
  }

  if (takesFiles && operation.requestBody && 'content' in operation.requestBody) {
    const { content } = operation.requestBody;
    const one = content['application/json'].schema!;
    content['application/json'].schema = { oneOf: [one, { type: 'array', items: one }] };
    for (const type of FILE_TYPES) content[type] = { schema: { type: 'string', format: 'binary' } };
  }
  if (operation['x-command']) leaveBlank(operation);
}

function explanationOf(name: string, path: string): string {
  const collection = path.split(`/{${name}}`)[0].split('/').at(-1)!;
  return IDS[collection] ?? `The id of the ${collection.replace(/s$/, '').replaceAll('-', ' ')}.`;
}

/** An example is never an act. Given no example of a body, Swagger UI would make one up from its schema. */
function leaveBlank({ parameters, requestBody }: Operation): void {
  for (const parameter of parameters as { example?: unknown; schema?: { example?: unknown; default?: unknown } }[]) {
    delete parameter.example;
    delete parameter.schema?.example;
    delete parameter.schema?.default;
  }
  const json = requestBody && 'content' in requestBody ? requestBody.content['application/json'] : undefined;
  if (json) json.examples = { blank: { summary: 'To fill in: see the schema', value: {} } };
}
