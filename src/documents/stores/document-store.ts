import { createHash } from 'node:crypto';

/** What finds a document's bytes, and proves them. */
export interface Address {
  id: string;
  sha256: string;
  bytes: number;
}

export type Bytes = AsyncIterable<Uint8Array>;

/**
 * The hash, and then the id. Two documents with the same bytes share nothing, so erasing one cannot take the other's
 * bytes, nor those of an upload under way on another instance, and no lock is needed.
 */
export function keyOf({ sha256, id }: Address): string {
  const key = `${sha256}.${id}`;
  // A backup comes from outside, and this becomes a path.
  if (!/^[0-9a-f]{64}\.[0-9a-f-]{36}$/.test(key)) throw new Error('A document has no valid hash and id');
  return key;
}

/** Where the bytes of documents live. */
export abstract class DocumentStore {
  /** For messages. It holds no secret. */
  abstract readonly place: string;

  /** Stores the whole of `file` or nothing, durably before it resolves. It may take the file away. */
  abstract put(address: Address, file: string): Promise<void>;

  /** Undefined if they are not there. Read to the end, or leave the loop. */
  abstract read(address: Address): Promise<Bytes | undefined>;

  /** Also what a `put` that was cut short has left. Harmless if there is nothing. */
  abstract remove(address: Address): Promise<void>;

  close(): void {}
}

export class DamagedDocumentError extends Error {}

/** Holds the last chunk back until the hash is known, so that no reader ever has the whole of a changed document. */
export async function* proven(source: Bytes, address: Address): AsyncGenerator<Uint8Array> {
  const hash = createHash('sha256');
  let held: Uint8Array | undefined;
  let bytes = 0;
  for await (const chunk of source) {
    hash.update(chunk);
    if ((bytes += chunk.length) > address.bytes) break;
    if (held) yield held;
    held = chunk;
  }
  if (!held || hash.digest('hex') !== address.sha256)
    throw new DamagedDocumentError(`The bytes of the document ${address.id} do not match its hash`);
  yield held;
}
