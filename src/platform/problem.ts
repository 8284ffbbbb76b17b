import { t, type Language, type Words } from './words.js';

export interface FieldError {
  /** A JSON Pointer into the body, or `/name` for a query parameter or header. */
  pointer: string;
  detail: string;
  /** In an imported table: the row as a spreadsheet numbers it. */
  row?: number;
  /** In an imported table: the column's header as written. */
  column?: string;
}

/** What is wrong with one field. The English follows the field's name; the Japanese is a sentence that stands alone. */
export interface Fault extends Omit<FieldError, 'detail'> {
  detail: Words;
}

/** A refusal that the caller can act on. REST answers it as RFC 9457, Kafka as a reply and the desk on its form. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly words: Words,
    readonly faults: Fault[] = [],
    readonly extensions: Record<string, unknown> = {},
  ) {
    super(words.en);
  }

  get errors(): FieldError[] {
    return this.errorsIn('en');
  }

  errorsIn(language: Language): FieldError[] {
    return this.faults.map((fault) => ({ ...fault, detail: fault.detail[language] }));
  }
}

export function invalid(faults: Fault[]): Problem {
  const { length } = faults;
  const words = t(
    `入力内容に誤りが${length}件あります。`,
    `The input has ${length} invalid field${length === 1 ? '' : 's'}.`,
  );
  return new Problem(422, words, faults);
}

export function notFound(what: string, id: string): Problem {
  return new Problem(404, t(`該当する記録（${id}）はありません。`, `There is no ${what} ${id}.`));
}

export function conflict(words: Words, extensions: Record<string, unknown> = {}): Problem {
  return new Problem(409, words, [], extensions);
}

export function forbidden(roles: readonly string[]): Problem {
  const needed = [...new Set([...roles, 'admin'])].join(', ');
  return new Problem(403, t('この操作を行う権限がありません。', `This needs one of the roles: ${needed}.`));
}

/** For a refusal with a single cause. */
export function invalidAt(pointer: string, detail: Words): Problem {
  return invalid([{ pointer, detail }]);
}
