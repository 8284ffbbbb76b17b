import { existsSync } from 'node:fs';
import {
  BackupStore,
  carry,
  conditionOf,
  documentsIn,
  isErasedByNow,
  NoStore,
  openDocumentStore,
  type Condition,
  type DocumentStore,
  type Logged,
} from '../documents/index.js';
import { SetupError } from '../platform/environment.js';
import type { EventStore } from '../platform/store/event-store.js';
import { sqliteFileOf, type StoreLocation } from '../platform/store/open-store.js';
import { count, say } from './store-access.js';

/** Opens a place for documents. It is called only once its log is known to be a store. */
export type Place = () => DocumentStore | Promise<DocumentStore>;

/** Where a service on that log and these settings keeps them, unless a flag says otherwise. */
export function placeFor(log: StoreLocation, flag?: string, url?: string): Place {
  const { env } = process;
  if (url) return () => openDocumentStore(log, env, { setting: flag!, url });
  const setting = ['DOCUMENT_STORE_URL', flag].filter(Boolean).join(' or ');
  return () => openDocumentStore(log, env, { setting, url: env.DOCUMENT_STORE_URL });
}

/** A SQLite file that was named by hand is a backup, or has its documents beside it, or where the settings say. */
export function placeOfSource(log: StoreLocation, flag?: string, url?: string): Place {
  const file = sqliteFileOf(log);
  if (url || !file) return placeFor(log, flag, url);
  return async () => {
    const backup = new BackupStore(file, 'read');
    if (backup.holdsDocuments) return backup;
    backup.close();
    const beside = await openDocumentStore(log, {});
    return existsSync(beside.place) ? beside : placeFor(log, flag)();
  };
}

export async function withDocuments<Result>(
  place: Place,
  work: (store: DocumentStore) => Promise<Result>,
): Promise<Result> {
  const store = await place();
  return work(store).finally(() => store.close());
}

const FAULTS = {
  missing: 'its bytes are not in',
  changed: 'its bytes do not match its hash in',
  unerased: 'it was erased, but its bytes are still in',
};

/** Prints each fault, and throws at the end if there was one. */
async function requireEach(
  documents: Logged[],
  store: DocumentStore,
  faultOf: (document: Logged) => Promise<keyof typeof FAULTS | undefined>,
): Promise<void> {
  let findings = 0;
  for (const document of documents) {
    const fault = await faultOf(document).catch((cause: Error) => {
      const detail = cause.message || (cause as NodeJS.ErrnoException).code;
      throw new SetupError(`Stopped at the document ${document.id} of ${document.streamId}: ${detail}`, { cause });
    });
    if (!fault) continue;
    findings++;
    say(`${fault.toUpperCase()} document ${document.id} of ${document.streamId}: ${FAULTS[fault]} ${store.place}`);
  }
  if (findings === 0) return;
  throw new SetupError(
    `The documents fail verification: ${count(findings, 'finding')}. ` +
      'Put the bytes back from a backup, or record their loss by erasing the document.',
  );
}

async function lossOf(
  condition: Condition,
  document: Logged,
  log: EventStore,
): Promise<Exclude<Condition, 'intact'> | undefined> {
  return condition === 'intact' || (await isErasedByNow(document, log)) ? undefined : condition;
}

const live = (documents: Logged[]): Logged[] => documents.filter(({ isErased }) => !isErased);

export async function verifyDocuments(log: EventStore, place: Place): Promise<void> {
  const documents = await documentsIn(log);
  if (documents.length === 0) return;
  await withDocuments(place, (store) =>
    requireEach(documents, store, async (document) => {
      const condition = await conditionOf(document, store);
      if (!document.isErased) return lossOf(condition, document, log);
      return condition === 'missing' ? undefined : 'unerased';
    }),
  );
  const kept = live(documents).length;
  say(`Verified ${count(kept, 'document')}; ${documents.length - kept} erased.`);
}

/**
 * Documents go ahead of the events that `copyEvents` writes, so that a copy which is cut short names none that it
 * lacks. What was attached or erased meanwhile, or since an earlier copy, is made up afterwards.
 */
export async function copyDocuments<Result>(
  source: { log: EventStore; documents: DocumentStore },
  target: { log: EventStore; documents: DocumentStore },
  copyEvents: () => Promise<Result>,
): Promise<Result & { documents: number }> {
  const carried = new Set<string>();
  const carryOne = async (document: Logged): Promise<Condition> => {
    const condition = carried.has(document.id) ? 'intact' : await carry(document, source.documents, target.documents);
    if (condition === 'intact') carried.add(document.id);
    return condition;
  };
  await requireEach(live(await documentsIn(source.log)), source.documents, async (document) =>
    lossOf(await carryOne(document), document, source.log),
  );
  const result = await copyEvents();

  const documents = await documentsIn(target.log);
  await requireEach(documents, source.documents, async (document) => {
    if (!document.isErased) {
      const condition = await carryOne(document);
      if (condition === 'intact') return undefined;
      if (!(await isErasedByNow(document, source.log))) return condition;
      throw new Error('it was erased meanwhile. Run this again.');
    }
    if (!(target.documents instanceof NoStore)) await target.documents.remove(document);
  });
  return { ...result, documents: live(documents).length };
}
