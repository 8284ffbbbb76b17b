export interface Difference {
  /** Such as `criteria[channel.order].outcome`. An item of a list goes by its id where it has one. */
  path: string;
  recorded: unknown;
  recomputed: unknown;
  /** Only the Japanese or English text of a message. Its figures and its outcome have fields of their own. */
  isWording: boolean;
}

/** The last bits of a sine or a logarithm differ between processors and releases of Node. */
const TOLERANCE = 1e-9;

/** Where two JSON values differ. */
export function* differences(recorded: unknown, recomputed: unknown, path = ''): Generator<Difference> {
  if (isTree(recorded) && isTree(recomputed) && Array.isArray(recorded) === Array.isArray(recomputed)) {
    for (const key of new Set([...Object.keys(recorded), ...Object.keys(recomputed)])) {
      const id = (recorded[key] as { id?: string } | null)?.id;
      const step = Array.isArray(recorded) ? `[${id ?? key}]` : `${path && '.'}${key}`;
      yield* differences(recorded[key], recomputed[key], path + step);
    }
  } else if (!isSame(recorded, recomputed)) {
    const isWording = /\.(ja|en)$/.test(path) && typeof recorded === 'string' && typeof recomputed === 'string';
    yield { path, recorded, recomputed, isWording };
  }
}

function isTree(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'number' || typeof b !== 'number') return a === b;
  return Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(a));
}
