export interface FieldError {
  /** A JSON Pointer into the body, or `/name` for a query parameter or header. */
  pointer: string;
  detail: string;
  /** In an imported table: the row as a spreadsheet numbers it. */
  row?: number;
  /** In an imported table: the column's header as written. */
  column?: string;
}

/** A refusal that the caller can act on. REST answers it as RFC 9457 and Kafka as a reply. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    detail: string,
    readonly errors: FieldError[] = [],
    readonly extensions: Record<string, unknown> = {},
  ) {
    super(detail);
  }
}

export function invalid(errors: FieldError[]): Problem {
  return new Problem(422, `The input has ${errors.length} invalid field${errors.length === 1 ? '' : 's'}.`, errors);
}

export function notFound(what: string, id: string): Problem {
  return new Problem(404, `There is no ${what} ${id}.`);
}

export function conflict(detail: string, extensions: Record<string, unknown> = {}): Problem {
  return new Problem(409, detail, [], extensions);
}
