import type { Contract, Exchange, Schema } from './contract.ts';

/** An input must still take all that it took. An output must give nothing that it could not give, and lose no field. */
type Side = 'input' | 'output';

interface Comparison {
  side: Side;
  before: Contract['schemas'];
  after: Contract['schemas'];
  /** By pair of named schemas. It also ends the descent into a schema that holds itself. */
  known: Map<string, string[]>;
}

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];
const STRUCTURE = ['type', 'enum', 'properties', 'required', 'items', 'additionalProperties', 'default'];

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Every change that could break a program written against `before`. Where it cannot tell, it reports the change. */
export function breakingChanges(before: Contract, after: Contract): string[] {
  const on = (side: Side): Comparison => ({ side, before: before.schemas, after: after.schemas, known: new Map() });
  const [input, output] = [on('input'), on('output')];
  const faults = Object.entries(before.exchanges).flatMap(([at, was]) => {
    const now = after.exchanges[at] as Exchange | undefined;
    if (!now) return `${at}: removed`;
    const newSuccesses = Object.keys(now.outputs).filter((status) => /^2/.test(status) && !was.outputs[status]);
    return [
      ...(was.name === now.name ? [] : [`${at}: renamed from ${was.name} to ${now.name}`]),
      ...rolesLost(was, now).map((role) => `${at}: no longer open to ${role}`),
      ...newSuccesses.map((status) => `${at}: new status ${status}`),
      ...compare(was.input ?? {}, now.input ?? {}, at, input),
      ...Object.entries(was.outputs).flatMap(([status, schema]) =>
        now.outputs[status]
          ? compare(schema, now.outputs[status], `${at} ${status}`, output)
          : `${at}: status ${status} removed`,
      ),
    ];
  });
  return [...new Set(faults)];
}

function rolesLost({ roles: was = [] }: Exchange, { roles: now = [] }: Exchange): string[] {
  if (now === 'public') return [];
  return was === 'public' ? ['the public'] : was.filter((role) => !now.includes(role));
}

function compare(was: Schema, now: Schema, at: string, how: Comparison): string[] {
  const pair = was.$ref && now.$ref && JSON.stringify([was, now]);
  if (!pair) return compareForms(was, now, at, how);
  if (!how.known.has(pair)) how.known.set(pair, []).set(pair, compareForms(was, now, nameIn(was), how));
  return how.known.get(pair)!;
}

/** Each form that may be sent must fit one that its receiver knows. If none does, the closest tells why. */
function compareForms(was: Schema, now: Schema, at: string, how: Comparison): string[] {
  const [olds, news] = [formsOf(was, how.before), formsOf(now, how.after)];
  const closest = (tries: string[][]): string[] => tries.toSorted((a, b) => a.length - b.length)[0];
  return how.side === 'input'
    ? olds.flatMap((old) => closest(news.map((form) => compareForm(old, form, at, how))))
    : news.flatMap((form) => closest(olds.map((old) => compareForm(old, form, at, how))));
}

function compareForm(was: Schema, now: Schema, at: string, how: Comparison): string[] {
  const isInput = how.side === 'input';
  const [sent, taken] = isInput ? [was, now] : [now, was];
  const changed = (keyword: string): string =>
    `${at}: ${how.side} ${keyword} changed from ${JSON.stringify(was[keyword])} to ${JSON.stringify(now[keyword])}`;
  const fits = (keyword: string): boolean => {
    const [own, limit] = [sent[keyword], taken[keyword]] as number[];
    if (limit === undefined) return true;
    if (LOWER_BOUNDS.includes(keyword)) return own >= limit;
    return UPPER_BOUNDS.includes(keyword) ? own <= limit : isSame(own, limit);
  };
  if (!fits('type') && !(sent.type === 'integer' && taken.type === 'number')) return [changed('type')];

  const faults = Object.keys(taken).flatMap((keyword) =>
    STRUCTURE.includes(keyword) || fits(keyword) ? [] : changed(keyword),
  );
  if (isInput && was.default !== undefined && !isSame(was.default, now.default)) faults.push(changed('default'));
  if (taken.enum && !sent.enum?.every((value) => taken.enum!.includes(value))) faults.push(changed('enum'));
  for (const name of taken.required ?? []) {
    if (!sent.required?.includes(name) && (isInput || now.properties?.[name] || !was.properties?.[name])) {
      faults.push(`${at} /${name}: ${isInput ? 'now required' : 'no longer always given'}`);
    }
  }
  for (const [name, field] of Object.entries(was.properties ?? {})) {
    const kept = now.properties?.[name];
    faults.push(...(kept ? compare(field, kept, `${at} /${name}`, how) : [`${at} /${name}: removed`]));
  }
  if (taken.items) faults.push(...compare(was.items ?? {}, now.items ?? {}, `${at} /*`, how));
  const [oldRest = true, newRest = true] = [was.additionalProperties, now.additionalProperties];
  if (typeof oldRest === 'object' && typeof newRest === 'object')
    faults.push(...compare(oldRest, newRest, `${at} /*`, how));
  else if (oldRest !== newRest && (isInput ? newRest !== true && oldRest !== false : typeof oldRest === 'object')) {
    faults.push(changed('additionalProperties'));
  }
  return faults;
}

const nameIn = ({ $ref }: Schema): string => $ref!.split('/').at(-1)!;

/** The alternatives of a schema, each with one type and with no reference or combination at its top. */
function formsOf(schema: Schema, named: Contract['schemas']): Schema[] {
  const { $ref, allOf = [], anyOf, oneOf, const: only, ...own } = schema;
  if (only !== undefined) own.enum = [only];
  const choices = [...($ref ? [[named[nameIn(schema)]]] : []), ...allOf.map((part) => [part]), anyOf, oneOf];
  const ofType = (type: string): Schema => ({
    ...own,
    type,
    enum: own.enum?.filter((value) => (value === null) === (type === 'null')),
  });
  return choices
    .filter((choice) => choice !== undefined)
    .map((choice) => choice.flatMap((part) => formsOf(part, named)))
    .reduce(
      (forms, parts) => forms.flatMap((form) => parts.map((part) => both(form, part))),
      Array.isArray(own.type) ? own.type.map(ofType) : [own],
    );
}

function both(a: Schema, b: Schema): Schema {
  const properties = { ...a.properties };
  for (const [name, field] of Object.entries(b.properties ?? {})) {
    properties[name] = properties[name] ? { allOf: [properties[name], field] } : field;
  }
  return { ...a, ...b, properties, required: [...(a.required ?? []), ...(b.required ?? [])] };
}
