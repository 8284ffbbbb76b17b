import type { OpenAPIObject } from '@nestjs/swagger';
import { createGenerator } from 'ts-json-schema-generator';

/** Answers are described from their TypeScript types, so that there is no second copy of a model to go stale. */
export function addAnswerSchemas(document: OpenAPIObject): void {
  const schemas = document.components!.schemas!;
  const referenced = [...JSON.stringify(document).matchAll(/#\/components\/schemas\/(\w+)/g)].map(([, name]) => name);
  const names = [...new Set(['ProblemDetails', ...referenced])].filter((name) => !(name in schemas)).sort();
  for (const [name, schema] of Object.entries(schemasOfTypes(names))) {
    if (name in schemas) throw new Error(`A DTO and a type are both named ${name}`);
    schemas[name] = schema;
  }
}

/** JSON schemas of exported types and of all that they refer to. They allow further fields, which later versions may add. */
export function schemasOfTypes(names: string[]): Record<string, object> {
  const generator = createGenerator({ tsconfig: 'tsconfig.json', skipTypeCheck: true, additionalProperties: true });
  const definitions = Object.assign({}, ...names.map((name) => generator.createSchema(name).definitions)) as Record<
    string,
    object
  >;
  // An instance of a generic type has a name that OpenAPI does not allow, so it is written out where it is used.
  const isNamed = (name: string): boolean => /^\w+$/.test(name);
  const rewrite = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(rewrite);
    if (typeof node !== 'object' || node === null) return node;
    const { $ref, ...rest } = node as { $ref?: string };
    const own = Object.fromEntries(Object.entries(rest).map(([key, value]) => [key, rewrite(value)]));
    if (!$ref) return own;
    const name = decodeURIComponent($ref.replace('#/definitions/', ''));
    return isNamed(name)
      ? { $ref: `#/components/schemas/${name}`, ...own }
      : { ...(rewrite(definitions[name]) as object), ...own };
  };
  const named = Object.keys(definitions).filter(isNamed).sort();
  return Object.fromEntries(named.map((name) => [name, rewrite(definitions[name]) as object]));
}
