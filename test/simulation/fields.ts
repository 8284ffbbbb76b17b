import { fieldsOf } from '../../src/platform/input/fields.js';
import { addDays } from '../../src/rules/calendar.js';

// Bodies for any act, from its DTO and its example alone.

const DAYS_AHEAD = [-30, -1, 0, 0, 1, 7, 20, 20, 45, 80, 200, 400, 400, 800, 2000];
const FAR_DAYS = ['9999-12-31', '9999-12-17', '2126-12-31', '1900-01-01'];
const TEXTS = ['架空一', '架空 一', '架空二', '<b>"&\'</b>', '=1+1', '𠮷', '__proto__'];

export const someDay = ({ chance, today }) =>
  chance.odds(0.06) ? chance.of(FAR_DAYS) : addDays(today, chance.of(DAYS_AHEAD));

/** A value that the field's own rule takes, often at an end of its range. */
function valueOf(rule, example, scene) {
  const { chance } = scene;
  const { type, format, enum: values, minimum, exclusiveMinimum, maximum = 1e6, maxLength, minItems } = rule.schema;
  if (rule.dto || rule.item) {
    const item = (like) => (rule.dto ? varied(rule.dto(), like, scene) : valueOf(rule.item, like, scene));
    if (rule.dto && !rule.schema.isArray) return item(example);
    return (example ?? Array.from({ length: Math.max(minItems ?? 0, chance.below(3)) })).map(item);
  }
  if (values) return chance.of(values);
  if (type === 'boolean') return chance.odds(0.5);
  if (format === 'date') return someDay(scene);
  if (format === 'date-time') return `${someDay(scene)}T00:00:00+09:00`;
  if (type === 'string') return chance.odds(0.1) ? '長'.repeat(maxLength ?? 1) : chance.of(TEXTS);
  const least = minimum ?? (exclusiveMinimum ?? -1e6) + (type === 'integer' ? 1 : 1e-6);
  const between = least + chance.next() * (maximum - least);
  const value = chance.of([least, maximum, between, between, (example ?? between) / 2]);
  return type === 'integer' ? Math.round(value) : value;
}

/** `example` with about `changes` fields drawn anew, added or left out. Its days are always drawn, since it ages. */
export function varied(Dto, example, scene, changes = 1) {
  const { chance } = scene;
  const fields = [...fieldsOf(Dto)];
  const body = {};
  for (const [name, rule] of fields) {
    const given = example?.[name];
    const isKept = given === undefined ? !rule.required : rule.schema.format !== 'date';
    if (isKept && !chance.odds(changes / (fields.length + 1))) body[name] = given;
    else if (rule.required || given === undefined || chance.odds(0.7)) body[name] = valueOf(rule, given, scene);
  }
  return JSON.parse(JSON.stringify(body));
}
