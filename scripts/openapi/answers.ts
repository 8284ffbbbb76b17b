import { STATUS_CODES } from 'node:http';
import type { OpenAPIObject } from '@nestjs/swagger';
import type { Operation } from './conventions.ts';

interface Schema {
  $ref?: string;
  anyOf?: Schema[];
  required?: string[];
}

interface Answer {
  headers?: Record<string, unknown>;
  content?: Record<string, { schema?: Schema }>;
}

const text = (description: string, schema: object = {}): object => ({
  description,
  schema: { type: 'string', ...schema },
});

const REQUEST_HEADERS = {
  'Idempotency-Key': text('Makes a retry safe: the command runs once', { minLength: 1, maxLength: 255 }),
  'If-Match': text('The ETag that you read; 412 if it has changed'),
  'If-None-Match': text('The ETag that you have; 304 if it still holds'),
};

const ANSWER_HEADERS = {
  ETag: { ...text('For If-Match and If-None-Match'), required: true },
  Location: { ...text('The path at which to read it'), required: true },
  'Idempotent-Replayed': text('Sent when this is the kept answer to an earlier request', { enum: ['true'] }),
  'Retry-After': { description: 'Seconds', schema: { type: 'integer' }, required: true },
  'WWW-Authenticate': { ...text('Bearer'), required: true },
};

const PROBLEMS: Record<number, [description: string, header?: keyof typeof ANSWER_HEADERS]> = {
  400: ['The request cannot be read'],
  401: ['No valid token', 'WWW-Authenticate'],
  403: ["The token's roles do not allow it"],
  404: ["There is none, or it is another applicant's"],
  409: ['Not possible in the present state'],
  412: ['It has changed since the ETag in If-Match'],
  413: ['Too large'],
  414: ['An id in the path is too long'],
  415: ['Wrong Content-Type'],
  422: ['Invalid. `errors` names every bad field'],
  429: ['Too many requests', 'Retry-After'],
  503: ['The store or the identity provider is down, or the service is catching up', 'Retry-After'],
};

const PROBLEM = { 'application/problem+json': { schema: { $ref: '#/components/schemas/ProblemDetails' } } };

const reference = (kind: string, name: string): { $ref: string } => ({ $ref: `#/components/${kind}/${name}` });
const nameOf = (status: number): string => STATUS_CODES[status]!.replaceAll(' ', '');
const headers = (...names: (string | false | undefined)[]): object => {
  const sent = names.filter((name) => typeof name === 'string');
  return sent.length > 0 ? { headers: Object.fromEntries(sent.map((name) => [name, reference('headers', name)])) } : {};
};

/** Adds the statuses and the headers that follow from what kind of route each is. It needs the schemas of the answers. */
export function addAnswers(document: OpenAPIObject): void {
  const parameters = Object.entries(REQUEST_HEADERS).map(([name, rest]) => [name, { name, in: 'header', ...rest }]);
  const responses = Object.entries(PROBLEMS).map(([status, [description, header]]) => [
    nameOf(Number(status)),
    { description, ...headers(header), content: PROBLEM },
  ]);
  Object.assign(document.components!, {
    parameters: Object.fromEntries(parameters) as object,
    headers: ANSWER_HEADERS,
    responses: Object.fromEntries(responses) as object,
  });
  const hasRevision = ({ $ref, anyOf, required }: Schema = {}): boolean =>
    $ref
      ? hasRevision(document.components!.schemas![$ref.split('/').at(-1)!])
      : (anyOf?.every(hasRevision) ?? required?.includes('revision') ?? false);
  const hasEtag = ({ content, headers }: Answer): boolean =>
    Boolean(headers?.ETag) || hasRevision(content?.['application/json']?.schema);
  for (const [path, item] of Object.entries(document.paths)) {
    for (const [method, operation] of Object.entries(item) as [string, Operation][]) {
      describe(method, path, operation, (Object.values(operation.responses) as Answer[]).some(hasEtag));
    }
  }
}

function describe(method: string, path: string, operation: Operation, hasEtag: boolean): void {
  const { 'x-roles': roles, 'x-command': isCommand = false, 'x-files': takesFiles, responses } = operation;
  delete operation['x-command'];
  delete operation['x-files'];
  const parameters = operation.parameters!;
  const query = parameters.flatMap((parameter) =>
    'in' in parameter && parameter.in === 'query' ? parameter.name : [],
  );
  const hasId = path.includes('{');
  const takesIfMatch = isCommand && (hasId || takesFiles === true);
  const hasLocation = ('201' in responses || '202' in responses) && !takesFiles;

  for (const answer of Object.values(responses)) {
    Object.assign(answer!, headers(hasLocation && 'Location', hasEtag && 'ETag', isCommand && 'Idempotent-Replayed'));
  }
  if (isCommand) parameters.push(reference('parameters', 'Idempotency-Key'));
  if (takesIfMatch) parameters.push(reference('parameters', 'If-Match'));
  if (hasEtag && method === 'get') {
    parameters.push(reference('parameters', 'If-None-Match'));
    responses[304] = { description: 'The ETag in If-None-Match still holds', ...headers('ETag') };
  }

  const canAnswer = {
    400: true,
    401: roles !== 'public',
    403: roles !== 'public',
    404: hasId || query.includes('applicationId'),
    409: isCommand || (hasId && method !== 'get') || /\b409\b/.test(operation.description!),
    412: takesIfMatch,
    413: method !== 'get',
    414: hasId,
    415: method !== 'get',
    422: method !== 'get' || query.length > 0,
    429: !path.startsWith('/health/'),
    503: path !== '/health/live',
  };
  for (const [status, can] of Object.entries(canAnswer)) {
    if (can) responses[status] ??= reference('responses', nameOf(Number(status)));
  }
}
