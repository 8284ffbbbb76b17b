import { afterAll } from '@jest/globals';
import Database from 'better-sqlite3';
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { neighbour } from './client.js';
import { smallRadar } from './radars.js';

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder that goes when the test file ends. */
export const scratch = () => folders[folders.push(mkdtempSync(join(tmpdir(), 'xband-record-'))) - 1];

/** Works on a SQLite file behind the service's back. */
export function inDatabase(file, work) {
  const db = new Database(file);
  try {
    return typeof work === 'string' ? void db.exec(work) : work(db);
  } finally {
    db.close();
  }
}

/** The name and the hash of each file in a folder. */
export const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [
      name,
      createHash('sha256')
        .update(readFileSync(join(folder, name)))
        .digest('hex'),
    ]),
  );

/** A licence with a 注1 case against it, a withdrawn application and an undecided one. */
export async function fileSomeCases(staff) {
  const licence = await staff.license();
  await staff.act('/v1/incumbents', smallRadar());
  await staff.act(`/v1/applications/${(await staff.submit(neighbour(1))).id}/withdrawal`);
  return { licence, undecided: await staff.submit(neighbour(2)) };
}

/** All that the read models show. */
export const listsOf = async (staff) => ({
  register: await staff.all('/v1/stations?status=all'),
  applications: await staff.all('/v1/applications'),
  licences: await staff.all('/v1/licences'),
  cases: await staff.all('/v1/cases'),
  queue: await staff.all('/v1/queue'),
});

/** The feed without the seals, which come with time alone. */
export const actsOf = async (staff) => (await staff.all('/v1/events')).filter(({ type }) => type !== 'LogSealed');

export const digestIn = ({ stdout }) => /^Digest: (\S+)$/m.exec(stdout)[1];
