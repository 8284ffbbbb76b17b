import { LIMITS } from '../limits.js';
import { t, type Words } from '../words.js';
import { missedEra, readDay } from './days.js';
import { isCalendarDay, looseKey, readInstant, readNumber } from './typed.js';

/** One kind of value: how it is described, tidied and judged. */
export interface Kind {
  /** The JSON Schema of the tidy form. */
  schema: Record<string, unknown>;
  /** Turns what was typed into the tidy form. What it cannot read, it returns for `fault` to name. */
  tidy?: (value: unknown) => unknown;
  fault: (value: unknown) => Words | undefined;
  /** Takes line breaks. */
  multiline?: boolean;
  /** What people call each value of a choice. A value that is left out is its own name. */
  names?: Readonly<Record<string, Words>>;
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
    multiline,
    tidy: whenText((typed) => (multiline ? typed.replace(/\r\n?/g, '\n') : typed).trim()),
    fault(value) {
      if (typeof value !== 'string') return t('文字列で入力してください。', 'must be text');
      if (isLongerThan(value, maxLength))
        return t(`${maxLength}文字以内で入力してください。`, `must be at most ${maxLength} characters long`);
      if (!/[^\s\p{Cf}]/u.test(value)) return t('空欄にはできません。', 'must not be blank');
      if (!value.isWellFormed()) return t('使用できない文字が含まれています。', 'must be well-formed Unicode');
      if (control.test(value))
        return t(
          `${multiline ? '' : '改行などの'}制御文字は使用できません。`,
          `must not hold ${multiline ? '' : 'line breaks or other '}control characters`,
        );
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
      if (typeof value !== 'number' || !Number.isFinite(value))
        return t('数値で入力してください。', 'must be a number');
      if (above !== undefined && value <= above)
        return t(`${above}より大きい値にしてください。`, `must be greater than ${above}`);
      if (min !== undefined && value < min) return t(`${min}以上の値にしてください。`, `must be at least ${min}`);
      if (max !== undefined && value > max) return t(`${max}以下の値にしてください。`, `must be at most ${max}`);
      if (integer && !Number.isSafeInteger(value)) return t('整数で入力してください。', 'must be a whole number');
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
  fault: (value) =>
    typeof value === 'boolean'
      ? undefined
      : t('「はい」（true）か「いいえ」（false）を指定してください。', 'must be true or false'),
};

export interface ChoiceOptions {
  /** Other spellings, each with the value that it stands for. */
  aliases?: Record<string, string>;
  /** Stands in messages for a list too long to print. */
  expected?: string;
  names?: Kind['names'];
}

export function choice(values: readonly string[], { aliases = {}, expected, names }: ChoiceOptions = {}): Kind {
  const spellings = [...Object.entries(aliases), ...values.map((value) => [value, value])];
  const byKey = new Map(spellings.map(([spelling, value]) => [looseKey(spelling), value]));
  const listed = expected ? '所定の値' : values.join('、');
  const isValue = (value: unknown): boolean => values.includes(value as string);
  return {
    schema: { type: 'string', enum: [...values] },
    names,
    tidy: whenText((typed) => (isValue(typed) ? typed : byKey.get(looseKey(typed)))),
    fault: (value) =>
      isValue(value)
        ? undefined
        : t(`${listed}の中から選んでください。`, `must be ${expected ?? `one of ${values.join(', ')}`}`),
  };
}

export const day: Kind = {
  schema: { type: 'string', format: 'date' },
  tidy: whenText(readDay),
  fault(value) {
    if (typeof value === 'string' && isCalendarDay(value)) return undefined;
    const era = typeof value === 'string' && missedEra(value);
    if (!era) {
      return t(
        '実在する日付を入力してください（例：2027-03-31、令和9年3月31日）。',
        'must be a real date, YYYY-MM-DD or as in 令和9年3月31日',
      );
    }
    const [name] = era.names;
    const isPresent = era.last.startsWith('9999');
    return t(
      `${name}の日付は ${era.first} から${isPresent ? '' : ` ${era.last} まで`}です。元号と年を確認してください。`,
      `must be a real date: ${name} runs from ${era.first}${isPresent ? '' : ` to ${era.last}`}`,
    );
  },
};

export const instant: Kind = {
  schema: { type: 'string', format: 'date-time' },
  tidy: whenText(readInstant),
  fault: (value) =>
    typeof value === 'string' && readInstant(value)
      ? undefined
      : t(
          '時差を含む日時を入力してください（例：2026-04-01T09:00:00+09:00）。',
          'must be a time with its offset, such as 2026-04-01T09:00:00+09:00',
        ),
};
