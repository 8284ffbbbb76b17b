import { afterAll, afterEach, beforeAll, describe, expect, it, jest } from '@jest/globals';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { KafkajsConnection } from '../../src/messaging/kafkajs/connection.js';
import { kafkaSettings } from '../../src/messaging/settings.js';
import { PUBLISHED_TOPICS } from '../../src/messaging/topics.js';
import { createLogger } from '../../src/platform/logger.js';
import { application, clientOf, eventually, tokenFor } from '../support/client.js';
import { startLoad } from '../support/kafka-load.js';
import {
  command,
  expectNothingMissing,
  expectSameRegister,
  layoutOf,
  topicsOn,
  withoutRepeats,
} from '../support/kafka-topics.js';
import { kcat, startKafkaCluster } from '../support/kafka.js';
import { spawnService } from '../support/process.js';
import { START_TIMEOUT_MS } from '../support/services.js';

jest.setTimeout(400_000);

let cluster: Awaited<ReturnType<typeof startKafkaCluster>>;
beforeAll(async () => void (cluster = await startKafkaCluster()), START_TIMEOUT_MS);
// A closed kafkajs client retries for three more seconds, and loads modules as it does, which jest then forbids.
afterAll(() => Promise.all([cluster?.stop(), sleep(4000)]));

const closers = [];
afterEach(async () => {
  for (const close of closers.splice(0).reverse()) await close();
});

/** Each probe starts a kcat, so they are spaced out. */
const soon = (check) => eventually(() => sleep(250).then(check), 120_000);
const partitionsOf = async (topic) => (await layoutOf(cluster))[topic];

/** A process of its own, which a rejection that kafkajs left unhandled would end. */
async function serve(topics) {
  const dataDir = mkdtempSync(join(tmpdir(), 'xband-brokers-'));
  closers.push(() => rmSync(dataDir, { recursive: true }));
  const service = await spawnService({ ...topics.env, DATA_DIR: dataDir });
  closers.push(() => service.kill('SIGKILL'));
  const token = await tokenFor(join(dataDir, 'local.key'), ['examiner', 'registrar', 'reader'], 'invented-examiner');
  await soon(topics.ready);
  return { service, token, staff: clientOf(service.url, token) };
}

/** The service's own client on one of its topics, with a record for each of 60 stations to send. */
async function clientOn(name) {
  const topics = topicsOn(cluster);
  const connection = new KafkajsConnection(kafkaSettings(topics.env), createLogger('silent'));
  closers.push(() => (connection.close(), topics.delete(name)));
  await connection.keep(PUBLISHED_TOPICS.filter((topic) => topic.name === name));
  const send = await connection.producer();
  const keys = Array.from({ length: 60 }, (_, n) => `station-${n}`);
  const sendToAll = (value) => send(keys.map((key) => ({ topic: name, key, value, headers: {} })));
  return { topics, topic: `${topics.prefix}.${name}`, connection, keys, sendToAll };
}

async function moveFirstLeader(topics, topic) {
  const [{ leader, partition }] = await partitionsOf(topic);
  const replicas = [1, 2, 3].filter((id) => id !== leader);
  await topics.admin((admin) =>
    admin.alterPartitionReassignments({ topics: [{ topic, partitionAssignment: [{ partition, replicas }] }] }),
  );
  await soon(async () => expect(replicas).toContain((await partitionsOf(topic))[0].leader));
}

describe('three brokers', () => {
  it('lose no record of a send that finds a leader moved', async () => {
    const { topics, topic, keys, sendToAll } = await clientOn('events');
    await sendToAll('first');
    await moveFirstLeader(topics, topic);
    await sendToAll('second');

    const lines = (await kcat([...topics.at('events'), '-C', '-e', '-f', '%k %s\\n'])).split('\n');
    for (const key of keys) {
      expect(lines.filter((line) => line.startsWith(`${key} `))).toEqual([`${key} first`, `${key} second`]);
    }
  });

  it('give each record of the register once to a reader under which a leader moves', async () => {
    const { topics, topic, connection, keys, sendToAll } = await clientOn('register');
    await sendToAll('only');
    // A new cluster turns its first group away while the coordinator loads. The service would start a new session.
    await soon(() => connection.readToEnd('register', () => {}));
    // It keeps the reader from reaching the end before the move.
    const producer = await topics.transactor('slow');
    closers.push(() => producer.disconnect());
    const open = await soon(() => producer.transaction());
    await open.send({ topic, messages: [{ partition: 0, key: 'k', value: 'never committed' }] });

    const read = [];
    const reading = connection.readToEnd('register', ({ key }) => read.push(key));
    await Promise.race([reading, soon(() => expect(read).toHaveLength(keys.length))]);
    await moveFirstLeader(topics, topic);
    await Promise.all([reading, open.abort()]);
    expect(read.sort()).toEqual(keys.sort());
  });

  it("lose no act and carry out no aborted command, as a partition's leader and the coordinator are killed", async () => {
    const topics = topicsOn(cluster);
    const { service, token, staff } = await serve(topics);
    const load = startLoad(topics, staff, token);
    closers.push(load.stop);
    const { told } = load;

    /** Waits until commands that are committed from now on are being answered, and their acts published. */
    async function expectProgress() {
      const [sent, filed] = [told.committed.length + 4, told.overRest.length + 8];
      await soon(() => expect([told.committed[sent], told.overRest[filed]]).not.toContain(undefined));
      await soon(async () => {
        const published = await kcat([...topics.at('events'), '-C', '-e', '-X', 'fetch.wait.max.ms=20']);
        expect([told.committed[sent], told.overRest[filed]].filter((id) => !published.includes(id))).toEqual([]);
      });
    }

    async function kill(id, topic) {
      await cluster.nodes.get(id).down();
      await soon(async () => expect((await partitionsOf(topic)).map(({ leader }) => leader)).not.toContain(id));
      await expectProgress();
      await cluster.nodes.get(id).up();
      await soon(async () => {
        const partitions = Object.values(await layoutOf(cluster)).flat();
        expect(partitions.filter(({ isrs }) => isrs.length < 3)).toEqual([]);
      });
    }

    await expectProgress();
    // The transaction log has one partition here, whose leader coordinates every transaction.
    const coordinator = async () => (await partitionsOf('__transaction_state'))[0].leader;
    const [eventTopic, spared] = [`${topics.prefix}.events`, await coordinator()];
    const { leader } = (await partitionsOf(eventTopic)).find(({ leader }) => leader !== spared);
    expect((await partitionsOf(`${topics.prefix}.commands`)).map(({ leader }) => leader)).toContain(leader);
    await kill(leader, eventTopic);
    await kill(await coordinator(), '__transaction_state');
    await load.stop();

    // One more on every partition: once these are answered, nothing before them is still to come.
    const last = [0, 1, 2, 3, 4, 5].map(() => command('submit-application', {}));
    for (const [partition, event] of last.entries()) {
      await kcat([...topics.at('commands'), '-P', '-p', `${partition}`], JSON.stringify(event));
    }
    for (const event of last) await soon(() => topics.replies(event));
    const counts = await soon(() => expectNothingMissing(topics, staff));
    await soon(() => expectSameRegister(topics, staff));

    const idsIn = (items, field) => new Set(items.map((item) => item[field]));
    const logged = idsIn(await staff.all('/v1/events'), 'correlationId');
    const events = await topics.events();
    const published = idsIn(events, 'correlationid');
    const answered = idsIn(await topics.events('replies'), 'subject');
    const among = (ids, set) => ids.filter((id) => set.has(id)).length;
    const figures = {
      'acts over REST': `${told.overRest.length} acknowledged, ${among(told.overRest, published)} found`,
      'committed commands': `${told.committed.length} acknowledged, ${among(told.committed, published)} found`,
      'aborted commands': `${told.aborted.length} sent, ${among(told.aborted, logged)} carried out`,
      'commits with no answer': `${told.unsure.length} sent, ${among(told.unsure, logged)} carried out`,
      'events of files': `${counts.stored} stored, ${counts.found} found in order, ${counts.repeats} repeats`,
    };
    process.stdout.write(`\nTwo brokers killed in turn: ${JSON.stringify(figures, null, 2)}\n`);

    expect([...told.overRest, ...told.committed].filter((id) => !logged.has(id) || !published.has(id))).toEqual([]);
    expect(told.committed.filter((id) => !answered.has(id))).toEqual([]);
    expect(told.aborted.filter((id) => logged.has(id) || answered.has(id))).toEqual([]);
    // Whatever became of a commit with no answer, kcat and the service agree on it.
    const onTopic = await kcat([...topics.at('commands'), '-C', '-e']);
    expect(told.unsure.filter((id) => logged.has(id))).toEqual(told.unsure.filter((id) => onTopic.includes(id)));
    const incumbents = withoutRepeats(events).filter(({ type }) => type.includes('incumbent.'));
    for (const ofStation of Map.groupBy(incumbents, ({ subject }) => subject).values()) {
      const revisions = ofStation.map(({ data }) => data.revision);
      expect(revisions).toEqual(revisions.toSorted((a, b) => a - b));
    }
    const filings = events.filter(({ type }) => type.includes('application.submitted'));
    expect(idsIn(filings, 'subject').size).toBe(idsIn(filings, 'correlationid').size);
    const uncommittedToo = await kcat([...topics.at('commands'), '-C', '-e', '-X', 'isolation.level=read_uncommitted']);
    expect(told.aborted.filter((id) => uncommittedToo.includes(id)).length).toBeGreaterThan(8);
    expect(await service.kill()).toBe(0);
  });

  it("serve although somebody else's topic has no leader, on topics with a replica for the absent broker", async () => {
    const topics = topicsOn(cluster);
    const theirs = { topic: 'somebody-else', replicaAssignment: [{ partition: 0, replicas: [3] }] };
    await topics.admin((admin) => admin.createTopics({ topics: [theirs], waitForLeaders: false }));
    await cluster.nodes.get(3).down();
    await soon(async () => expect(await partitionsOf('somebody-else')).toMatchObject([{ leader: -1 }]));

    const { token, staff } = await serve(topics);
    const { result } = await topics.ask(token, command('submit-application', application()));
    await staff.grant(await staff.screened(result.id));
    await soon(() => expectNothingMissing(topics, staff));
    expect(await soon(() => expectSameRegister(topics, staff))).toHaveLength(1);
    expect((await partitionsOf(`${topics.prefix}.events`)).map(({ replicas }) => replicas.length)).toEqual(
      Array(6).fill(3),
    );
  });
});
