import { afterAll, afterEach, beforeAll, describe, expect, it, jest } from '@jest/globals';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { application, clientOf, eventually, grantOf, neighbour, tokenFor } from '../support/client.js';
import { expectSoundRecord } from '../support/invariants.js';
import { command, expectNothingMissing, expectSameRegister, topicsOn } from '../support/kafka-topics.js';
import { startKafka, type TestKafka } from '../support/kafka.js';
import { startPostgres, type TestPostgres } from '../support/postgres.js';
import { spawnService } from '../support/process.js';
import { smallRadar } from '../support/radars.js';
import { openOffice, TestClock } from '../support/service.js';
import { freePort, START_TIMEOUT_MS } from '../support/services.js';

jest.setTimeout(600_000);

const dir = mkdtempSync(join(tmpdir(), 'xband-cluster-'));
const LOCAL_KEY_FILE = join(dir, 'local.key');
const token = tokenFor(LOCAL_KEY_FILE, ['examiner', 'registrar', 'reader'], 'invented-examiner');
const running = [];
let kafka: TestKafka;
let postgres: TestPostgres;

beforeAll(async () => {
  postgres = await startPostgres();
  kafka = await startKafka({ settings: { 'auto.create.topics.enable': false } });
}, START_TIMEOUT_MS);
afterEach(() => Promise.all(running.splice(0).map((service) => service.kill('SIGKILL'))));
afterAll(async () => (await Promise.all([kafka?.stop(), postgres?.stop()]), rmSync(dir, { recursive: true })));

const soon = (check) => eventually(check, 180_000);
const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const sharedSettings = async () => ({
  EVENT_STORE_URL: await postgres.createDatabase(),
  LOCAL_KEY_FILE,
  LEASE_SECONDS: '2',
});
const leasesTaken = (service) =>
  [...service.output().matchAll(/^.*"Took the lease".*$/gm)].map(([line]) => JSON.parse(line).consumer);
const holdsTheLeases = (service) =>
  soon(() => expect(leasesTaken(service)).toEqual(expect.arrayContaining(['saga', 'publisher'])));

/** Two processes on one database and one set of topics. The first holds the leases. */
async function startCluster(set = {}) {
  const topics = topicsOn(kafka);
  const env = { ...(await sharedSettings()), ...topics.env, ...set };
  async function start() {
    const service = await spawnService({ ...env, DATA_DIR: mkdtempSync(join(dir, 'data-')) });
    running.push(service);
    return { ...service, staff: clientOf(service.url, token) };
  }
  const a = await start();
  await holdsTheLeases(a);
  await topics.ready();
  return { topics, a, b: await start(), start };
}

describe('two processes on PostgreSQL and Kafka', () => {
  it('screen 200 neighbours from REST and Kafka through a kill and a broker restart', async () => {
    const { topics, a, b } = await startCluster();
    const commands = [];
    const overKafka = async (steps) => {
      const batch = steps.map((step) => command('submit-application', neighbour(step)));
      commands.push(...batch);
      await topics.send(token, ...batch);
    };
    /** As a client should: after a broken connection, the same key to another instance. */
    const overRest = (step, instance) => {
      const post = ({ staff }) => staff.post('/v1/applications', neighbour(step), { 'idempotency-key': `${step}` });
      return post(instance).catch(() => post(b));
    };
    const even = (from, to) => range(from, to).filter((step) => step % 2 === 0);
    const odd = (from, to) => range(from, to).filter((step) => step % 2 === 1);

    // One grant first, so that the successor finds a register topic to take over.
    const first = await overRest(0, a);
    await a.staff.grant(await a.staff.screened(first.body.id));
    await soon(() => expectSameRegister(topics, a.staff));

    await overKafka(odd(0, 120));
    const firstWave = even(1, 120).map((step) => overRest(step, step % 4 ? a : b));
    await Promise.race(firstWave);
    await a.kill('SIGKILL');
    await kafka.down();
    let receipts;
    try {
      receipts = await Promise.all([first, ...firstWave, ...even(120, 200).map((step) => overRest(step, b))]);
    } finally {
      await kafka.up();
    }
    await soon(() => topics.admin((admin) => admin.fetchTopicOffsets(`${topics.prefix}.commands`)));
    await overKafka(odd(120, 200));
    expect(receipts.map(({ status }) => status)).toEqual(Array(100).fill(202));

    const repliedIds = await soon(async () => {
      const replies = new Map((await topics.events('replies')).map(({ data }) => [data.commandId, data.result?.id]));
      expect(replies.size).toBe(100);
      return commands.map(({ id }) => replies.get(id));
    });
    await soon(async () => expect(await b.staff.all('/v1/applications?status=submitted')).toEqual([]));
    const { applications } = await soon(() => expectSoundRecord(b.staff));
    expect(applications).toHaveLength(200);
    expect(applications.map(({ id }) => id).sort()).toEqual(
      [...receipts.map(({ body }) => body.id), ...repliedIds].sort(),
    );

    const waiting = applications.filter(({ status }) => status === 'awaiting_decision');
    // They are too close for all to get a channel, and there are 19 channels.
    expect(waiting.length).toBeGreaterThanOrEqual(18);
    expect(applications.filter(({ status }) => status === 'needs_correction')).toHaveLength(199 - waiting.length);
    expect(waiting.length).toBeLessThan(199);
    for (const { id } of waiting) await b.staff.grant(await b.staff.screened(id));

    await soon(() => expectSoundRecord(b.staff));
    expect(await soon(() => expectSameRegister(topics, b.staff))).toHaveLength(waiting.length + 1);
    await soon(() => expectNothingMissing(topics, b.staff));
    expect(await topics.events('dead-letters')).toEqual([]);
    expect(await b.staff.read('/metrics')).toContain('xband_parked_jobs 0');
  });

  it('honour an idempotency key, and keep grants, choices and incumbents sound, when both act at once', async () => {
    const { topics, a, b } = await startCluster();
    const both = [a.staff, b.staff];
    const keyed = (staff, body) => staff.post('/v1/applications', body, { 'idempotency-key': 'once' });
    const answers = await Promise.all([...both, ...both].map((staff) => keyed(staff, application())));
    expect(answers.map(({ status, body }) => [status, body.id])).toEqual(Array(4).fill([202, answers[0].body.id]));
    expect((await keyed(b.staff, neighbour(1))).status).toBe(422);
    expect(
      await soon(async () => (await b.staff.screened(answers[0].body.id), b.staff.all('/v1/applications'))),
    ).toHaveLength(1);

    const screened = await Promise.all(range(1, 13).map((step) => both[step % 2].submit(neighbour(step))));
    const post = (staff, { id }, act, body) => staff.post(`/v1/applications/${id}/${act}`, body);
    const [grants, choices, imports] = await Promise.all([
      Promise.all(
        screened.slice(0, 8).map((one) => Promise.all(both.map((staff) => post(staff, one, 'grant', grantOf(one))))),
      ),
      Promise.all(
        screened.slice(8).map((one, index) => post(both[index % 2], one, 'channel', { channel: 2, reason: '試験' })),
      ),
      Promise.all(both.map((staff, index) => staff.post('/v1/incumbents', smallRadar({ id: `invented-${index}` })))),
    ]);
    for (const pair of grants)
      expect([
        [200, 409],
        [409, 409],
      ]).toContainEqual(pair.map(({ status }) => status).sort());
    for (const { status } of choices) expect([200, 409]).toContain(status);
    expect(imports.map(({ status }) => status)).toEqual([201, 201]);

    await soon(async () => {
      const { holders, licences } = await expectSoundRecord(b.staff);
      expect(licences).toHaveLength(grants.flat().filter(({ status }) => status === 200).length);
      expect(holders.filter(({ channel }) => channel === 2)).toHaveLength(1);
      // The radars rule out CH18 and CH19: whoever still holds one was granted first, and has a case for each radar.
      const overLimit = holders.filter(({ channel }) => channel >= 18).map(({ id }) => id);
      const cases = (await b.staff.all('/v1/cases')).map(({ stationId }) => stationId);
      expect(cases.filter((id) => overLimit.includes(id)).sort()).toEqual([...overLimit, ...overLimit].sort());
      expect(await a.staff.all('/v1/stations')).toEqual(await b.staff.all('/v1/stations'));
    });
    await soon(() => expectSameRegister(topics, a.staff));
    await soon(() => expectNothingMissing(topics, a.staff));
  });

  it('answer the request in flight on SIGTERM, and hand over the leases and the command topic', async () => {
    // No lease runs out during this test, so only a handover can move one.
    const { topics, a, b } = await startCluster({ LEASE_SECONDS: '600' });
    const headers = {
      authorization: `Bearer ${await token}`,
      'content-type': 'application/json',
      expect: '100-continue',
    };
    const inFlight = request(`${a.url}/v1/applications`, { method: 'POST', headers, agent: false });
    await once(inFlight, 'continue');
    expect(leasesTaken(b)).toEqual([]);

    const exit = a.kill('SIGTERM');
    await holdsTheLeases(b);
    const [response] = await once(inFlight.end(JSON.stringify(application())), 'response');
    const { id } = (await json(response)) as any;
    expect([response.statusCode, await exit]).toEqual([202, 0]);

    await b.staff.grant(await b.staff.screened(id));
    const { result } = await topics.ask(token, command('submit-application', neighbour(1)));
    expect((await b.staff.screened(result.id)).assignment.channel).toBe(18);
    await soon(() => expectNothingMissing(topics, b.staff));
  });

  it('keep the register topic right when the publisher is paused past its lease and wakes up', async () => {
    const { topics, a, b } = await startCluster();
    const tuned = (mhz) => smallRadar({ centreFrequencyMhz: mhz, 'emissions.0.frequencyMhz': mhz });
    await a.staff.act('/v1/incumbents', tuned(9710));
    await soon(() => expectSameRegister(topics, a.staff));
    await a.staff.act('/v1/incumbents', tuned(9720));
    a.child.kill('SIGSTOP');
    await b.staff.act('/v1/incumbents', tuned(9730));
    await soon(() => expectSameRegister(topics, b.staff));
    a.child.kill('SIGCONT');
    await soon(() => expect(a.output()).toContain('Could not take or keep the lease'));
    await a.staff.act('/v1/incumbents', tuned(9740));
    await soon(async () => expect(await topics.register()).toMatchObject([{ centreFrequencyMhz: 9740 }]));

    const history = await topics.events('register');
    const frequencies = history.map(({ data }) => data.centreFrequencyMhz);
    expect(frequencies).toEqual([...new Set(frequencies)].sort());
    expect(history.map(({ sequence }) => Number(sequence))).toEqual(range(1, history.length + 1));
  });
});

describe('two instances on PostgreSQL', () => {
  it('are not ready until each has caught up with the log', async () => {
    const env = await sharedSettings();
    const { staff } = await openOffice(env);
    const { id } = await staff.license();

    const slowLog = Promise.withResolvers<void>();
    const wrapStore = (store) => {
      const readAll = store.readAll.bind(store);
      return Object.assign(store, { readAll: (...args) => slowLog.promise.then(() => readAll(...args)) });
    };
    const port = await freePort();
    const starting = openOffice({ ...env, PORT: `${port}` }, { wrapStore });
    const late = clientOf(`http://127.0.0.1:${port}`, token);
    try {
      await soon(() => late.read('/health/live'));
      expect((await late.get('/health/ready')).status).toBe(503);
    } finally {
      slowLog.resolve();
      await starting;
    }
    expect((await late.get('/health/ready')).status).toBe(200);
    expect(await late.all('/v1/stations')).toMatchObject([{ id, status: 'licensed' }]);
  });

  it('fire each timer once, also across a change of the lease', async () => {
    const env = await sharedSettings();
    const clock = new TestClock('2027-06-01T01:00:00Z');
    const [a, b] = [await openOffice(env, { clock }), await openOffice(env, { clock })];
    for (const step of range(0, 5)) await [a, b][step % 2].staff.license(neighbour(step));
    const count = async (type) => (await b.staff.all('/v1/events')).filter((event) => event.type === type).length;

    clock.set('2032-01-15T01:00:00Z');
    await soon(async () => expect(await count('RenewalWindowOpened')).toBe(5));
    await a.restart(() => clock.set('2032-07-01T01:00:00Z'));
    await soon(async () => expect((await expectSoundRecord(b.staff)).holders).toEqual([]));
    await b.restart();
    // Once this is screened, the saga has been through all that came before.
    await a.staff.submit();
    expect([await count('RenewalWindowOpened'), await count('LicenceExpired'), await count('HoldReleased')]).toEqual([
      5, 5, 5,
    ]);
  });
});
