import { resolve } from 'node:path';
import { lockDataDir } from '../platform/data-dir-lock.js';
import { SetupError } from '../platform/environment.js';
import { Settings } from '../platform/settings.js';
import { copyLog, isUnfinishedCopy, refuseUnfinishedCopy } from '../platform/store/copy-log.js';
import type { EventStore } from '../platform/store/event-store.js';
import type { StoreLocation } from '../platform/store/open-store.js';
import { progressOf } from '../platform/work/carry-progress.js';
import { storeInFile, writeBackupFile, type Verdict } from '../proof/index.js';
import { count, requireSound, say, withStore } from './store-access.js';

type Copy = Verdict & { copied: number };

/**
 * The consumers whose work all lies in the log, and so goes with a copy. One left out only reads the log again, as the
 * publisher must: Kafka is no part of the copy.
 */
const SAGAS = ['saga', 'incumbents'];

export async function backup(file: string): Promise<void> {
  const { events, digest } = await withSource(new Settings(process.env).store, 'The log', [], (copyInto) =>
    writeBackupFile(resolve(file), (draft) => withStore(draft, copyInto)),
  );
  say(`Backed up and verified ${count(events, 'event')} in ${file}.`);
  say(`Digest: ${digest}`);
}

export async function restore(file: string, against: string[] = []): Promise<void> {
  const settings = new Settings(process.env);
  const { events, digest } = await withSource(storeInFile(resolve(file)), file, against, async (copyInto) => {
    const unlock = lockDataDir(settings.store);
    return withStore(settings.store, async (target) => {
      if ((await target.headPosition()) > 0 && !(await isUnfinishedCopy(target))) {
        throw new SetupError(
          'The store is not empty, and was left untouched. Restore into a new DATA_DIR or database.',
        );
      }
      return copyInto(target);
    }).finally(unlock);
  });
  say(`Restored and verified ${count(events, 'event')}.`);
  say(`Digest: ${digest}`);
}

export async function copy(from: string, to: string): Promise<void> {
  // An empty URL would mean the default store, and is what an unset shell variable gives.
  if (!from || !to) throw new SetupError('--from and --to each need the URL of a store.');
  const { events, copied, digest } = await withSource({ url: from, dataDir: '' }, 'The source', [], (copyInto) =>
    withStore({ url: to, dataDir: '' }, copyInto),
  );
  say(`Copied ${count(copied, 'event')}. The target holds ${events}, verified.`);
  say(`Digest: ${digest}`);
}

/** Verifies the source before `work` may open, and so create, a target. The copy is verified against the source. */
function withSource(
  location: StoreLocation,
  name: string,
  against: string[],
  work: (copyInto: (target: EventStore) => Promise<Copy>) => Promise<Copy>,
): Promise<Copy> {
  return withStore({ ...location, readOnly: true }, async (source) => {
    await refuseUnfinishedCopy(source);
    const { digest } = await requireSound(source, name, against);
    return work(async (target) => {
      const handOnProgress = await progressOf(source, SAGAS);
      const { copied } = await copyLog(source, target);
      const verdict = await requireSound(target, 'The copy', [digest]);
      await handOnProgress(target);
      return { ...verdict, copied };
    });
  });
}
