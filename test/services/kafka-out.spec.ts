import { afterAll, beforeAll, describe, expect, it, jest } from '@jest/globals';
import { ConfigResourceTypes } from 'kafkajs';
import { cpSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { KafkajsConnection } from '../../src/messaging/kafkajs/connection.js';
import { kafkaSettings } from '../../src/messaging/settings.js';
import { createLogger } from '../../src/platform/logger.js';
import { openStore } from '../../src/platform/store/open-store.js';
import { typesOn } from '../support/asyncapi.js';
import { application, eventually, neighbour } from '../support/client.js';
import { everyAct, PRIVATE } from '../support/every-act.js';
import { expectNothingMissing, expectSameRegister, nameOf, topicsOn, withoutRepeats } from '../support/kafka-topics.js';
import { kcat, startKafka, type TestKafka } from '../support/kafka.js';
import { spawnService } from '../support/process.js';
import { nearRadar } from '../support/radars.js';
import { openOffice, TestClock } from '../support/service.js';
import { START_TIMEOUT_MS } from '../support/services.js';

jest.setTimeout(240_000);

let kafka: TestKafka;
beforeAll(
  async () =>
    void (kafka = await startKafka({
      settings: { 'auto.create.topics.enable': false, 'log.cleaner.backoff.ms': 100 },
    })),
  START_TIMEOUT_MS,
);
// A closed kafkajs client retries for three more seconds, and loads modules as it does, which jest then forbids.
afterAll(() => Promise.all([kafka?.stop(), sleep(4000)]));

const soon = (check) => eventually(check, 120_000);
const farRadar = (id, set = {}) => nearRadar({ id, 'site.latitude': 43, 'site.longitude': 143, ...set });

async function publishingOffice(overrides = {}) {
  const topics = topicsOn(kafka);
  const office = await openOffice(topics.env, overrides);
  await topics.ready();
  return { topics, office, staff: office.staff };
}

describe('the event topic', () => {
  it('carries every type in asyncapi.yaml, in order for each station, and nothing private', async () => {
    const clock = new TestClock('2027-06-01T01:00:00Z');
    const { topics, office, staff } = await publishingOffice({ clock });
    await everyAct(office, clock, () => soon(() => expectSameRegister(topics, staff)));
    await soon(() => expectNothingMissing(topics, staff));

    const events = await topics.events();
    expect([...new Set(events.map(({ type }) => type))].sort()).toEqual(typesOn('events').sort());
    const published = JSON.stringify([events, await topics.read('register')]);
    expect(JSON.stringify(await staff.all('/v1/events'))).toContain(PRIVATE);
    expect(published).not.toContain(PRIVATE);
    expect(published).not.toContain('invented-examiner');
  });

  it('says what was granted, under the correlation id of the request', async () => {
    const { topics, staff } = await publishingOffice();
    const { body } = await staff.post('/v1/applications', application(), { 'x-correlation-id': 'filing-1' });
    await staff.grant(await staff.screened(body.id));
    const assignment = {
      channel: 19,
      swapped: false,
      carriers: [
        { type: 'Q0N', frequencyMhz: 9793.75 },
        { type: 'P0N', frequencyMhz: 9796.25 },
      ],
    };
    await soon(() => expectNothingMissing(topics, staff));
    const events = Object.fromEntries((await topics.events()).map((event) => [nameOf(event), event]));
    expect(events['application.screened']).toMatchObject({ correlationid: 'filing-1', data: { notMet: [] } });
    expect(events['application.granted']).toMatchObject({
      subject: body.id,
      data: { applicationId: body.id, assignment, conditionCodes: ['注1', '注2'] },
    });
    expect(await soon(() => expectSameRegister(topics, staff))).toMatchObject([
      { licensee: '架空レーダー観測株式会社', status: 'provisional', centreFrequencyMhz: 9795, assignment },
    ]);
  });

  it('sends an import far larger than one batch, an event for each station', async () => {
    const { topics, staff } = await publishingOffice();
    const count = Number(process.env.KAFKA_TEST_IMPORT ?? 3000);
    await staff.act(
      '/v1/incumbents',
      Array.from({ length: count }, (_, n) => farRadar(`invented-${n}`)),
    );
    await soon(async () => expect(withoutRepeats(await topics.events())).toHaveLength(count));
    expect(await soon(() => expectSameRegister(topics, staff))).toHaveLength(count);
  });

  it('takes commands, starts and stops while the broker is down, and afterwards nothing is missing', async () => {
    const { topics, office, staff } = await publishingOffice();
    await staff.grant(await staff.submit());
    await soon(() => expectSameRegister(topics, staff));
    await kafka.down();
    try {
      await staff.grant(await staff.submit(neighbour(1)));
      await office.restart(async () => {
        const service = await spawnService({ ...topics.env, DATA_DIR: office.dataDir });
        await soon(() => expect(service.output()).toContain('ECONNREFUSED'));
        expect((await fetch(`${service.url}/health/ready`)).status).toBe(200);
        expect(await service.kill()).toBe(0);
      });
      await staff.grant(await staff.submit(neighbour(2)));
      expect(await staff.read('/metrics')).toMatch(/^xband_lag_positions\{consumer="publisher"\} [1-9]/m);
    } finally {
      await kafka.up();
    }
    await soon(() => expectNothingMissing(topics, staff));
    expect(await soon(() => expectSameRegister(topics, staff))).toHaveLength(3);
    await soon(async () =>
      expect(await staff.read('/metrics')).toContain('xband_lag_positions{consumer="publisher"} 0'),
    );
  });
});

describe('the register topic', () => {
  const historyOf = async (topics, id) =>
    (await topics.read('register'))
      .filter(({ key }) => key === id)
      .map(({ headers, event }) => [Number(headers.sequence), event?.data.centreFrequencyMhz ?? null]);
  const tuned = (id, mhz) => farRadar(id, { centreFrequencyMhz: mhz, 'emissions.0.frequencyMhz': mhz });

  it('is created compacted, beside a command topic that keeps append times', async () => {
    const { topics } = await publishingOffice();
    const settingOf = (topic, name) =>
      topics.admin(async (admin) => {
        const resources = [{ type: ConfigResourceTypes.TOPIC, name: `${topics.prefix}.${topic}`, configNames: [name] }];
        return (await admin.describeConfigs({ resources })).resources[0].configEntries[0].configValue;
      });
    expect(await settingOf('register', 'cleanup.policy')).toBe('compact');
    expect(await settingOf('commands', 'message.timestamp.type')).toBe('LogAppendTime');
  });

  it('ends equal to a restored register, with sequences that go on rising and the same event ids', async () => {
    const { topics, office, staff } = await publishingOffice();
    const backup = `${office.dataDir}-backup`;
    await staff.act(
      '/v1/incumbents',
      ['kept', 'retuned', 'retired'].map((id) => tuned(id, 9710)),
    );
    await soon(() => expectSameRegister(topics, staff));
    await office.restart(() => cpSync(office.dataDir, backup, { recursive: true }));

    await staff.act('/v1/incumbents', [tuned('retuned', 9720), tuned('lost', 9720)]);
    await staff.act('/v1/incumbents/retired/retirement');
    await soon(() => expectSameRegister(topics, staff));
    await office.restart(() => {
      rmSync(office.dataDir, { recursive: true });
      cpSync(backup, office.dataDir, { recursive: true });
      rmSync(backup, { recursive: true });
    });
    await soon(() => expectSameRegister(topics, staff));

    // The whole log again, as when the checkpoint is lost with the restore.
    const before = await topics.events();
    await office.restart(async () => {
      const store = await openStore({ dataDir: office.dataDir });
      const { version } = await store.readSlot('consumer-publisher');
      await store.writeSlot('consumer-publisher', version, { holder: null, position: 0 });
      await store.close();
    });
    await soon(async () => expect(await topics.events()).toHaveLength(before.length + 3));
    expect(withoutRepeats(await topics.events())).toEqual(withoutRepeats(before));

    const histories = await Promise.all(['kept', 'retuned', 'retired', 'lost'].map((id) => historyOf(topics, id)));
    // prettier-ignore
    expect(histories).toEqual([
      [[1, 9710]],
      [[1, 9710], [2, 9720], [3, 9710]],
      [[1, 9710], [2, null], [3, 9710]],
      [[1, 9720], [2, null]],
    ]);
  });

  it('is taken over after the broker has compacted it', async () => {
    const topics = topicsOn(kafka);
    const eager = {
      'cleanup.policy': 'compact',
      'segment.ms': '1',
      'delete.retention.ms': '1',
      'min.cleanable.dirty.ratio': '0',
    };
    await topics.create('register', eager);
    const office = await openOffice(topics.env);
    const { staff } = office;
    for (const mhz of [9710, 9720]) {
      await staff.act('/v1/incumbents', tuned('kept', mhz));
      await soon(() => expectSameRegister(topics, staff));
    }
    // An aborted write compacts to an empty batch at the end of a segment, where plain kafkajs would stay for good.
    await office.restart(async () => {
      await topics.abortWrite('register', { key: 'kept', value: null });
      const uncommittedToo = ['-C', '-e', '-f', '%k\\n', '-X', 'isolation.level=read_uncommitted'];
      await soon(async () => expect(await kcat([...topics.at('register'), ...uncommittedToo])).toBe('kept\n'));
    });
    await staff.act('/v1/incumbents', tuned('kept', 9730));
    await soon(() => expectSameRegister(topics, staff));
    expect((await historyOf(topics, 'kept')).at(-1)).toEqual([3, 9730]);
  });

  it('shuts out a deposed publisher, and mends what that wrote while it had the topic', async () => {
    const { topics, staff } = await publishingOffice();
    await staff.act('/v1/incumbents', tuned('a', 9710));
    await soon(() => expectSameRegister(topics, staff));

    const deposed = new KafkajsConnection(kafkaSettings(topics.env), createLogger('silent'));
    try {
      const send = await deposed.soleProducer('publisher');
      const stale = [{ topic: 'register' as const, key: 'a', value: null, headers: { sequence: '0000000002' } }];
      await send(stale);
      await staff.act('/v1/incumbents', tuned('b', 9720));
      await soon(async () => expect(await expectSameRegister(topics, staff)).toHaveLength(2));
      await expect(send(stale)).rejects.toThrow(/epoch/);
    } finally {
      deposed.close();
    }
    expect(await historyOf(topics, 'a')).toEqual([
      [1, 9710],
      [2, null],
      [3, 9710],
    ]);
  });

  it('is followed by examples/kafka-consumer.ts', async () => {
    const { topics, staff } = await publishingOffice();
    await staff.act('/v1/incumbents', tuned('invented-a', 9710));
    const example = await spawnService(topics.env, ['examples/kafka-consumer.ts'], /(invented-a: .*)\n/);
    try {
      expect(example.url).toBe('invented-a: in_service on 9710 MHz (1 in the register)');
      await staff.act('/v1/incumbents/invented-a/retirement');
      await soon(() => expect(example.output()).toContain('invented-a: gone (0 in the register)'));
    } finally {
      expect(await example.kill()).toBe(0);
    }
  });
});
