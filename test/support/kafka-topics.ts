import { expect } from '@jest/globals';
import { Kafka, logLevel, Partitioners } from 'kafkajs';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { KINDS } from '../../src/catalogue.js';
import { checkRecord } from './asyncapi.js';
import { eventually } from './client.js';
import { kcat, type TestKafka } from './kafka.js';

export const command = (name, data, attributes = {}) => ({
  specversion: '1.0',
  id: randomUUID(),
  source: 'urn:invented:office',
  type: `xband-licensing.${name}.v1`,
  data,
  ...attributes,
});

export const nameOf = ({ type }) => type.replace(/^xband-licensing\.|\.v1$/g, '');

/** The first of each id, which is what a consumer that drops repeats sees. */
export const withoutRepeats = (events) => [...Map.groupBy(events, ({ id }) => id).values()].map(([first]) => first);

/** Every topic on the cluster as kcat sees it: its partitions, each with `leader`, `replicas` and `isrs`. */
export async function layoutOf({ brokers }: Pick<TestKafka, 'brokers'>) {
  const { topics } = JSON.parse(await kcat(['-b', brokers.join(), '-L', '-J']));
  return Object.fromEntries(topics.map(({ topic, partitions }) => [topic, partitions]));
}

export const commandRecord = (token, event, key: string | Buffer = event.id) => ({
  key,
  headers: { authorization: `Bearer ${token}` },
  value: JSON.stringify(event),
});

/** A fresh set of topics, as another system uses them. It reads with kcat, and checks all against asyncapi.yaml. */
export function topicsOn({ brokers }: Pick<TestKafka, 'brokers'>) {
  const prefix = `t${randomUUID().slice(0, 8)}`;
  const client = new Kafka({ brokers, logLevel: logLevel.NOTHING, connectionTimeout: 20_000 });
  const at = (topic) => ['-b', brokers.join(), '-t', `${prefix}.${topic}`];

  async function using(part, work) {
    await part.connect();
    return work(part).finally(() => part.disconnect());
  }

  const topics = {
    prefix,
    env: { KAFKA_BROKERS: brokers.join(), KAFKA_TOPIC_PREFIX: prefix },
    at,
    admin: (work) => using(client.admin(), work),
    /** As an administrator would, with one replica. */
    create(topic, config = {}, numPartitions = 1) {
      const configEntries = Object.entries(config).map(([name, value]) => ({ name, value }));
      const wanted = { topic: `${prefix}.${topic}`, numPartitions, replicationFactor: 1, configEntries };
      return topics.admin((admin) => admin.createTopics({ topics: [wanted], waitForLeaders: false }));
    },
    delete: (topic) => topics.admin((admin) => admin.deleteTopics({ topics: [`${prefix}.${topic}`] })),
    /** Another system's transactional producer. Disconnect it yourself. */
    async transactor(name) {
      const producer = client.producer({
        transactionalId: `${prefix}.invented-${name}`,
        createPartitioner: Partitioners.DefaultPartitioner,
        allowAutoTopicCreation: false,
        retry: { retries: 6, initialRetryTime: 50 },
      });
      await producer.connect();
      return producer;
    },
    /** Waits until the service has made them. */
    ready: () =>
      eventually(async () => {
        const names = Object.keys(await layoutOf({ brokers }));
        expect(names.filter((name) => name.startsWith(prefix))).toHaveLength(5);
      }),
    async read(topic) {
      const lines = await kcat([...at(topic), '-C', '-e', '-J', '-o', 'beginning', '-X', 'fetch.wait.max.ms=20']);
      return lines
        .split('\n')
        .filter(Boolean)
        .map((line) => {
          const { key, partition, payload, headers: flat = [] } = JSON.parse(line);
          const headers = Object.fromEntries(flat.flatMap((name, at) => (at % 2 ? [] : [[name, flat[at + 1]]])));
          const record = { key, partition, headers, event: JSON.parse(payload) };
          checkRecord(topic, record);
          return record;
        });
    },
    events: async (topic = 'events') => (await topics.read(topic)).map(({ event }) => event),
    /** What compaction would leave, in the order of ids. */
    async register() {
      const last = new Map((await topics.read('register')).map(({ key, event }) => [key, event?.data]));
      return [...last.keys()].sort().flatMap((id) => last.get(id) ?? []);
    },
    /** Sends records as they are, well formed or not. */
    produce: (messages, options = {}) =>
      using(client.producer({ createPartitioner: Partitioners.DefaultPartitioner }), (producer) =>
        producer.send({ topic: `${prefix}.commands`, messages, ...options }),
      ),
    abortWrite: (topic, message) =>
      using(client.producer({ transactionalId: `${prefix}.invented` }), async (producer) => {
        const transaction = await producer.transaction();
        await transaction.send({ topic: `${prefix}.${topic}`, messages: [message] });
        // Lets a topic with a short segment.ms put the marker in a segment of its own.
        await sleep(50);
        await transaction.abort();
      }),
    async send(token, ...commands) {
      const bearer = await token;
      await topics.produce(commands.map((event) => commandRecord(bearer, event)));
    },
    /** The `data` of the replies to a command, once there are `count`. */
    replies: ({ id }, count = 1) =>
      eventually(async () => {
        const replies = (await topics.events('replies')).filter(({ subject }) => subject === id);
        expect(replies.length).toBeGreaterThanOrEqual(count);
        return replies.map(({ data }) => data);
      }),
    /** Sends a command and gives its reply. One that is accepted must also be one that asyncapi.yaml describes. */
    async ask(token, event) {
      await topics.send(token, event);
      const [reply] = await topics.replies(event);
      if (reply.result) checkRecord('commands', { headers: { authorization: `Bearer ${await token}` }, event });
      return reply;
    },
  };
  return topics;
}

/** The register topic holds the stations that REST lists, with the same figures. */
export async function expectSameRegister(topics, client) {
  const figures = ({
    status,
    awaitingRenewal,
    site,
    centreFrequencyMhz,
    emissions,
    antenna,
    assignment,
    expiresOn,
  }) => ({
    // The topic has no `expired`, since an expired station has always left it.
    status: awaitingRenewal ? 'suspended' : status,
    ...{ awaitingRenewal, centreFrequencyMhz, emissions, antenna, assignment, expiresOn },
    site: { ...site, name: undefined },
  });
  const listed = await client.all('/v1/stations');
  const published = await topics.register();
  expect(published.map((station) => [station.stationId, station.conditionCodes, figures(station)])).toEqual(
    listed.map((entry) => [entry.id, entry.conditions.map(({ code }) => code), figures(entry)]),
  );
  return published;
}

/** Every event of every file is on the topic under its own id, in the log's order. */
export async function expectNothingMissing(topics, client) {
  const stored = (await client.all('/v1/events')).filter(({ streamId }) =>
    KINDS.some(({ name }) => streamId.startsWith(`${name}-`)),
  );
  const stations = new Map(
    stored.filter(({ revision }) => revision === 1).map(({ streamId, data }) => [streamId, data.stationId ?? data.id]),
  );
  const expected = stored.map(({ id, streamId }) => ({ id, key: stations.get(streamId) }));
  const records = (await topics.read('events')).filter(({ event }) => !nameOf(event).startsWith('incumbent.'));
  const published = withoutRepeats(records.map(({ key, event }) => ({ id: event.id, key })));
  const byStation = (events) => Object.fromEntries(Map.groupBy(events, ({ key }) => key));
  expect(published).toHaveLength(expected.length);
  expect(byStation(published)).toEqual(byStation(expected));
  expect(new Set(records.map(({ key, partition }) => `${key} ${partition}`)).size).toBe(
    new Set(stations.values()).size,
  );
  return { stored: expected.length, found: published.length, repeats: records.length - published.length };
}
