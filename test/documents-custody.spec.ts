import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { openDocumentStore } from '../src/documents/index.js';
import { StoreUnavailableError } from '../src/platform/store/event-store.js';
import { clientOf, eventually, tokenFor } from './support/client.js';
import { attach, beginUpload, filesIn, MIB, sha256, uploadPath } from './support/documents.js';
import { runCli, spawnService } from './support/process.js';
import { scratch } from './support/record.js';
import { openOffice, startOffice } from './support/service.js';

const fileIn = async (client) => `/v1/applications/${(await client.submit()).id}`;
const hashesIn = (dataDir) => filesIn(dataDir).map((path) => sha256(readFileSync(path)));

describe('a crash', () => {
  it('keeps what was acknowledged, and nothing of an upload under way', async () => {
    const DATA_DIR = scratch();
    const service = await spawnService({ DATA_DIR });
    let file;
    try {
      const token = await tokenFor(join(DATA_DIR, 'local.key'), ['examiner'], 'invented');
      const client = clientOf(service.url, token);
      await attach(client, (file = await fileIn(client)), 'whole');
      beginUpload(service.url + uploadPath(file), token).sending.write(Buffer.alloc(MIB));
      await eventually(() => expect(filesIn(DATA_DIR)).toHaveLength(2));
    } finally {
      await service.kill('SIGKILL');
    }
    const { staff } = await openOffice({ DATA_DIR });
    expect((await staff.read(`${file}/documents`)).items).toMatchObject([{ sha256: sha256('whole') }]);
    expect(hashesIn(DATA_DIR)).toEqual([sha256('whole')]);
  });

  it('between the bytes and the event is settled by what the log holds', async () => {
    const seenAtAppend = [];
    const wrapStore = (store) => ({
      ...store,
      async append(streamId, revision, events) {
        if (events[0].type !== 'DocumentAttached') return store.append(streamId, revision, events);
        seenAtAppend.push(hashesIn(office.dataDir).includes(events[0].data.sha256));
        if (events[0].data.name === 'stored') await store.append(streamId, revision, events);
        throw new StoreUnavailableError('invented outage');
      },
    });
    const office = await openOffice({}, { wrapStore });
    const file = await fileIn(office.staff);
    const send = (name) => attach(office.staff, file, name, { name, 'idempotency-key': name });
    expect([(await send('stored')).status, (await send('lost')).status]).toEqual([503, 503]);
    expect(seenAtAppend).toEqual([true, true]);
    await office.restart(undefined, {});
    const { body } = await send('stored');
    expect((await office.staff.read(`${file}/documents`)).items).toEqual([body]);
    expect(hashesIn(office.dataDir)).toEqual([sha256('stored')]);
  });
});

describe('the commands', () => {
  const bytes = randomBytes(2 * MIB + 1);
  const MISTAKE = 'invented personal data';
  let office, file, document;
  const erase = ({ id }) => office.as('admin').act(`${file}/documents/${id}/erasure`);

  beforeAll(async () => {
    office = await startOffice();
    file = await fileIn(office.staff);
    document = (await attach(office.staff, file, bytes)).body;
    await erase((await attach(office.staff, file, MISTAKE)).body);
  });
  afterAll(() => office.stop());

  it('back up to one file, without what was erased, and restore from it', async () => {
    const [backup, DATA_DIR] = [join(scratch(), 'backup.db'), scratch()];
    expect((await runCli(['backup', backup], { DATA_DIR: office.dataDir })).code).toBe(0);
    expect((await runCli(['verify', backup])).stdout).toContain('Verified 1 document; 1 erased.');
    expect((await runCli(['restore', backup], { DATA_DIR })).code).toBe(0);
    expect(readdirSync(dirname(backup))).toEqual(['backup.db']);
    expect(readFileSync(backup).includes(MISTAKE)).toBe(false);
    const { staff } = await openOffice({ DATA_DIR });
    expect(sha256((await staff.get(`${file}/documents/${document.id}`)).bytes)).toBe(sha256(bytes));
  }, 60_000);

  it('restore a store of the first release, which has none', async () => {
    const backup = join(scratch(), 'first.db');
    writeFileSync(backup, brotliDecompressSync(readFileSync('test/fixtures/store-v1/events.db.br')));
    expect((await runCli(['restore', backup], { DATA_DIR: scratch() })).stdout).toMatch(
      /^Restored and verified \d+ events.\nDigest: \S+\n$/,
    );
  }, 60_000);

  it('copy, and carry a later erasure to the copy', async () => {
    const target = scratch();
    const [from, to] = [office.dataDir, target].map((dir) => `sqlite:${join(dir, 'events.db')}`);
    const { body } = await attach(office.staff, file, 'later');
    await runCli(['copy', '--from', from, '--to', to]);
    expect(hashesIn(target).sort()).toEqual([sha256(bytes), sha256('later')].sort());
    await erase(body);
    await runCli(['copy', '--from', from, '--to', to]);
    expect(hashesIn(target)).toEqual([sha256(bytes)]);
  }, 60_000);

  it('name a document that is changed, missing or not erased, and back up no damage', async () => {
    const sent = [];
    for (const text of ['a', 'b', 'c']) sent.push((await attach(office.staff, file, text)).body);
    const [changed, missing, unerased] = sent.map(({ id }) => filesIn(office.dataDir).find((at) => at.endsWith(id)));
    writeFileSync(changed, 'z');
    rmSync(missing);
    await erase(sent[2]);
    await office.restart();
    writeFileSync(unerased, 'c');
    const [env, folder] = [{ DATA_DIR: office.dataDir }, scratch()];
    const { code, stdout } = await runCli(['verify'], env);
    expect([code, stdout.match(/^\w+ document [\w-]+/gm)]).toEqual([
      1,
      ['CHANGED', 'MISSING', 'UNERASED'].map((word, index) => `${word} document ${sent[index].id}`),
    ]);
    expect((await runCli(['backup', join(folder, 'backup.db')], env)).stderr).toContain('2 findings');
    expect(readdirSync(folder)).toEqual([]);
  }, 60_000);
});

it.each([
  ['/var/documents', 'must be file:'],
  ['s3://key:hunter2@bucket?endpoint=http://127.0.0.1:1', 'must be file:'],
  ['s3://bucket', 'needs an endpoint'],
  ['s3://bucket?endpoint=127.0.0.1:1', 'its endpoint must be'],
  ['s3://bucket?endpont=http://127.0.0.1:1', 'takes only'],
  ['s3://bucket?endpoint=http://127.0.0.1:1', 'needs AWS_ACCESS_KEY_ID'],
])('refuses the place %s', async (url, cause) => {
  const { message } = await openDocumentStore({ dataDir: '' }, { DOCUMENT_STORE_URL: url }).catch((error) => error);
  expect(message).toContain(`DOCUMENT_STORE_URL: ${cause}`);
  expect(message).not.toContain('hunter2');
});
