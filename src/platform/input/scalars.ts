import { LIMITS } from '../limits.js';
import { isCalendarDay, looseKey, readInstant, readNumber, toHalfWidth } from './typed.js';

/** One kind of value: how it is described, tidied and judged. */
export interface Kind {
  /** The JSON Schema of the tidy form. */
  schema: Record<string, unknown>;
  /** Turns what was typed into the tidy form. What it cannot read, it returns for `fault` to name. */
  tidy?: (value: unknown) => unknown;
  fault: (value: unknown) => string | undefined;
}

export interface TextOptions {
  max?: number;
  multiline?: boolean;
}

export interface NumberOptions {
  min?: number;
  max?: number;
  above?: number;
  integer?: boolean;
}

export function whenText(tidy: (text: string) => unknown): (value: unknown) => unknown {
  return (value) => (typeof value === 'string' ? (tidy(value) ?? value) : value);
}

export function text({ multiline = false, max }: TextOptions = {}): Kind {
  const maxLength = max ?? (multiline ? LIMITS.multilineTextLength : LIMITS.textLength);
  // U+FFFE and U+FFFF cannot be written in XML, and so not in a workbook.
  const control = multiline ? /(?![\n\t])[\p{Cc}\ufffe\uffff]/u : /[\p{Cc}\ufffe\uffff]/u;
  return {
    schema: { type: 'string', minLength: 1, maxLength },
    tidy: whenText((typed) => (multiline ? typed.replace(/\r\n?/g, '\n') : typed).trim()),
    fault(value) {
      if (typeof value !== 'string') return 'must be text';
      if (isLongerThan(value, maxLength)) return `must be at most ${maxLength} characters long`;
      if (!/[^\s\p{Cf}]/u.test(value)) return 'must not be blank';
      if (!value.isWellFormed()) return 'must be well-formed Unicode';
      if (control.test(value)) return `must not hold ${multiline ? '' : 'line breaks or other '}control characters`;
    },
  };
}

/** Counts code points, as JSON Schema does. */
function isLongerThan(value: string, max: number): boolean {
  return value.length > max && (value.length > 2 * max || [...value].length > max);
}

export function number({ min, max, above, integer = false }: NumberOptions = {}): Kind {
  return {
    schema: { type: integer ? 'integer' : 'number', minimum: min, maximum: max, exclusiveMinimum: above },
    tidy(value) {
      const read = typeof value === 'string' ? (readNumber(value) ?? value) : value;
      // JSON has no −0, so it would not come back from the store as it went in.
      return read === 0 ? 0 : read;
    },
    fault(value) {
      if (typeof value !== 'number' || !Number.isFinite(value)) return 'must be a number';
      if (above !== undefined && value <= above) return `must be greater than ${above}`;
      if (min !== undefined && value < min) return `must be at least ${min}`;
      if (max !== undefined && value > max) return `must be at most ${max}`;
      if (integer && !Number.isSafeInteger(value)) return 'must be a whole number';
    },
  };
}

const FLAGS = new Map([
  ['true', true],
  ['false', false],
]);

export const flag: Kind = {
  schema: { type: 'boolean' },
  tidy: whenText((typed) => FLAGS.get(looseKey(typed))),
  fault: (value) => (typeof value === 'boolean' ? undefined : 'must be true or false'),
};

export interface ChoiceOptions {
  /** Other spellings, each with the value that it stands for. */
  aliases?: Record<string, string>;
  /** Stands in messages for a list too long to print. */
  expected?: string;
}

export function choice(values: readonly string[], { aliases = {}, expected }: ChoiceOptions = {}): Kind {
  const spellings = [...Object.entries(aliases), ...values.map((value) => [value, value])];
  const byKey = new Map(spellings.map(([spelling, value]) => [looseKey(spelling), value]));
  const isValue = (value: unknown): boolean => values.includes(value as string);
  return {
    schema: { type: 'string', enum: [...values] },
    tidy: whenText((typed) => (isValue(typed) ? typed : byKey.get(looseKey(typed)))),
    fault: (value) => (isValue(value) ? undefined : `must be ${expected ?? `one of ${values.join(', ')}`}`),
  };
}

export const day: Kind = {
  schema: { type: 'string', format: 'date' },
  tidy: whenText(toHalfWidth),
  fault: (value) => (typeof value === 'string' && isCalendarDay(value) ? undefined : 'must be a real date, YYYY-MM-DD'),
};

export const instant: Kind = {
  schema: { type: 'string', format: 'date-time' },
  tidy: whenText(readInstant),
  fault: (value) =>
    typeof value === 'string' && readInstant(value)
      ? undefined
      : 'must be a time with its offset, such as 2026-04-01T09:00:00+09:00',
};
