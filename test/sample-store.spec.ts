import { describe, expect, it } from '@jest/globals';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { EVENT_SCHEMAS } from '../src/catalogue.js';
import { currentVersion } from '../src/platform/log/event-schemas.js';
import { openStore } from '../src/platform/store/open-store.js';
import { application, BOTH_NOTES, eventually } from './support/client.js';
import { expectSoundRecord } from './support/invariants.js';
import { runCli } from './support/process.js';
import { actsOf, digestIn, scratch } from './support/record.js';
import { openOffice, TestClock } from './support/service.js';

const FIXTURES = new URL('fixtures/', import.meta.url);
const NAMES = readdirSync(FIXTURES).filter((name) => name.startsWith('store-'));
const read = (name, file) => readFileSync(new URL(`${name}/${file}`, FIXTURES));
const sampleOf = (name) => JSON.parse(read(name, 'sample.json').toString());

/** An answer as it must be now: more acts may be possible, and a refusal that a grant overtook is no longer status. */
function corrected(answer) {
  if (answer.items) return { items: answer.items.map(corrected) };
  const wasOvertaken = answer.refusal?.of === 'succession' && answer.earlierTerms.length > 0;
  return {
    ...answer,
    ...(answer.possible && { possible: expect.arrayContaining(answer.possible) }),
    ...(wasOvertaken && { refusal: null, appealNotice: null }),
  };
}

it('every type of event is in some sample store at its current version', () => {
  const isSampled = (type) =>
    NAMES.some((name) => sampleOf(name).versions[type] === currentVersion(EVENT_SCHEMAS, type));
  expect(Object.keys(EVENT_SCHEMAS).filter((type) => !isSampled(type))).toEqual([]);
});

describe.each(NAMES)('the sample %s', (name) => {
  const { now, digest, versions } = sampleOf(name);
  function unpacked() {
    const DATA_DIR = scratch();
    writeFileSync(join(DATA_DIR, 'events.db'), brotliDecompressSync(read(name, 'events.db.br')));
    const documents = new URL(`${name}/documents`, FIXTURES);
    if (existsSync(documents)) cpSync(documents, join(DATA_DIR, 'documents'), { recursive: true });
    return { DATA_DIR };
  }

  it('holds every type of its version, and verifies with each screening recomputed', async () => {
    const env = unpacked();
    const store = await openStore({ dataDir: env.DATA_DIR, readOnly: true });
    expect(Object.fromEntries(await store.eventVersions())).toEqual(versions);
    await store.close();
    const verified = await runCli(['verify', '--rescreen'], env);
    expect(verified).toMatchObject({ code: 0 });
    expect(digestIn(verified)).toBe(digest);
  });

  it('gives the answers that it gave, perhaps with more fields, and can be worked on', async () => {
    const env = unpacked();
    const office = await openOffice(env, { clock: new TestClock(now) });
    const { staff } = office;
    const answers = JSON.parse(brotliDecompressSync(read(name, 'answers.json.br')).toString());
    for (const [path, answer] of Object.entries(answers))
      expect([path, await office.as('admin').read(path)]).toMatchObject([path, corrected(answer)]);

    const stored = (await actsOf(staff)).length;
    const [undecided] = await staff.all('/v1/applications?status=awaiting_decision');
    const { id, particulars } = await staff.grant(await staff.screened(undecided.id));
    expect((await staff.read(`/v1/licences/${id}`)).conditions).toEqual(BOTH_NOTES);
    const next = await staff.submit(application({ 'site.latitude': particulars.site.latitude + 0.01 }));
    expect(next.assignment.channel).toBe(18);
    expect((await actsOf(staff))[stored].type).toBe('HoldConfirmed');
    await eventually(() => expectSoundRecord(staff));
    await office.stop();
    expect(await runCli(['verify', '--rescreen', '--against', digest], env)).toMatchObject({ code: 0 });
  });
});
