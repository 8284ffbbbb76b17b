/** A terrain file or folder that cannot be used. The message names it and says why. */
export class TerrainError extends Error {
  override readonly name = 'TerrainError';

  constructor(
    readonly file: string,
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    super(`Cannot use terrain ${file}: ${reason}`, options);
  }

  /** Puts the file's name on whatever a parser or the file system threw. */
  static from(file: string, cause: unknown): TerrainError {
    return cause instanceof TerrainError ? cause : new TerrainError(file, messageOf(cause), { cause });
  }
}

/** From a reader: the file is sound, and holds something other than heights. */
export class NotElevation extends Error {}

export function messageOf(thrown: unknown): string {
  return (thrown as Partial<Error> | undefined)?.message ?? String(thrown);
}
