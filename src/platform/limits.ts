const KIB = 1024;
const MIB = 1024 * KIB;

/** What one request may ask of the service. Each is far above real use. */
export const LIMITS = {
  /** The body of any command but an import. */
  jsonBodyBytes: MIB,
  /** A form as it is stored, so that it always fits in one event. */
  storedFormBytes: 100 * KIB,
  importBodyBytes: 32 * MIB,
  /** Levels of objects and lists in a JSON body. */
  nesting: 16,
  listItems: 200,
  /** Characters in one line of text. */
  textLength: 500,
  multilineTextLength: 10_000,
  importRows: 50_000,
  importColumns: 200,
  xlsxUnpackedBytes: 128 * MIB,
  /** Faults named in one answer. */
  errorsListed: 100,
} as const;
