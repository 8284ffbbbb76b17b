// Plays invented cases through the built service until the log holds every type of event, and keeps the store with what
// the service showed of it: `npm run sample-store -- [name]`. A sample that has been released is never written again.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { EVENT_SCHEMAS } from '#app/catalogue';
import { currentVersion } from '#app/platform/log/event-schemas';
import { openStore } from '#app/platform/store/open-store';
import { verifyLog } from '#app/proof/verify';
import { playCases } from './sample-store/cases.ts';
import { Office } from './sample-store/office.ts';

const folder = join(import.meta.dirname, '../test/fixtures', process.argv[2] ?? 'store-v1');
const dataDir = mkdtempSync(join(tmpdir(), 'xband-sample-'));

/** The answers to compare with, by path: each list, and each file in it. */
async function answersOf(office: Office): Promise<Record<string, unknown>> {
  const answers: Record<string, unknown> = {};
  for (const list of ['/v1/stations?status=all&', '/v1/applications?', '/v1/licences?', '/v1/cases?']) {
    const { items } = await office.call<{ items: { id: string }[] }>(`${list}limit=1000`);
    answers[`${list}limit=1000`] = { items };
    if (list.startsWith('/v1/stations')) continue;
    for (const { id } of items) answers[list.replace('?', `/${id}`)] = await office.call(list.replace('?', `/${id}`));
  }
  return answers;
}

try {
  const office = await Office.open(dataDir);
  const answers = await playCases(office)
    .then(() => answersOf(office))
    .finally(() => office.close());

  const store = await openStore({ dataDir, readOnly: true });
  const versions = Object.fromEntries((await store.eventVersions!()).sort((a, b) => a[1] - b[1]));
  const { digest, findings } = await verifyLog(store, EVENT_SCHEMAS, { onFinding: console.error });
  await store.close();
  const missing = Object.keys(EVENT_SCHEMAS).filter((type) => versions[type] !== currentVersion(EVENT_SCHEMAS, type));
  if (findings > 0) throw new Error('The sample fails verification');
  if (missing.length > 0) throw new Error(`Add a case that stores ${missing.join(', ')}`);

  mkdirSync(folder, { recursive: true });
  const about = { about: 'Every applicant and station is invented.', now: office.now, digest, versions };
  writeFileSync(join(folder, 'sample.json'), `${JSON.stringify(about, null, 2)}\n`);
  writeFileSync(join(folder, 'answers.json.br'), brotliCompressSync(JSON.stringify(answers)));
  writeFileSync(join(folder, 'events.db.br'), brotliCompressSync(readFileSync(join(dataDir, 'events.db'))));
  console.log(`Wrote ${folder}: ${Object.keys(versions).length} types, digest ${digest}`);
} finally {
  rmSync(dataDir, { recursive: true });
}
