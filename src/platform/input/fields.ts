import 'reflect-metadata';
import { ApiProperty } from '@nestjs/swagger';
import { getMetadataStorage, ValidateBy } from 'class-validator';
import { LIMITS } from '../limits.js';
import { t, type Words } from '../words.js';
import * as scalars from './scalars.js';
import type { ChoiceOptions, Kind, NumberOptions, TextOptions } from './scalars.js';

export type DtoClass<T = object> = new () => T;

/** How a field is put to a person: on a form, and in the OpenAPI document. */
export interface Caption {
  label: Words;
  /** As it is written after a figure, such as `W` or `dBi`. */
  unit?: string | Words;
  hint?: Words;
}

export interface FieldOptions extends Caption {
  optional?: boolean;
  /** Taken when the field is left out, which makes it optional. */
  default?: unknown;
  /** For the OpenAPI document, on a query that changes nothing. */
  example?: unknown;
}

export interface ListOptions extends FieldOptions {
  min?: number;
  max?: number;
}

export interface Shape extends Kind {
  /** The class of the value or, in a list, of each item. */
  dto?: () => DtoClass;
  /** The kind of each item in a list of scalars. */
  item?: Kind;
}

/** All that is known of a property. It travels as the constraint of the class-validator rule. */
export interface FieldRule extends Shape, Caption {
  required: boolean;
  default?: unknown;
}

const FIELD_RULE = 'field';

/** Declares a property once for class-validator, the OpenAPI document and the forms. */
export function Field(shape: Shape, options: FieldOptions): PropertyDecorator {
  const { label, unit, hint, example, default: fallback } = options;
  const required = !options.optional && fallback === undefined;
  const fault = (value: unknown): Words | undefined => {
    if (value === undefined) return required ? t('入力してください。', 'is required') : undefined;
    if (value !== null) return shape.fault(value);
    return required
      ? t('null は指定できません。', 'must not be null')
      : t('null は指定できません。不要なら省略してください。', 'must not be null; leave it out instead');
  };
  const rule: FieldRule = { ...shape, label, unit, hint, required, default: fallback, fault };
  const description = explanationOf(rule);
  const schema = Object.entries({ description, example, default: fallback, ...shape.schema, required });
  const decorators = [
    ApiProperty(Object.fromEntries(schema.filter(([, value]) => value !== undefined))),
    ValidateBy({ name: FIELD_RULE, constraints: [rule], validator: { validate: (value) => !fault(value) } }),
  ];
  return (target, property) => decorators.forEach((decorate) => decorate(target, property));
}

function explanationOf({ label, unit, hint }: Partial<Caption>): string | undefined {
  if (!label) return undefined;
  const inUnit = unit ? `, in ${typeof unit === 'string' ? unit : unit.en}` : '';
  return `${label.en} (${label.ja})${inUnit}.${hint ? ` ${hint.en}` : ''}`;
}

const RULES = new WeakMap<DtoClass, Map<string, FieldRule>>();

/** The fields of a class by name: its own in the order declared, then those that it inherits. */
export function fieldsOf(Dto: DtoClass): ReadonlyMap<string, FieldRule> {
  let rules = RULES.get(Dto);
  if (!rules) {
    const declared = getMetadataStorage().getTargetValidationMetadatas(Dto, '', false, false);
    const fields = declared.filter(({ name }) => name === FIELD_RULE);
    rules = new Map(fields.map((field) => [field.propertyName, field.constraints[0] as FieldRule]));
    RULES.set(Dto, rules);
  }
  return rules;
}

export function Text(options: TextOptions & FieldOptions): PropertyDecorator {
  return Field(scalars.text(options), options);
}

export function Num(options: NumberOptions & FieldOptions): PropertyDecorator {
  return Field(scalars.number(options), options);
}

export function Flag(options: FieldOptions): PropertyDecorator {
  return Field(scalars.flag, options);
}

export function OneOf(values: readonly string[], options: ChoiceOptions & FieldOptions): PropertyDecorator {
  return Field(scalars.choice(values, options), options);
}

/** A real calendar day, YYYY-MM-DD. */
export function Day(options: FieldOptions): PropertyDecorator {
  return Field(scalars.day, options);
}

/** An ISO 8601 time with an offset, which comes out in UTC. */
export function Instant(options: FieldOptions): PropertyDecorator {
  return Field(scalars.instant, options);
}

export function Nested(dto: () => DtoClass, options: FieldOptions): PropertyDecorator {
  return Field({ schema: reference(dto), fault: objectFault, dto }, options);
}

export function ListOf(dto: () => DtoClass, options: ListOptions): PropertyDecorator {
  return Field({ ...list({ ...reference(dto), isArray: true }, options), dto }, options);
}

export function TextList(options: ListOptions & { each?: TextOptions }): PropertyDecorator {
  return ScalarList(scalars.text(options.each), options, (typed) => [typed]);
}

export function NumList(options: ListOptions & { each?: NumberOptions }): PropertyDecorator {
  return ScalarList(scalars.number(options.each), options, splitAtCommas);
}

export function OneOfList(values: readonly string[], options: ListOptions & ChoiceOptions): PropertyDecorator {
  return ScalarList(scalars.choice(values, options), options, splitAtCommas);
}

/** A query string gives a parameter that is named once as text, not as a list of one. */
function ScalarList(item: Kind, options: ListOptions, split: (typed: string) => string[]): PropertyDecorator {
  const items = Object.fromEntries(Object.entries(item.schema).filter(([, value]) => value !== undefined));
  return Field({ ...list({ type: 'array', items }, options), tidy: scalars.whenText(split), item }, options);
}

/** @nestjs/swagger calls a function for the class only if that function is named `type`. */
function reference(dto: () => DtoClass): Kind['schema'] {
  return { type: () => dto() };
}

function splitAtCommas(typed: string): string[] {
  return typed.split(/[,，、]/);
}

function list(schema: Kind['schema'], { min, max = LIMITS.listItems }: ListOptions): Kind {
  return {
    schema: { ...schema, minItems: min, maxItems: max },
    fault(value) {
      if (!Array.isArray(value)) return t('一覧（配列）で指定してください。', 'must be a list');
      if (min !== undefined && value.length < min)
        return t(`${min}件以上指定してください。`, `must have at least ${min} item${min === 1 ? '' : 's'}`);
      if (value.length > max) return t(`${max}件以内にしてください。`, `must have at most ${max} items`);
    },
  };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function objectFault(value: unknown): Words | undefined {
  return isObject(value) ? undefined : t('オブジェクトで指定してください。', 'must be an object');
}
