import 'reflect-metadata';
import { ApiProperty } from '@nestjs/swagger';
import type { ValidationArguments } from 'class-validator';
import { LIMITS } from '../limits.js';
import { ValidateBy } from './class-validator.js';
import * as scalars from './scalars.js';
import type { ChoiceOptions, Kind, NumberOptions, TextOptions } from './scalars.js';

export type DtoClass<T = object> = new () => T;

export interface FieldOptions {
  optional?: boolean;
  /** Taken when the field is left out, which makes it optional. */
  default?: unknown;
  description?: string;
  example?: unknown;
}

export interface ListOptions extends FieldOptions {
  min?: number;
  max?: number;
}

/** What `parse` needs to know of a property. It travels as the constraint of the class-validator rule. */
export interface FieldRule extends Kind {
  default?: unknown;
  /** The class of the value or, in a list, of each item. */
  dto?: () => DtoClass;
  /** The kind of each item in a list of scalars. */
  item?: Kind;
}

export const FIELD_RULE = 'field';

/** Declares a property once for class-validator and the OpenAPI document. */
export function Field(kind: Omit<FieldRule, 'default'>, options: FieldOptions = {}): PropertyDecorator {
  const { description, example, default: fallback } = options;
  const required = !options.optional && fallback === undefined;
  const fault = (value: unknown): string | undefined => {
    if (value === undefined) return required ? 'is required' : undefined;
    if (value === null) return required ? 'must not be null' : 'must not be null; leave it out instead';
    return kind.fault(value);
  };
  const schema = Object.entries({ description, example, default: fallback, ...kind.schema, required });
  const decorators = [
    ApiProperty(Object.fromEntries(schema.filter(([, value]) => value !== undefined))),
    ValidateBy({
      name: FIELD_RULE,
      constraints: [{ ...kind, default: fallback } satisfies FieldRule],
      validator: {
        validate: (value) => fault(value) === undefined,
        defaultMessage: (args?: ValidationArguments) => fault(args?.value) ?? '',
      },
    }),
  ];
  return (target, property) => decorators.forEach((decorate) => decorate(target, property));
}

export function Text(options: TextOptions & FieldOptions = {}): PropertyDecorator {
  return Field(scalars.text(options), options);
}

export function Num(options: NumberOptions & FieldOptions = {}): PropertyDecorator {
  return Field(scalars.number(options), options);
}

export function Flag(options?: FieldOptions): PropertyDecorator {
  return Field(scalars.flag, options);
}

export function OneOf(values: readonly string[], options: ChoiceOptions & FieldOptions = {}): PropertyDecorator {
  return Field(scalars.choice(values, options), options);
}

/** A real calendar day, YYYY-MM-DD. */
export function Day(options?: FieldOptions): PropertyDecorator {
  return Field(scalars.day, options);
}

/** An ISO 8601 time with an offset, which comes out in UTC. */
export function Instant(options?: FieldOptions): PropertyDecorator {
  return Field(scalars.instant, options);
}

export function Nested(dto: () => DtoClass, options?: FieldOptions): PropertyDecorator {
  return Field({ schema: reference(dto), fault: objectFault, dto }, options);
}

export function ListOf(dto: () => DtoClass, options: ListOptions = {}): PropertyDecorator {
  return Field({ ...list({ ...reference(dto), isArray: true }, options), dto }, options);
}

export function TextList(options: ListOptions & { each?: TextOptions } = {}): PropertyDecorator {
  return ScalarList(scalars.text(options.each), options, (typed) => [typed]);
}

export function NumList(options: ListOptions & { each?: NumberOptions } = {}): PropertyDecorator {
  return ScalarList(scalars.number(options.each), options, splitAtCommas);
}

export function OneOfList(values: readonly string[], options: ListOptions & ChoiceOptions = {}): PropertyDecorator {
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
      if (!Array.isArray(value)) return 'must be a list';
      if (min !== undefined && value.length < min) return `must have at least ${min} item${min === 1 ? '' : 's'}`;
      if (value.length > max) return `must have at most ${max} items`;
    },
  };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function objectFault(value: unknown): string | undefined {
  return isObject(value) ? undefined : 'must be an object';
}
