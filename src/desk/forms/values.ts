import type { FormBody } from '../../platform/http/form-body.js';
import { fieldsOf, isObject, type DtoClass, type FieldRule } from '../../platform/input/fields.js';

/** What is in a form, as text, by the dotted path of each field: `transmitter.emissions.0.peakPowerW`. */
export type Values = URLSearchParams;

/** The desk's own fields, such as which button was pressed, begin with an underscore. */
export function valuesIn(posted: FormBody | undefined): Values {
  const values = new URLSearchParams();
  for (const [name, sent] of Object.entries(posted ?? {})) {
    if (name.startsWith('_')) continue;
    for (const value of [sent].flat()) if (typeof value === 'string') values.append(name, value);
  }
  return values;
}

/** Something stored, as a form would hold it. */
export function valuesOf(Dto: DtoClass, stored: unknown, prefix = '', values = new URLSearchParams()): Values {
  if (!isObject(stored)) return values;
  for (const [key, rule] of fieldsOf(Dto)) {
    const [name, value] = [prefix + key, stored[key]];
    if (value === undefined || value === null) continue;
    if (!rule.dto) for (const text of textsOf(rule, value as string | string[])) values.append(name, text);
    else if (!Array.isArray(value)) valuesOf(rule.dto(), value, `${name}.`, values);
    else value.forEach((row, index) => valuesOf(rule.dto!(), row, `${name}.${index}.`, values));
  }
  return values;
}

function textsOf({ item }: FieldRule, value: string | string[]): string[] {
  const texts = [value].flat().map(String);
  if (!item || item.schema.enum) return texts;
  return [texts.join(item.schema.type === 'string' ? '\n' : ', ')];
}

export const isWithin = (name: string, part: string): boolean => name === part || name.startsWith(`${part}.`);

/** The numbers of a list's rows. A row that is removed leaves a gap. */
export function rowsIn(values: Values, listName: string): number[] {
  const indexes = [...values.keys()]
    .filter((name) => isWithin(name, listName))
    .map((name) => name.slice(listName.length + 1).split('.')[0])
    .filter((index) => /^(0|[1-9]\d{0,3})$/.test(index));
  return [...new Set(indexes)].map(Number).sort((a, b) => a - b);
}

/** Gives the new row's name. */
export function addRow(values: Values, listName: string): string {
  const name = `${listName}.${(rowsIn(values, listName).at(-1) ?? -1) + 1}`;
  values.set(name, '');
  return name;
}

export function removeRow(values: Values, rowName: string): void {
  for (const name of [...values.keys()]) if (isWithin(name, rowName)) values.delete(name);
}

export function isSamePart(a: Values, b: Values, part: string): boolean {
  const inBrief = (values: Values): string =>
    JSON.stringify([...values].filter(([name, value]) => isWithin(name, part) && value.trim()).sort());
  return inBrief(a) === inBrief(b);
}
