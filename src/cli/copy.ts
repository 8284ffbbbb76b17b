import { resolve } from 'node:path';
import { BackupStore } from '../documents/index.js';
import { lockDataDir } from '../platform/data-dir-lock.js';
import { SetupError } from '../platform/environment.js';
import { Settings } from '../platform/settings.js';
import { copyLog, isUnfinishedCopy, refuseUnfinishedCopy } from '../platform/store/copy-log.js';
import type { EventStore } from '../platform/store/event-store.js';
import { sqliteFileOf, type StoreLocation } from '../platform/store/open-store.js';
import { progressOf } from '../platform/work/carry-progress.js';
import { storeInFile, writeBackupFile, type Verdict } from '../proof/index.js';
import { copyDocuments, placeFor, placeOfSource, withDocuments, type Place } from './documents.js';
import { count, requireSound, say, withStore } from './store-access.js';

type Copy = Verdict & { copied: number; documents: number; place: string };

export interface CopyFlags {
  from: string;
  to: string;
  documentsFrom?: string;
  documentsTo?: string;
}

export async function backup(file: string): Promise<void> {
  const { store } = new Settings(process.env);
  const done = await withSource(store, placeFor(store), 'The log', [], (copyInto) =>
    writeBackupFile(resolve(file), (draft) =>
      withStore(draft, (target) => copyInto(target, () => new BackupStore(sqliteFileOf(draft)!, 'write'))),
    ),
  );
  say(`Backed up and verified ${count(done.events, 'event')} in ${file}.`);
  conclude({ ...done, place: file });
}

export async function restore(file: string, against: string[] = []): Promise<void> {
  const settings = new Settings(process.env);
  const source = storeInFile(resolve(file));
  const done = await withSource(source, placeOfSource(source), file, against, async (copyInto) => {
    const unlock = lockDataDir(settings.store);
    return withStore(settings.store, async (target) => {
      if ((await target.headPosition()) > 0 && !(await isUnfinishedCopy(target))) {
        throw new SetupError(
          'The store is not empty, and was left untouched. Restore into a new DATA_DIR or database.',
        );
      }
      return copyInto(target, placeFor(settings.store));
    }).finally(unlock);
  });
  say(`Restored and verified ${count(done.events, 'event')}.`);
  conclude(done);
}

export async function copy({ from, to, documentsFrom, documentsTo }: CopyFlags): Promise<void> {
  // An empty URL would mean the default store, and is what an unset shell variable gives.
  if (!from || !to) throw new SetupError('--from and --to each need the URL of a store.');
  const [source, target] = [from, to].map((url) => ({ url, dataDir: '' }));
  const place = placeOfSource(source, '--documents-from', documentsFrom);
  const done = await withSource(source, place, 'The source', [], (copyInto) =>
    withStore(target, (log) => copyInto(log, placeFor(target, '--documents-to', documentsTo))),
  );
  say(`Copied ${count(done.copied, 'event')}. The target holds ${done.events}, verified.`);
  conclude(done);
}

function conclude({ documents, place, digest }: Copy): void {
  if (documents > 0) say(`Verified ${count(documents, 'document')} in ${place}.`);
  say(`Digest: ${digest}`);
}

/** Verifies the source before `work` may open, and so create, a target. The copy is verified against the source. */
function withSource(
  location: StoreLocation,
  place: Place,
  name: string,
  against: string[],
  work: (copyInto: (target: EventStore, targetPlace: Place) => Promise<Copy>) => Promise<Copy>,
): Promise<Copy> {
  return withStore({ ...location, readOnly: true }, async (source) => {
    await refuseUnfinishedCopy(source);
    const { digest } = await requireSound(source, name, against);
    const copyEvents = async (target: EventStore): Promise<Verdict & { copied: number }> => {
      const handOnProgress = await progressOf(source);
      const { copied } = await copyLog(source, target);
      const verdict = await requireSound(target, 'The copy', [digest]);
      await handOnProgress(target);
      return { ...verdict, copied };
    };
    return withDocuments(place, (from) =>
      work((target, targetPlace) =>
        withDocuments(targetPlace, async (to) => ({
          ...(await copyDocuments({ log: source, documents: from }, { log: target, documents: to }, () =>
            copyEvents(target),
          )),
          place: to.place,
        })),
      ),
    );
  });
}
