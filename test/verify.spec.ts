import { beforeAll, describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { EVENT_SCHEMAS } from '../src/catalogue.js';
import { chainHash } from '../src/platform/log/hash-chain.js';
import { openStore } from '../src/platform/store/open-store.js';
import { verifyLog } from '../src/proof/verify.js';
import { application, eventually, neighbour } from './support/client.js';
import { runCli } from './support/process.js';
import { smallRadar } from './support/radars.js';
import { digestIn, fileSomeCases, filesIn, inDatabase, scratch } from './support/record.js';
import { openOffice, startOffice } from './support/service.js';
import { hgt, terrainFolder } from './support/terrain.js';

const UNSEAL = `DELETE FROM events WHERE stream_id = 'log-seals';`;
const original = scratch();
let rows;
let digest;

beforeAll(async () => {
  const office = await startOffice({ DATA_DIR: original });
  await fileSomeCases(office.staff);
  await office.restart();
  await office.staff.submit(neighbour(3));
  await office.stop();
  rows = inDatabase(join(original, 'events.db'), (db) => db.prepare('SELECT * FROM events').all());
  digest = digestIn(await runCli(['verify'], { DATA_DIR: original }));
});

const first = (type) => rows.find((row) => row.type === type);
const nameOf = ({ stream_id, revision }) => `${stream_id} revision ${revision}`;
const as = (kind, ...named) => named.map((row) => `${kind} ${nameOf(row)}`).sort();
const swap = (column, a, b) => `UPDATE events SET ${column} = -1 WHERE id = '${a.id}';
  UPDATE events SET ${column} = ${a[column]} WHERE id = '${b.id}'; UPDATE events SET ${column} = ${b[column]} WHERE id = '${a.id}';`;

function tampered(...steps) {
  const DATA_DIR = scratch();
  copyFileSync(join(original, 'events.db'), join(DATA_DIR, 'events.db'));
  for (const step of steps) inDatabase(join(DATA_DIR, 'events.db'), step);
  return { DATA_DIR };
}

async function findingsAfter(...steps) {
  const store = await openStore({ dataDir: tampered(...steps).DATA_DIR, readOnly: true });
  const found = [];
  const onFinding = ({ kind, event }) => found.push(`${kind} ${event.streamId} revision ${event.revision}`);
  await verifyLog(store, EVENT_SCHEMAS, { onFinding }).finally(() => store.close());
  return found.sort();
}

/** What a forger who knows the format does: changes one event's data, and gives its whole stream new hashes. */
const forge = (target, change) => (db) => {
  let hash = '';
  for (const row of db.prepare('SELECT * FROM events WHERE stream_id = ? ORDER BY revision').all(target.stream_id)) {
    const event = { ...row, streamId: row.stream_id, data: JSON.parse(row.data), metadata: JSON.parse(row.metadata) };
    if (row.id === target.id) change(event.data);
    hash = chainHash(hash, event);
    const texts = [event.data, { ...event.metadata, hash }].map((value) => JSON.stringify(value));
    db.prepare('UPDATE events SET data = ?, metadata = ? WHERE id = ?').run(...texts, row.id);
  }
};

describe('seals', () => {
  it('list every event before them once and in order, across a restart', () => {
    const seals = rows.filter(({ type }) => type === 'LogSealed').map(({ data }) => JSON.parse(data));
    expect(seals.map(({ first }) => first)).toEqual([1, seals[0].events.length + 1]);
    expect(seals.flatMap(({ events }) => events)).toEqual(
      rows.slice(0, -1).map(({ stream_id, revision, metadata }) => [stream_id, revision, JSON.parse(metadata).hash]),
    );
  });

  it('come with time, but not for an empty log and not for seals alone', async () => {
    const office = await openOffice({ SEAL_SECONDS: '1' });
    await office.restart();
    expect(await office.staff.all('/v1/events')).toEqual([]);
    await office.staff.act('/v1/incumbents', smallRadar());
    const types = async () => (await office.staff.all('/v1/events')).map(({ type }) => type);
    await eventually(async () => expect(await types()).toEqual(['IncumbentsRegistered', 'LogSealed']));
    await office.restart();
    expect(await types()).toEqual(['IncumbentsRegistered', 'LogSealed']);
  });
});

describe('verify', () => {
  it('passes a sound log, prints the documented digest, and leaves every file as it was', async () => {
    const before = filesIn(original);
    const hashes = rows.map(({ metadata }) => `${JSON.parse(metadata).hash}\n`).join('');
    const expected = `${rows.length}:${createHash('sha256').update(hashes).digest('hex')}`;
    expect(await runCli(['verify'], { DATA_DIR: original })).toEqual({
      code: 0,
      stdout: `Verified ${rows.length} events; 0 not yet sealed.\nDigest: ${expected}\n`,
      stderr: '',
    });
    expect(filesIn(original)).toEqual(before);
  });

  it.each([['verify'], ['rebuild'], ['backup', join(scratch(), 'never.db')]])(
    '%s takes a missing store for an error, and creates nothing',
    async (...args) => {
      const DATA_DIR = join(scratch(), 'missing');
      const command = args.filter((arg) => typeof arg === 'string');
      expect(await runCli(command, { DATA_DIR })).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('no event store'),
      });
      expect([DATA_DIR, ...command.slice(1)].filter(existsSync)).toEqual([]);
    },
  );

  it('exits 1 and prints the event, but no digest, after a change', async () => {
    const grant = first('ApplicationGranted');
    const { code, stdout } = await runCli(
      ['verify'],
      tampered(`UPDATE events SET data = replace(data, '注1', '注3') WHERE id = '${grant.id}'`),
    );
    expect([code, stdout]).toEqual([
      1,
      `CHANGED ${nameOf(grant)} (ApplicationGranted ${grant.id}): it does not match its hash\n`,
    ]);
  });

  describe.each([
    ['sealed', ''],
    ['unsealed', UNSEAL],
  ])('in a log that is %s', (_, prepare) => {
    it.each([
      `data = '{}'`,
      `data = 'no JSON'`,
      `metadata = '{"hash'`,
      `metadata = 'null'`,
      `metadata = json_set(metadata, '$.actor', 'another')`,
      `metadata = json_set(metadata, '$.hash', 'another')`,
      `type = 'ApplicationRefused'`,
      `type = 'Unheard'`,
      `id = 'another'`,
    ])('names the one event with %s', async (change) => {
      for (const row of [first('ApplicationSubmitted'), first('ChannelAssigned'), first('LicenceIssued')]) {
        expect(await findingsAfter(prepare, `UPDATE events SET ${change} WHERE id = '${row.id}'`)).toEqual(
          as('changed', row),
        );
      }
    });

    it('names each of several unreadable rows, and what is wrong behind them', async () => {
      const [a, b, c] = [rows[1], rows[2], first('LicenceIssued')];
      const damage = `UPDATE events SET data = '{' WHERE position IN (2, 3); UPDATE events SET data = '1' WHERE id = '${c.id}'`;
      expect(await findingsAfter(prepare, damage)).toEqual(as('changed', a, b, c));
    });

    it('names events removed from the start and the middle of a stream', async () => {
      const gone = [first('ApplicationSubmitted'), first('ChannelAssigned'), first('ConditionAttached')];
      expect(await findingsAfter(prepare, ...gone.map(({ id }) => `DELETE FROM events WHERE id = '${id}'`))).toEqual(
        as('removed', ...gone),
      );
    });

    it('names two events of one stream that changed places', async () => {
      const pair = [first('ApplicationScreened'), first('ApplicationGranted')];
      expect(await findingsAfter(prepare, swap('position', ...pair))).toEqual(as('reordered', ...pair));
    });
  });

  it("names a stream's last event, and each event of a whole stream, that was removed", async () => {
    const last = first('LicenceIssued');
    expect(await findingsAfter(`DELETE FROM events WHERE id = '${last.id}'`)).toEqual(as('removed', last));
    expect(await findingsAfter(`DELETE FROM events WHERE stream_id = '${last.stream_id}'`)).toEqual(
      as('removed', ...rows.filter(({ stream_id }) => stream_id === last.stream_id)),
    );
  });

  it('names two events that exchanged their revisions', async () => {
    const pair = [first('ChannelAssigned'), first('DecisionRequested')];
    expect(await findingsAfter(swap('revision', ...pair))).toEqual(as('reordered', ...pair));
  });

  it('names exactly the sealed events that were changed, removed or exchanged, whichever they are', async () => {
    const acts = rows.filter(({ type }) => type !== 'LogSealed');
    const property = fc.asyncProperty(
      fc.shuffledSubarray<any>(acts, { minLength: 2, maxLength: 2 }),
      async ([a, b]) => {
        const damage = `UPDATE events SET data = '[]' WHERE id = '${a.id}'; DELETE FROM events WHERE id = '${b.id}'`;
        expect(await findingsAfter(damage)).toEqual([...as('changed', a), ...as('removed', b)]);
        const found = await findingsAfter(swap('position', a, b));
        // With one event between them, that one may as well have moved.
        const between = Math.abs(a.position - b.position) === 2 ? [rows[(a.position + b.position) / 2 - 1]] : [];
        expect(found).toEqual(as('reordered', a, b, ...between));
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 40 });
  });

  it('names an event that was given a new hash, and one slipped in with a valid hash', async () => {
    const issue = first('LicenceIssued');
    expect(await findingsAfter(forge(issue, (data) => (data.conditions = [])))).toEqual(as('changed', issue));
    const stranger = { stream_id: 'case-invented', revision: 1, id: 'invented' };
    const insert = `UPDATE events SET position = position * 1000;
      INSERT INTO events (position, stream_id, revision, id, type, data, metadata) SELECT 1500, 'case-invented', 1, 'invented', type, data, metadata FROM events WHERE type = 'CaseOpened'`;
    expect(
      await findingsAfter(
        insert,
        forge(stranger, () => {}),
      ),
    ).toEqual(as('inserted', stranger));
  });

  it('leaves no place before the start of the log from which an event could act unseen', async () => {
    const { stream_id, revision, id } = first('LicenceIssued');
    const office = await openOffice(
      tampered(`INSERT INTO events (position, stream_id, revision, id, type, data, metadata) SELECT 0, stream_id, revision + 1, 'invented', 'LicenceRevoked', '{}', metadata
        FROM events WHERE id = '${id}'`),
    );
    const { items } = await office.staff.read(`/v1/licences/${stream_id.replace('licence-', '')}/events`);
    expect(items.at(-1)).toMatchObject({ revision, id });
  });

  it('names a seal that was changed or removed, and blames none of its events', async () => {
    const seal = first('LogSealed');
    expect(await findingsAfter(`DELETE FROM events WHERE id = '${seal.id}'`)).toEqual(as('removed', seal));
    const edit = `UPDATE events SET data = replace(data, 'band-ledger', 'other') WHERE id = '${seal.id}'`;
    expect(await findingsAfter(edit)).toEqual(as('changed', seal));
  });
});

describe('verify --against', () => {
  it('passes a log that has grown, while it is served', async () => {
    const office = await openOffice(tampered());
    await office.staff.submit(neighbour(4));
    expect(
      await runCli(['verify', '--against', ` ${digest.toUpperCase()}`], { DATA_DIR: office.dataDir }),
    ).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('matches 1 kept digest'),
    });
  });

  it.each([
    ['CUT', () => [`DELETE FROM events WHERE position > ${first('LogSealed').position}`]],
    ['REWRITTEN', () => [forge(first('ApplicationGranted'), (data) => (data.conditions = [])), UNSEAL, fillUp]],
  ])('finds a log %s, which nothing else can', async (kind, steps) => {
    const env = tampered(...steps());
    expect((await runCli(['verify'], env)).code).toBe(0);
    expect(await runCli(['verify', '--against', digest], env)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(`^${kind}: `),
    });
  });

  /** Makes up the number of events, in place of the two seals. */
  function fillUp(db) {
    for (const id of ['case-a', 'case-b']) {
      db.exec(
        `INSERT INTO events (position, stream_id, revision, id, type, data, metadata) SELECT NULL, '${id}', 1, '${id}', type, data, metadata FROM events WHERE type = 'CaseOpened' LIMIT 1`,
      );
      forge({ stream_id: id }, () => {})(db);
    }
  }

  it('refuses what is no digest', async () => {
    expect(await runCli(['verify', '--against', digest.slice(0, -1)], { DATA_DIR: original })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('64 hexadecimal digits'),
    });
  });
});

describe('verify --rescreen', () => {
  const rescreened = (change) =>
    runCli(
      ['verify', '--rescreen'],
      tampered(
        UNSEAL,
        forge(first('ApplicationScreened'), ({ screening }) => change(screening)),
      ),
    );

  it('recomputes each screening on the band and under the readings of its time, not of today', async () => {
    expect(await runCli(['verify', '--rescreen'], { DATA_DIR: original, MASK_ORIGIN: 'carrier' })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Screenings: 4 the same, 0 only reworded, 0 different, 0 not recomputed.'),
    });
  });

  it('reports a changed outcome or figure by its path', async () => {
    let criterion;
    const { code, stdout } = await rescreened(({ criteria, assignment }) => {
      criterion = Object.assign(
        criteria.find(({ outcome }) => outcome === 'met'),
        { outcome: 'not_met' },
      );
      assignment.channel = 7;
    });
    const name = nameOf(first('ApplicationScreened'));
    expect(code).toBe(1);
    expect(stdout).toContain(`DIFFERENT ${name}: assignment.channel was 7, and is now 19`);
    expect(stdout).toContain(`DIFFERENT ${name}: criteria[${criterion.id}].outcome was "not_met", and is now "met"`);
    expect(stdout).not.toContain('Digest');
  });

  it('reports changed wording, and passes', async () => {
    expect(await rescreened(({ criteria }) => (criteria[0].message.en = 'As it was once put'))).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Reworded .*\.message\.en\n.*3 the same, 1 only reworded/),
    });
  });

  it.each([
    [{ ruleBook: '1950.1' }, 'no rule book 1950.1'],
    [{ ledgerRevision: 999 }, 'no revision 999'],
  ])('fails on a screening with %j', async (fields, cause) => {
    expect(await rescreened((screening) => Object.assign(screening, fields))).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(cause),
    });
  });

  it('finds the terrain of each screening by its digest', async () => {
    const [older, newer] = [2000, 3000].map((ridgeM) =>
      terrainFolder({ 'N25E125.hgt': hgt((_, row) => (row > 1150 ? ridgeM : 0)) }),
    );
    const DATA_DIR = scratch();
    for (const TERRAIN_DIR of [undefined, older, newer]) {
      const office = await startOffice({ DATA_DIR, TERRAIN_DIR });
      await office.staff.act('/v1/incumbents', smallRadar());
      await office.staff.submit(application());
      await office.stop();
    }
    const env = { DATA_DIR, TERRAIN_DIR: newer };
    expect(await runCli(['verify', '--rescreen'], env)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/NOT RECOMPUTED .*--terrain\n.*2 the same, .* 1 not recomputed/),
    });
    expect(await runCli(['verify', '--rescreen', '--terrain', older], env)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('3 the same'),
    });
  });
});
