import type { OpenAPIObject } from '@nestjs/swagger';
import { EXAMPLE_INCUMBENT } from '#app/forms/example-incumbent';
import { FILE_TYPES } from '#app/platform/http/bodies';

export type Operation = NonNullable<OpenAPIObject['paths'][string]['get']> & {
  'x-roles': string[] | 'public';
  'x-command'?: boolean;
  'x-files'?: boolean;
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
    if (!('in' in parameter) || parameter.in !== 'path') continue;
    parameter.example ??= path.startsWith('/v1/incumbents') ? EXAMPLE_INCUMBENT.id : 'last-read';
  }

  if (takesFiles && operation.requestBody && 'content' in operation.requestBody) {
    const { content } = operation.requestBody;
    const one = content['application/json'].schema!;
    content['application/json'].schema = { oneOf: [one, { type: 'array', items: one }] };
    for (const type of FILE_TYPES) content[type] = { schema: { type: 'string', format: 'binary' } };
  }
}
