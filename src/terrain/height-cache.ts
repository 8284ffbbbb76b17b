import { LRUCache } from 'lru-cache';

export interface Cached {
  samples: Float32Array | Buffer;
  /** Whether many entries hold these same samples, which then cost nothing. */
  shared?: boolean;
  /** Called on eviction, so that a holder of a shortcut to the samples lets go of them. */
  release?: () => void;
}

/** Pages by number, and the files' decoded blocks and unpacked bytes by text, under one cap. */
export type HeightCache = LRUCache<string | number, Cached>;

const ENTRY_OVERHEAD_BYTES = 256;

export function heightCache(megabytes: number): HeightCache {
  return new LRUCache<string | number, Cached>({
    maxSize: Math.ceil(megabytes * 2 ** 20),
    sizeCalculation: ({ samples, shared }) => (shared ? 0 : samples.byteLength) + ENTRY_OVERHEAD_BYTES,
    dispose: (entry) => entry.release?.(),
  });
}
