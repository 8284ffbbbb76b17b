import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { EVENT_SCHEMAS } from '../../src/catalogue.js';
import { systemContext } from '../../src/platform/log/command-context.js';
import { EventLog } from '../../src/platform/log/event-log.js';
import { EMPTY_STREAM, headAfter } from '../../src/platform/log/hash-chain.js';
import { openStore } from '../../src/platform/store/open-store.js';
import { setCheckpoint } from '../../src/platform/work/lease.js';
import { scratch } from './record.js';
import { wholeLog } from './whole-log.js';

const fixture = (name) => readFileSync(new URL(`../fixtures/store-v1/${name}`, import.meta.url));

/** When the first release's sample store was made. */
export const STORED_AT = JSON.parse(fixture('sample.json').toString()).now;

/** The settings for a copy of that store. */
export function firstReleaseStore() {
  const DATA_DIR = scratch();
  writeFileSync(join(DATA_DIR, 'events.db'), brotliDecompressSync(fixture('events.db.br')));
  return { DATA_DIR };
}

/** Works on a stopped service's store, as another version or another instance would have. */
export async function inStore({ DATA_DIR }, work) {
  const store = await openStore({ dataDir: DATA_DIR });
  const log = new EventLog(store, EVENT_SCHEMAS);
  try {
    return await work({
      events: await wholeLog(log),
      async append(streamId, type, data) {
        const last = (await log.readStream(streamId)).at(-1);
        await log.append(streamId, last ? headAfter(last) : EMPTY_STREAM, [{ type, data }], systemContext(), STORED_AT);
      },
      /** These consumers have seen all of the log, and will not look at it again. */
      async passOver(...names) {
        for (const name of names) await setCheckpoint(store, name, await store.headPosition());
      },
    });
  } finally {
    await store.close();
  }
}
