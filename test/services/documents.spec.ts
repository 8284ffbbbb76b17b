import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { eventually } from '../support/client.js';
import { attach, filesIn, MIB, sha256 } from '../support/documents.js';
import { startPostgres } from '../support/postgres.js';
import { runCli } from '../support/process.js';
import { scratch } from '../support/record.js';
import { startSeaweedfs } from '../support/seaweedfs.js';
import { openOffice } from '../support/service.js';
import { START_TIMEOUT_MS } from '../support/services.js';

let s3, postgres;

beforeAll(async () => {
  postgres = await startPostgres();
  s3 = await startSeaweedfs();
}, START_TIMEOUT_MS);
afterAll(() => Promise.all([s3?.stop(), postgres?.stop()]));

const shared = async (prefix) => ({ EVENT_STORE_URL: await postgres.createDatabase(), ...s3.settings(prefix) });
const fileIn = async ({ staff }) => `/v1/applications/${(await staff.submit()).id}`;
const hashAt = async ({ staff }, file, { id }) => sha256((await staff.get(`${file}/documents/${id}`)).bytes);
const erase = (office, file, { id }) => office.as('admin').act(`${file}/documents/${id}/erasure`);

it('refuses an upload by the name of the setting, beside a shared log with no place named', async () => {
  const office = await openOffice({ EVENT_STORE_URL: await postgres.createDatabase() });
  const { status, body } = await attach(office.staff, await fileIn(office), 'x');
  expect([status, body.detail]).toEqual([409, expect.stringContaining('DOCUMENT_STORE_URL')]);
  expect(filesIn(office.dataDir)).toEqual([]);
});

it('serves on one instance what another took, and erases it for both while the same bytes arrive', async () => {
  const env = await shared('two');
  const [a, b] = [await openOffice(env), await openOffice(env)];
  const [file, bytes] = [await fileIn(a), randomBytes(50 * MIB)];
  const { body: first } = await attach(a.staff, file, bytes);
  expect(await s3.keys('two')).toEqual([`two/${sha256(bytes)}.${first.id}`]);
  expect(await hashAt(b, file, first)).toBe(sha256(bytes));

  const [{ body: second }] = await Promise.all([attach(a.staff, file, bytes), erase(b, file, first)]);
  expect((await a.staff.get(`${file}/documents/${first.id}`)).status).toBe(410);
  expect(await hashAt(b, file, second)).toBe(sha256(bytes));
  expect(await s3.keys('two')).toEqual([`two/${sha256(bytes)}.${second.id}`]);
  expect([a, b].flatMap(({ dataDir }) => filesIn(dataDir))).toEqual([]);
}, 120_000);

it('copies from a folder to a bucket, backs up from there, restores, and finds a changed object', async () => {
  const small = await openOffice();
  const [file, bytes] = [await fileIn(small), randomBytes(3 * MIB)];
  const { body: document } = await attach(small.staff, file, bytes);
  const env = { ...(await shared('moved')), DATA_DIR: scratch() };
  const copy = ['copy', '--from', `sqlite:${join(small.dataDir, 'events.db')}`, '--to', env.EVENT_STORE_URL];
  expect(await runCli(copy)).toMatchObject({ code: 1, stderr: expect.stringContaining('--documents-to') });
  expect((await runCli(copy, env)).stdout).toContain('Verified 1 document in s3://invented/moved/');

  const backup = join(scratch(), 'backup.db');
  expect((await runCli(['backup', backup], env)).code).toBe(0);
  const restored = { ...(await shared('restored')), DATA_DIR: scratch() };
  expect((await runCli(['restore', backup], restored)).code).toBe(0);
  expect(await hashAt(await openOffice(restored), file, document)).toBe(sha256(bytes));

  await s3.put((await s3.keys('moved'))[0], 'forged');
  expect(await runCli(['verify'], env)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(`CHANGED document ${document.id}`),
  });
}, 180_000);

it('records nothing with a wrong key', async () => {
  const office = await openOffice({ ...s3.settings('denied'), AWS_SECRET_ACCESS_KEY: 'wrong' });
  const file = await fileIn(office);
  expect((await attach(office.staff, file, randomBytes(5 * MIB))).status).toBe(503);
  expect(await office.staff.read(`${file}/documents`)).toEqual({ items: [] });
});

it('records no upload while the bucket is down, and finishes an erasure once it is back', async () => {
  const office = await openOffice(s3.settings('outage'));
  const file = await fileIn(office);
  const { body: document } = await attach(office.staff, file, 'before');
  await s3.down();
  expect((await attach(office.staff, file, 'during')).status).toBe(503);
  expect((await office.staff.get(`${file}/documents/${document.id}`)).status).toBe(503);
  expect((await office.staff.read(`${file}/documents`)).items).toHaveLength(1);
  await erase(office, file, document);
  await s3.up();
  await eventually(async () => expect(await s3.keys('outage')).toEqual([]), 60_000);
  expect((await attach(office.staff, file, 'after')).status).toBe(201);
}, 240_000);
