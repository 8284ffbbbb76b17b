import { LRUCache } from 'lru-cache';

export interface Cached {
  samples: Float32Array;
  /** Called on eviction, so that a holder of a shortcut to the samples lets go of them. */
  release?: () => void;
}

export type HeightCache = LRUCache<string | number, Cached>;

const ENTRY_OVERHEAD_BYTES = 256;

export function heightCache(megabytes: number): HeightCache {
  return new LRUCache<string | number, Cached>({
    maxSize: Math.ceil(megabytes * 2 ** 20),
    sizeCalculation: ({ samples }) => samples.byteLength + ENTRY_OVERHEAD_BYTES,
    dispose: (entry) => entry.release?.(),
  });
}
