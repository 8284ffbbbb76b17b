import { hash } from 'node:crypto';
import type { EventMetadata, StoredEvent } from '../store/event-store.js';

/** Where a stream ends: what an append must expect, and what its first event chains to. */
export interface StreamHead {
  revision: number;
  hash: string;
}

export const EMPTY_STREAM: StreamHead = { revision: 0, hash: '' };

type Hashed = Omit<StoredEvent, 'position' | 'metadata'> & { metadata: Omit<EventMetadata, 'hash'> };

/** Covers all that is stored but the position, which differs from store to store. This format is frozen. */
export function chainHash(previousHash: string, event: Hashed): string {
  const metadata = { ...event.metadata, hash: undefined };
  const fields = [previousHash, event.streamId, event.revision, event.id, event.type, event.data, metadata];
  return hash('sha256', JSON.stringify(fields));
}

export function headAfter(event: StoredEvent): StreamHead {
  return { revision: event.revision, hash: event.metadata.hash };
}
