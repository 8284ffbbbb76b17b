/** A JSON Schema, or any other part of a document. */
export interface Schema {
  [keyword: string]: unknown;
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  additionalProperties?: Schema | boolean;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
}

/** A route or a message. */
export interface Exchange {
  /** What programs find it by: an operationId, or a topic. */
  name: string;
  roles?: string[] | 'public';
  /** All that a program sends, as the properties of one object. */
  input?: Schema;
  /** All that it gets, likewise, by status. */
  outputs: Record<string, Schema>;
}

/** What programs rely on in an OpenAPI or AsyncAPI document, without its prose and examples. */
export interface Contract {
  exchanges: Record<string, Exchange>;
  schemas: Record<string, Schema>;
}

type Node = Record<string, unknown>;
type Part = [name: string, schema: unknown, isRequired: boolean];

const PROSE = new Set(['description', 'summary', 'title', 'example', 'examples', 'deprecated', '$comment']);
const LITERALS = new Set(['const', 'default', 'enum']);

const entriesOf = (node: unknown): [string, Node][] => Object.entries((node ?? {}) as Record<string, Node>);
const mapValues = <T>(node: unknown, map: (value: Node, key: string) => T): Record<string, T> =>
  Object.fromEntries(entriesOf(node).map(([key, value]) => [key, map(value, key)]));

export function contractOf(document: Node): Contract {
  const exchanges = Object.fromEntries(document.openapi ? routesOf(document) : messagesOf(document));
  return { exchanges, schemas: mapValues((document.components as Node | undefined)?.schemas, bare) };
}

function* routesOf(document: Node): Generator<[string, Exchange]> {
  const media = (content: unknown): Part[] => entriesOf(content).map(([type, { schema }]) => [type, schema, false]);
  for (const [path, item] of entriesOf(document.paths)) {
    for (const [method, operation] of entriesOf(item)) {
      const parameters = entriesOf(operation.parameters).map(([, reference]): Part => {
        const {
          in: place,
          name,
          schema,
          required,
        } = follow(document, reference) as Node & { in: string; name: string };
        return [`${place} ${place === 'header' ? name.toLowerCase() : name}`, schema, required === true];
      });
      const body = operation.requestBody as Node | undefined;
      if (body) parameters.push(['body', objectOf(media(body.content)), body.required === true]);
      const outputs = mapValues(operation.responses, (answer) => {
        const { content, headers } = follow(document, answer);
        const sent = entriesOf(headers).map(([name, reference]): Part => {
          const { schema, required } = follow(document, reference);
          return [`header ${name.toLowerCase()}`, schema, required === true];
        });
        return objectOf([...media(content), ...sent]);
      });
      const roles = operation['x-roles'] as Exchange['roles'];
      const name = operation.operationId as string;
      yield [`${method.toUpperCase()} ${path}`, { name, roles, input: objectOf(parameters), outputs }];
    }
  }
}

function* messagesOf(document: Node): Generator<[string, Exchange]> {
  for (const [, { action, channel: reference }] of entriesOf(document.operations)) {
    const channel = follow(document, reference as Node);
    const fill = (_: string, name: string): string =>
      String((channel.parameters as Record<string, Node>)[name].default);
    const topic = (channel.address as string).replace(/\{(\w+)\}/g, fill);
    for (const [key, node] of entriesOf(channel.messages)) {
      const { name = key, payload, headers, contentType = document.defaultContentType } = follow(document, node);
      const message = objectOf([
        ['headers', headers ?? {}, true],
        [String(contentType), payload, true],
      ]);
      const sides: Omit<Exchange, 'name'> =
        action === 'send' ? { outputs: { message } } : { input: message, outputs: {} };
      yield [`${action as string} ${topic} ${key}`, { name: name as string, ...sides }];
    }
  }
}

function objectOf(parts: Part[]): Schema {
  const properties = Object.fromEntries(parts.map(([name, schema = {}]) => [name, bare(schema as Node)]));
  const required = parts.filter(([, , isRequired]) => isRequired).map(([name]) => name);
  return { properties, ...(required.length > 0 && { required }) };
}

function follow(document: Node, node: Node): Node {
  if (typeof node.$ref !== 'string') return node;
  const steps = node.$ref.split('/').slice(1);
  return follow(
    document,
    steps.reduce((part, step) => part[step] as Node, document),
  );
}

/** Under `properties` the keys are the names of fields, and a field may be called `description`. */
function bare(schema: Node): Schema {
  const strip = (value: unknown, keyword: string): unknown => {
    if (keyword === 'properties') return mapValues(value, bare);
    if (LITERALS.has(keyword) || typeof value !== 'object' || value === null) return value;
    return Array.isArray(value) ? value.map((item) => strip(item, '')) : bare(value as Node);
  };
  const kept = Object.entries(schema).filter(([keyword]) => !PROSE.has(keyword));
  return Object.fromEntries(kept.map(([keyword, value]) => [keyword, strip(value, keyword)]));
}
