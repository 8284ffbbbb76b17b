import { beforeAll, describe, expect, it } from '@jest/globals';
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { copyLog } from '../src/platform/store/copy-log.js';
import { openStore } from '../src/platform/store/open-store.js';
import { checkpointOf } from '../src/platform/work/lease.js';
import { EventLog } from '../src/platform/log/event-log.js';
import { eventually, neighbour } from './support/client.js';
import { expectSoundRecord } from './support/invariants.js';
import { runCli } from './support/process.js';
import { actsOf, digestIn, fileSomeCases, filesIn, inDatabase, listsOf, scratch } from './support/record.js';
import { atRest } from './support/rewind-story.js';
import { openOffice, startOffice } from './support/service.js';

const file = join(scratch(), '控え 1.db');
const source = scratch();
const fails = (cause) => ({ code: 1, stderr: expect.stringContaining(cause) });
const submitWithKey = (staff, steps = 5) =>
  staff.post('/v1/applications', neighbour(steps), { 'idempotency-key': 'invented' });
let before;

beforeAll(async () => {
  const office = await startOffice({ DATA_DIR: source });
  await fileSomeCases(office.staff);
  const { id } = await office.staff.screened((await submitWithKey(office.staff)).body.id);
  await eventually(() => expectSoundRecord(office.staff));
  const digest = digestIn(await runCli(['backup', file], { DATA_DIR: source }));
  before = { id, digest, lists: await listsOf(office.staff), acts: await actsOf(office.staff) };
  await office.stop();
});

describe('a backup', () => {
  it('is one private file, which verifying leaves as it is and another backup does not replace', async () => {
    const files = filesIn(dirname(file));
    expect([Object.keys(files), statSync(file).mode & 0o777]).toEqual([['控え 1.db'], 0o600]);
    expect(digestIn(await runCli(['verify', file]))).toBe(before.digest);
    expect(await runCli(['backup', file], { DATA_DIR: source })).toMatchObject(fails('replaces nothing'));
    expect(filesIn(dirname(file))).toEqual(files);
  });

  it('restores to an equal register, in which nothing is done twice and idempotency keys hold', async () => {
    const DATA_DIR = join(scratch(), 'new');
    expect(digestIn(await runCli(['restore', file, '--against', before.digest], { DATA_DIR }))).toBe(before.digest);
    const { staff, service } = await openOffice({ DATA_DIR });
    const { store } = service.app.get(EventLog);
    await eventually(async () => expect(await checkpointOf(store, 'saga')).toBe(await store.headPosition()));
    expect(await listsOf(staff)).toEqual(before.lists);
    expect(await submitWithKey(staff)).toMatchObject({ status: 202, body: { id: before.id } });
    expect((await submitWithKey(staff, 6)).status).toBe(422);
    expect(await actsOf(staff)).toEqual(before.acts);
    await staff.grant(await staff.screened(before.id));
    expect((await runCli(['verify', '--rescreen', '--against', before.digest], { DATA_DIR })).code).toBe(0);
  });

  it('lets the sagas resume where they were, with the work that was parked or not yet begun', async () => {
    const office = await openOffice();
    await fileSomeCases(office.staff);
    const jobs = [];
    const [stuck, release] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    const wrapStore = (store) => ({
      ...store,
      async append(streamId, revision, events) {
        if (events[0].type !== 'ChannelHeld') return store.append(streamId, revision, events);
        if (events[0].data.applicationId !== (jobs[0] ??= events[0].data.applicationId)) {
          stuck.resolve();
          await release.promise;
        }
        throw new Error('invented fault');
      },
    });
    await office.restart(undefined, { wrapStore });
    const parked = await office.staff.act('/v1/applications', neighbour(10));
    const reached = await atRest(`sqlite:${office.dataDir}/events.db`);
    const waiting = await office.staff.act('/v1/applications', neighbour(11));
    await stuck.promise;
    const [backup, DATA_DIR] = [join(scratch(), 'resume.db'), scratch()];
    await runCli(['backup', backup], { DATA_DIR: office.dataDir }).finally(release.resolve);
    expect((await runCli(['restore', backup], { DATA_DIR })).code).toBe(0);

    const store = await openStore({ dataDir: DATA_DIR });
    expect(await checkpointOf(store, 'saga')).toBe(reached);
    await store.close();
    const { staff } = await openOffice({ DATA_DIR });
    for (const { id } of [parked, waiting]) expect((await staff.screened(id)).status).toBe('awaiting_decision');
  }, 120_000);

  it('taken under load holds all that was acknowledged before it, and restores to a sound record', async () => {
    const office = await openOffice();
    const acknowledged = [(await office.staff.submit()).id];
    let isDone = false;
    const busy = join(scratch(), 'busy.db');
    const backup = runCli(['backup', busy], { DATA_DIR: office.dataDir }).finally(() => (isDone = true));
    for (let step = 1; !isDone; step++) await office.staff.submit(neighbour(step % 1000));
    expect((await backup).code).toBe(0);
    const DATA_DIR = scratch();
    expect((await runCli(['restore', busy], { DATA_DIR })).code).toBe(0);
    const { staff } = await openOffice({ DATA_DIR });
    const { applications } = await eventually(() => expectSoundRecord(staff));
    expect(applications.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged));
  });

  it('of a damaged log is refused, and leaves no file', async () => {
    const [DATA_DIR, folder] = [scratch(), scratch()];
    cpSync(source, DATA_DIR, { recursive: true });
    inDatabase(join(DATA_DIR, 'events.db'), `UPDATE events SET data = '{}' WHERE position = 3`);
    expect(await runCli(['backup', join(folder, 'b.db')], { DATA_DIR })).toMatchObject(fails('fails verification'));
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe('restore', () => {
  it('refuses a store that is not empty, and a folder that is being served', async () => {
    const files = filesIn(source);
    expect(await runCli(['restore', file], { DATA_DIR: source })).toMatchObject(fails('not empty'));
    expect(filesIn(source)).toEqual(files);
    const { dataDir, staff } = await openOffice();
    expect(await runCli(['restore', file], { DATA_DIR: dataDir })).toMatchObject(fails('in use by another'));
    expect(await staff.all('/v1/events')).toEqual([]);
  });

  it.each([
    ['missing', () => {}, 'no event store'],
    ['empty', (to) => writeFileSync(to, ''), 'no event store'],
    ['text', (to) => writeFileSync(to, 'id,name\n'.repeat(100)), 'not an xband-licensing event store'],
    ['cut short', (to) => writeFileSync(to, readFileSync(file).subarray(0, 50_000)), 'malformed'],
    [
      'altered',
      (to) => (cpSync(file, to), inDatabase(to, 'DELETE FROM events WHERE position = 3')),
      'fails verification',
    ],
  ])('refuses a file that is %s, and creates nothing', async (_, write, cause) => {
    const [bad, DATA_DIR] = ['bad.db', 'data'].map((name) => join(scratch(), name));
    write(bad);
    expect(await runCli(['restore', bad], { DATA_DIR })).toMatchObject(fails(cause));
    expect(existsSync(DATA_DIR)).toBe(false);
  });

  it('that was interrupted is not served or verified, and carries on when run again', async () => {
    const DATA_DIR = scratch();
    const [from, to] = [
      await openStore({ url: `sqlite:${file}`, dataDir: '', readOnly: true }),
      await openStore({ dataDir: DATA_DIR }),
    ];
    const appendCopies = (events) =>
      to.appendCopies(events.slice(0, 4)).then(() => Promise.reject(new Error('interrupted')));
    await expect(copyLog(from, { ...to, appendCopies })).rejects.toThrow('interrupted');
    await Promise.all([from.close(), to.close()]);
    for (const command of ['serve', 'verify'])
      expect(await runCli([command], { DATA_DIR, PORT: '0' })).toMatchObject(fails('did not finish'));
    expect(digestIn(await runCli(['restore', file], { DATA_DIR }))).toBe(before.digest);
    expect(await listsOf((await openOffice({ DATA_DIR })).staff)).toEqual(before.lists);
  });
});

describe('copy', () => {
  it('adds what is new to an earlier copy, and refuses another log without marking it', async () => {
    const to = `sqlite:${join(scratch(), 'copy.db')}`;
    expect(digestIn(await runCli(['copy', '--from', `sqlite:${file}`, '--to', to]))).toBe(before.digest);
    // The seal that the service wrote as it stopped.
    expect((await runCli(['copy', '--from', `sqlite:${source}/events.db`, '--to', to])).stdout).toContain(
      'Copied 1 event.',
    );

    const other = await openOffice();
    await other.staff.submit();
    expect(await runCli(['copy', '--from', to, '--to', `sqlite:${other.dataDir}/events.db`])).toMatchObject(
      fails('another log'),
    );
    await other.restart();
    expect(await runCli(['copy', '--from', to, '--to', ''])).toMatchObject(fails('--to'));
  });
});

describe.each([
  ['its format', 'PRAGMA user_version = 2'],
  ['a type', `UPDATE events SET type = 'InventedLater' WHERE position = 3`],
  ['a schema version', `UPDATE events SET metadata = json_set(metadata, '$.schemaVersion', 99) WHERE position = 3`],
])('a store that is newer by %s', (_, change) => {
  it('is refused untouched by every command, though its read models are past that event', async () => {
    const [DATA_DIR, elsewhere] = [scratch(), scratch()];
    cpSync(source, DATA_DIR, { recursive: true });
    const store = join(DATA_DIR, 'events.db');
    inDatabase(store, change);
    const files = filesIn(DATA_DIR);
    for (const args of [
      ['serve'],
      ['verify'],
      ['rebuild'],
      ['backup', join(elsewhere, 'b.db')],
      ['copy', '--from', `sqlite:${store}`, '--to', `sqlite:${elsewhere}/c.db`],
    ]) {
      expect([args, await runCli(args, { DATA_DIR, PORT: '0' })]).toMatchObject([args, fails('newer version')]);
    }
    expect(await runCli(['restore', store], { DATA_DIR: elsewhere })).toMatchObject(fails('newer version'));
    expect([filesIn(DATA_DIR), filesIn(elsewhere)]).toEqual([files, {}]);
  });
});
