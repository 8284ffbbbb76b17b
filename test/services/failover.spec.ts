import { afterEach, beforeAll, expect, it, jest } from '@jest/globals';
import { join } from 'node:path';
import { clientOf, eventually, neighbour, tokenFor } from '../support/client.js';
import { expectSoundRecord } from '../support/invariants.js';
import { expectSameRegister, topicsOn } from '../support/kafka-topics.js';
import { startKafka } from '../support/kafka.js';
import { eitherOf, sql, startLocalPostgres } from '../support/postgres.js';
import { runCli, spawnService } from '../support/process.js';
import { actsOf, listsOf, scratch } from '../support/record.js';
import { startProxy } from '../support/services-proxy.js';
import { install, START_TIMEOUT_MS } from '../support/services.js';

jest.setTimeout(START_TIMEOUT_MS);

const LOCAL_KEY_FILE = join(scratch(), 'local.key');
const token = tokenFor(LOCAL_KEY_FILE, ['examiner', 'registrar', 'reader'], 'invented-examiner');
const soon = (check) => eventually(check, 120_000);
const cleanups = [];
const stoppedLater = (server) => (cleanups.unshift(() => server.stop()), server);

beforeAll(() => install('postgres'));
afterEach(async () => {
  for (const cleanup of cleanups.splice(0)) await cleanup();
});

/** A primary, a standby that follows it through `link`, and two instances that know of both. */
async function startCluster(settings = {}) {
  const primary = stoppedLater(await startLocalPostgres());
  const link = stoppedLater(await startProxy(primary.url));
  const standby = stoppedLater(await startLocalPostgres({ standbyOf: link.url }));
  const EVENT_STORE_URL = `${eitherOf(primary, standby)}?target_session_attrs=read-write`;
  const env = { EVENT_STORE_URL, LOCAL_KEY_FILE, LEASE_SECONDS: '2', SEAL_SECONDS: '3600', ...settings };
  async function start() {
    const service = await spawnService({ ...env, DATA_DIR: scratch() });
    cleanups.unshift(() => service.kill('SIGKILL'));
    return { ...service, staff: clientOf(service.url, token) };
  }
  return { primary, standby, link, env, a: await start(), b: await start() };
}

const idsIn = async ({ url }) => (await sql(url, 'SELECT id FROM xband_events ORDER BY position')).map(({ id }) => id);
const linesOf = (instance) =>
  instance
    .output()
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const namedAsLost = (instance) =>
  linesOf(instance)
    .filter(({ msg }) => msg === 'Lost from the log')
    .map(({ event }) => event);

/** Six clients submit applications far apart until stopped, and retry with their key as a client should. */
function startLoad(instances) {
  const acknowledged = [];
  let [sent, isOn] = [0, true];
  const clients = Array.from({ length: 6 }, async (_, client) => {
    while (isOn) {
      const n = sent++;
      const send = () =>
        instances[client % 2].staff.post('/v1/applications', neighbour(100 + (n % 30) * 25), {
          'idempotency-key': `${n}`,
        });
      const { status, body } = await soon(async () => {
        const answer = await send();
        expect(answer.status).not.toBe(503);
        return answer;
      });
      expect(status).toBe(202);
      acknowledged.push(body.id);
      await soon(() => instances[client % 2].staff.screened(body.id));
    }
  });
  const reach = (more) => {
    const count = acknowledged.length + more;
    return soon(() => expect(acknowledged.length).toBeGreaterThanOrEqual(count));
  };
  return { acknowledged, reach, stop: () => ((isOn = false), Promise.all(clients)) };
}

it('names what a lagging replica lost, assigns no channel twice, and sets the register topic right', async () => {
  const topics = topicsOn(stoppedLater(await startKafka()));
  const { primary, standby, link, env, a, b } = await startCluster(topics.env);
  await topics.ready();
  const license = async ({ staff }, step) => staff.grant(await staff.submit(neighbour(step)));
  const kept = [await license(a, 0), await license(b, 1)];
  await soon(async () => expect(await idsIn(standby)).toEqual(await idsIn(primary)));

  link.cut();
  const lost = [await license(a, 2), await license(b, 3)];
  for (const { staff } of [a, b]) expect(await soon(() => expectSameRegister(topics, staff))).toHaveLength(4);
  const acknowledged = await actsOf(a.staff);
  await soon(async () => expect(await listsOf(a.staff)).toEqual(await listsOf(b.staff)));

  // One instance sleeps until the other has written past all that it knows.
  a.child.kill('SIGSTOP');
  await primary.down();
  await standby.promote();
  const survivors = await idsIn(standby);
  await soon(() => expect(b.output()).toContain('Ready again'));
  const later = [await license(b, 4), await license(b, 5), await license(b, 6)];
  const racing = a.staff.post('/v1/applications', neighbour(7)).catch(() => ({ status: 503 }));
  a.child.kill('SIGCONT');
  expect([202, 503]).toContain((await racing).status);
  await soon(() => expect(a.output()).toContain('Ready again'));
  later.push(await license(a, 8));

  const missing = acknowledged.filter(({ id }) => !survivors.includes(id));
  expect(missing.filter(({ type }) => type === 'ApplicationGranted')).toHaveLength(lost.length);
  for (const instance of [a, b]) {
    expect(namedAsLost(instance)).toMatchObject(
      missing.map(({ id, type, streamId, actor }) => ({ id, type, streamId, actor })),
    );
    const { licences } = await soon(() => expectSoundRecord(instance.staff));
    expect(licences.map(({ id }) => id).sort()).toEqual([...kept, ...later].map(({ id }) => id).sort());
    expect(await soon(() => expectSameRegister(topics, instance.staff))).toHaveLength(6);
  }
  expect(await runCli(['verify', '--rescreen'], env)).toMatchObject({ code: 0 });
  process.stderr.write(
    `\nA lagging replica is promoted: ${acknowledged.length} events acknowledged, ${survivors.length} found, ` +
      `${namedAsLost(a).length} named as lost by each instance\n`,
  );
});

it('loses nothing acknowledged when a synchronous replica is promoted under load', async () => {
  const { primary, standby, link, env, a, b } = await startCluster();
  await primary.set('synchronous_standby_names', '*');
  await soon(async () =>
    expect(await sql(primary.url, 'SELECT sync_state FROM pg_stat_replication')).toEqual([{ sync_state: 'sync' }]),
  );
  const load = startLoad([a, b]);
  cleanups.unshift(load.stop);
  await load.reach(40);

  // The primary dies with a commit that it has written and the replica has not.
  link.cut();
  await soon(async () =>
    expect(await sql(primary.url, "SELECT FROM pg_stat_activity WHERE wait_event = 'SyncRep'")).not.toEqual([]),
  );
  await primary.down();
  await standby.promote();
  await load.reach(40);
  await load.stop();

  const { applications } = await soon(() => expectSoundRecord(a.staff));
  expect(applications.map(({ id }) => id).sort()).toEqual(load.acknowledged.toSorted());
  await soon(async () => expect(await listsOf(a.staff)).toEqual(await listsOf(b.staff)));
  expect(a.output() + b.output()).not.toContain('gone back');
  expect(await runCli(['verify'], env)).toMatchObject({ code: 0 });
  process.stderr.write(
    `\nA synchronous replica is promoted: ${load.acknowledged.length} commands acknowledged, ${applications.length} found\n`,
  );
});
