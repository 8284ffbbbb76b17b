// Opens the latest sample store, plays invented cases on it until the log holds every type of event, and keeps it under a
// new name with what the service showed of it: `npm run sample-store -- NAME`. A released sample is never written again.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import { EVENT_SCHEMAS } from '#app/catalogue';
import { currentVersion } from '#app/platform/log/event-schemas';
import { openStore } from '#app/platform/store/open-store';
import { verifyLog } from '#app/proof/verify';
import { playCases } from './sample-store/cases.ts';
import { Office } from './sample-store/office.ts';

const FIXTURES = join(import.meta.dirname, '../test/fixtures');
const [name = ''] = process.argv.slice(2);
const earlier = readdirSync(FIXTURES)
  .filter((each) => each.startsWith('store-') && each < name)
  .sort()
  .at(-1);
if (!earlier) throw new Error('Name the new sample, such as store-v3');
const folder = join(FIXTURES, name);
const dataDir = mkdtempSync(join(tmpdir(), 'xband-sample-'));

/** The answers to compare with, by path: each list, and each file in it. */
async function answersOf(office: Office): Promise<Record<string, unknown>> {
  const answers: Record<string, unknown> = {};
  for (const list of ['/v1/stations?status=all&', '/v1/applications?', '/v1/licences?', '/v1/cases?', '/v1/charges?']) {
    const { items } = await office.call<{ items: { id: string }[] }>(`${list}limit=1000`);
    answers[`${list}limit=1000`] = { items };
    if (list.startsWith('/v1/stations')) continue;
    for (const { id } of items) {
      const file = list.replace('?', `/${id}`);
      for (const path of list.startsWith('/v1/charges') ? [file] : [file, `${file}/notices`])
        answers[path] = await office.call(path);
    }
  }
  return answers;
}

try {
  writeFileSync(
    join(dataDir, 'events.db'),
    brotliDecompressSync(readFileSync(join(FIXTURES, earlier, 'events.db.br'))),
  );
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
  cpSync(join(dataDir, 'documents'), join(folder, 'documents'), { recursive: true });
  console.log(`Wrote ${folder}: ${Object.keys(versions).length} types, digest ${digest}`);
} finally {
  rmSync(dataDir, { recursive: true });
}
