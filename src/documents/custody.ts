import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { EventStore } from '../platform/store/event-store.js';
import { scan } from '../platform/store/subscription.js';
import { isAttachment, isErasure } from './events.js';
import { DamagedDocumentError, proven, type Address, type DocumentStore } from './stores/document-store.js';

/** A document as a log tells of it. */
export interface Logged extends Address {
  streamId: string;
  isErased: boolean;
}

export type Condition = 'intact' | 'missing' | 'changed';

export async function documentsIn(log: EventStore): Promise<Logged[]> {
  const types = await log.eventVersions?.();
  if (types && !types.some(([type]) => isAttachment({ type, data: undefined }))) return [];
  const documents = new Map<string, Logged>();
  for await (const page of scan(log)) {
    for (const event of page) {
      const { streamId } = event;
      if (isAttachment(event)) {
        const { id, sha256, bytes } = event.data;
        documents.set(id, { id, sha256, bytes, streamId, isErased: false });
      }
      const erased = isErasure(event) && documents.get(event.data.id);
      if (erased) erased.isErased = true;
    }
  }
  return [...documents.values()];
}

/** The service may be running, so one that has gone missing may have been erased since the log was read. */
export async function isErasedByNow({ streamId, id }: Logged, log: EventStore): Promise<boolean> {
  return (await log.readStream(streamId)).some((event) => isErasure(event) && event.data.id === id);
}

/** Reads all of it, into `file` if one is named. */
export async function conditionOf(address: Address, store: DocumentStore, file?: string): Promise<Condition> {
  const bytes = await store.read(address);
  if (!bytes) return 'missing';
  const chunks = proven(bytes, address);
  try {
    if (file) await writeFile(file, chunks, { mode: 0o600 });
    else while (!(await chunks.next()).done);
    return 'intact';
  } catch (error) {
    if (error instanceof DamagedDocumentError) return 'changed';
    throw error;
  }
}

/** Sees that `to` has the document, and reads it back. Gives its condition in `from`, if it was needed from there. */
export async function carry(address: Address, from: DocumentStore, to: DocumentStore): Promise<Condition> {
  if ((await conditionOf(address, to)) === 'intact') return 'intact';
  const folder = await mkdtemp(join(tmpdir(), 'xband-document-'));
  try {
    const file = join(folder, 'bytes');
    const condition = await conditionOf(address, from, file);
    if (condition !== 'intact') return condition;
    await to.put(address, file);
    if ((await conditionOf(address, to)) === 'intact') return 'intact';
    throw new Error(`Read back from ${to.place}, the document ${address.id} differs from its source.`);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
