import type { OpenAPIObject } from '@nestjs/swagger';
import { EXAMPLE_INCUMBENT } from '#app/forms/example-incumbent';
import { FILE_TYPES } from '#app/platform/http/bodies';

type Operation = NonNullable<OpenAPIObject['paths'][string]['get']> & {
  'x-roles': string[] | 'public';
  'x-command'?: boolean;
  'x-files'?: boolean;
};

const header = (name: string, description: string, schema: object = {}): object => ({
  name,
  in: 'header',
  description,
  schema: { type: 'string', ...schema },
});

const PARAMETERS = {
  IdempotencyKey: header('Idempotency-Key', 'Makes a retry safe: the command runs once', {
    minLength: 1,
    maxLength: 255,
  }),
  IfMatch: header('If-Match', 'The ETag that you read; 412 if it has changed'),
};

const PROBLEM = {
  description:
    'An RFC 9457 problem: 400 unreadable, 401 no valid token, 403 wrong role, 404 not found or not yours, 409 not ' +
    'possible in this state, 412 stale ETag, 413 too large, 415 wrong media type, 422 invalid, 429 too many, 503 store down',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/ProblemDetails' } } },
};

/** Adds what holds for every route, so that no controller has to say it. */
export function addConventions(document: OpenAPIObject): void {
  Object.assign(document.components!, { parameters: PARAMETERS, responses: { Problem: PROBLEM } });
  for (const [path, item] of Object.entries(document.paths)) {
    for (const operation of Object.values(item) as Operation[]) describe(path, operation);
  }
  // The service refuses a field that it does not know.
  for (const schema of Object.values(document.components!.schemas!))
    Object.assign(schema, { additionalProperties: false });
}

function describe(path: string, operation: Operation): void {
  const { 'x-roles': roles, 'x-command': isCommand, 'x-files': takesFiles } = operation;
  delete operation['x-command'];
  delete operation['x-files'];
  operation.security = roles === 'public' ? [] : [{ bearer: [] }];
  const who = roles === 'public' ? 'Needs no token.' : `Roles: ${roles.join(', ')}.`;
  operation.description = [operation.description, who].filter(Boolean).join('\n\n');
  operation.responses.default = { $ref: '#/components/responses/Problem' };

  operation.parameters = operation.parameters!.filter(
    (parameter) => !('name' in parameter && /^(content-type|if-none-match)$/.test(parameter.name)),
  );
  for (const parameter of operation.parameters) {
    if (!('in' in parameter) || parameter.in !== 'path') continue;
    parameter.example ??= path.startsWith('/v1/incumbents') ? EXAMPLE_INCUMBENT.id : 'last-read';
  }
  if (isCommand)
    operation.parameters.push(...Object.keys(PARAMETERS).map((name) => ({ $ref: `#/components/parameters/${name}` })));

  if (takesFiles && operation.requestBody && 'content' in operation.requestBody) {
    const { content } = operation.requestBody;
    const one = content['application/json'].schema!;
    content['application/json'].schema = { oneOf: [one, { type: 'array', items: one }] };
    for (const type of FILE_TYPES) content[type] = { schema: { type: 'string', format: 'binary' } };
  }
}
