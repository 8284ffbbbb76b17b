const KIB = 1024;
const MIB = 1024 * KIB;

/** What one request may ask of the service. Each is far above real use. */
export const LIMITS = {
  /** The body of any command but an import. */
  jsonBodyBytes: MIB,
  /** A form as it is stored, so that it always fits in one event. */
  storedFormBytes: 100 * KIB,
  importBodyBytes: 32 * MIB,
  documentBytes: 50 * MIB,
  documentsPerFile: 200,
  /** Levels of objects and lists in a JSON body. */
  nesting: 16,
  /** In one JSON body: 40 for each station of the largest import, which has about 30. */
  jsonValues: 2_000_000,
  objectFields: 1000,
  listItems: 200,
  /** Characters in one line of text. */
  textLength: 500,
  multilineTextLength: 10_000,
  importRows: 50_000,
  importColumns: 200,
  xlsxUnpackedBytes: 128 * MIB,
  /** The one being read, and those that wait for it. */
  importsInLine: 32,
  /** The URL and the headers together. A provider's token with many groups can take 10 KiB, and its cookie as much. */
  headerBytes: 32 * KIB,
  headerSeconds: 20,
  /** To send a whole request. The answer may take longer. */
  requestSeconds: 300,
  /** `Prefer: wait=N`. */
  waitSeconds: 60,
  waitingPerCaller: 1000,
  waitingInAll: 10_000,
  /** Faults named in one answer. */
  errorsListed: 100,
  /** Warnings on the rows of one table. */
  warningsListed: 1000,
} as const;
