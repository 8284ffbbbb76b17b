import { Validator } from 'class-validator';
import { LIMITS } from '../limits.js';
import type { Fault } from '../problem.js';
import { t, type Words } from '../words.js';
import { checkNesting, Faults, pointerTo } from './faults.js';
import { type DtoClass, fieldsOf, type FieldRule, isObject } from './fields.js';
import type { Kind } from './scalars.js';
import { looseKey } from './typed.js';

/** A value of which only the valid parts are present. */
export type Draft<T> = T extends (infer Item)[]
  ? (Draft<Item> | undefined)[]
  : T extends object
    ? { [Key in keyof T]?: Draft<T[Key]> }
    : T;

/**
 * Finds faults between fields, with pointers relative to the draft. A DTO class declares one as `static check`.
 * It runs even when some fields are bad, so that one answer names everything.
 */
export type Check<T> = (draft: Draft<T>) => Iterable<Fault>;

/** Plain, tidy data in the shape of the DTO, or a 422 that names every bad field. */
export function parse<T>(Dto: DtoClass<T>, input: unknown, check?: Check<T>): T {
  checkNesting(input);
  const faults = new Faults();
  const draft = readDraft(Dto, input, '', faults);
  if (draft && check) for (const error of check(draft)) faults.add(error);
  faults.throwIfAny();
  return draft as T;
}

/** Reads one object, and descends by itself: left to recurse, class-validator takes a list for an object. */
export function readDraft<T>(
  Dto: DtoClass<T>,
  input: unknown,
  at: string,
  faults: Faults,
  ignored?: ReadonlySet<string>,
): Draft<T> | undefined {
  if (!isObject(input))
    return void faults.add({
      pointer: at,
      detail: t('JSON のオブジェクトで指定してください。', 'must be a JSON object'),
    });
  const rules = fieldsOf(Dto as DtoClass);
  const tidy = new Dto() as Record<string, unknown>;
  for (const [name, rule] of rules) {
    const value = input[name] === undefined ? rule.default : input[name];
    tidy[name] = rule.tidy ? rule.tidy(value) : value;
  }
  const errors = new Validator().validateSync(tidy, { forbidUnknownValues: false });

  const draft: Record<string, unknown> = {};
  for (const [name, rule] of rules) {
    if (errors.some(({ property }) => property === name)) {
      faults.add({ pointer: `${at}/${name}`, detail: rule.fault(tidy[name])! });
    } else if (tidy[name] !== undefined) {
      draft[name] = readParts(rule, tidy[name], `${at}/${name}`, faults);
    }
  }
  for (const name of Object.keys(input)) {
    if (faults.isFull) break;
    if (!rules.has(name) && !ignored?.has(name))
      faults.add({ pointer: pointerTo(at, name), detail: unknownField(name, rules) });
  }
  for (const { pointer, detail } of (Dto as { check?: Check<T> }).check?.(draft as Draft<T>) ?? []) {
    faults.add({ pointer: at + pointer, detail });
  }
  return draft as Draft<T>;
}

function readParts({ dto, item }: FieldRule, value: unknown, at: string, faults: Faults): unknown {
  if (!Array.isArray(value)) return dto ? readDraft(dto(), value, at, faults) : value;
  if (dto) return value.map((part, index) => readDraft(dto(), part, `${at}/${index}`, faults));
  return item ? value.map((part, index) => readItem(item, part, `${at}/${index}`, faults)) : value;
}

function readItem(kind: Kind, typed: unknown, pointer: string, faults: Faults): unknown {
  const value = kind.tidy ? kind.tidy(typed) : typed;
  const detail = kind.fault(value);
  return detail ? void faults.add({ pointer, detail }) : value;
}

function unknownField(name: string, rules: ReadonlyMap<string, FieldRule>): Words {
  const key = looseKey(name.slice(0, LIMITS.textLength));
  const meant = rules.keys().find((known) => looseKey(known) === key);
  return meant
    ? t(`この項目はありません。${meant} の誤りではありませんか。`, `is not a known field; did you mean ${meant}?`)
    : t('この項目はありません。', 'is not a known field');
}
