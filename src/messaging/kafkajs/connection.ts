import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import kafkajs, { type Consumer, type ConsumerRunConfig, type Kafka, type Producer, type ProducerBatch } from 'kafkajs';
import type { Logger } from '../../platform/logger.js';
import { pause } from '../../platform/work/lease.js';
import type { Connection, Incoming, Outgoing, Send } from '../broker.js';
import type { KafkaSettings } from '../settings.js';
import type { Topic, TopicName } from '../topics.js';
import { createClient, incoming } from './client.js';

const HEARTBEAT_MS = 1000;
const LEAVE_LIMIT_MS = 3000;
/** A killed instance is replaced after the session timeout. Six seconds is the least that brokers allow by default. */
const MEMBERSHIP = { sessionTimeout: 6000, heartbeatInterval: HEARTBEAT_MS, rebalanceTimeout: 20_000 };

export class KafkajsConnection implements Connection {
  private readonly closed = new AbortController();
  private readonly kafka: Kafka;

  constructor(
    private readonly settings: KafkaSettings,
    private readonly logger: Logger,
  ) {
    this.kafka = createClient(settings, logger, this.closed.signal);
  }

  createMissing(topics: Topic[]): Promise<void> {
    return this.unlessClosed(async () => {
      const admin = this.kafka.admin();
      await admin.connect();
      const existing = await admin.listTopics();
      const replicationFactor = Math.min(3, (await admin.describeCluster()).brokers.length);
      for (const { name, partitions, config } of topics) {
        const topic = this.named(name);
        if (existing.includes(topic)) continue;
        const entries = Object.entries({ ...config, 'min.insync.replicas': replicationFactor === 3 ? '2' : '1' });
        const configEntries = entries.map(([name, value]) => ({ name, value }));
        const wanted = { topic, numPartitions: partitions, replicationFactor, configEntries };
        await admin.createTopics({ topics: [wanted], waitForLeaders: false }).catch((error: AggregateError) => {
          throw new Error(`The topic ${topic} is missing and could not be created: ${error.errors?.[0] ?? error}`);
        });
      }
      await admin.disconnect();
    });
  }

  async producer(): Promise<Send> {
    const producer = await this.connectProducer();
    return (records) => this.unlessClosed(async () => void (await producer.sendBatch(this.batchOf(records))));
  }

  async soleProducer(name: string): Promise<Send> {
    const producer = await this.connectProducer(this.named(name));
    // The first transaction raises the id's epoch, which is what shuts the others out.
    await this.unlessClosed(async () => (await producer.transaction()).abort());
    return (records) =>
      this.unlessClosed(async () => {
        const transaction = await producer.transaction();
        await transaction.sendBatch(this.batchOf(records));
        await transaction.commit();
      });
  }

  readToEnd(topic: TopicName, each: (record: Incoming) => void): Promise<void> {
    return this.unlessClosed(async () => {
      const admin = this.kafka.admin();
      await admin.connect();
      const filled = (await admin.fetchTopicOffsets(this.named(topic))).filter(({ low, high }) => low !== high);
      await admin.disconnect();
      const lastOffsets = new Map(filled.map(({ partition, high }) => [partition, Number(high) - 1]));
      if (lastOffsets.size === 0) return;

      // kafkajs cannot read without a group. This one commits nothing, so the broker forgets it.
      const consumer = this.consumer(`reader-${randomUUID()}`, 100);
      const atEnd = Promise.withResolvers<void>();
      // Unlike `eachMessage`, this also sees the transaction marker that a partition ends with.
      consumer.on(consumer.events.END_BATCH_PROCESS, ({ payload: { partition, lastOffset } }) => {
        if (Number(lastOffset) >= (lastOffsets.get(partition) ?? 0)) lastOffsets.delete(partition);
        if (lastOffsets.size === 0) atEnd.resolve();
      });
      await this.runUntil(atEnd.promise, consumer, topic, {
        autoCommit: false,
        eachMessage: async ({ partition, message }) => each(incoming(partition, message)),
      });
    });
  }

  consume(topic: TopicName, handle: (record: Incoming) => Promise<void>, stopping: AbortSignal): Promise<void> {
    const ending = AbortSignal.any([stopping, this.closed.signal]);
    const ended = ending.aborted ? Promise.resolve() : once(ending, 'abort');
    return this.unlessClosed(() =>
      this.runUntil(ended, this.consumer(topic, HEARTBEAT_MS), topic, {
        autoCommitInterval: 1000,
        eachMessage: async (payload) => {
          const { partition, message } = payload;
          // kafkajs beats only between records, and an import or an outage outlasts a session.
          const beating = setInterval(() => void payload.heartbeat().catch(() => undefined), HEARTBEAT_MS);
          try {
            for (; ; await payload.heartbeat()) {
              ending.throwIfAborted();
              try {
                return await handle(incoming(partition, message));
              } catch (err) {
                if (!ending.aborted) this.logger.warn({ err, topic, partition }, 'A Kafka record waits; retrying');
                await pause(2 * HEARTBEAT_MS, ending);
              }
            }
          } finally {
            clearInterval(beating);
          }
        },
      }),
    );
  }

  close(): void {
    this.closed.abort(new Error('The connection to Kafka was closed'));
  }

  private async runUntil(
    end: Promise<unknown>,
    consumer: Consumer,
    topic: TopicName,
    run: ConsumerRunConfig,
  ): Promise<void> {
    const failed = Promise.withResolvers<never>();
    consumer.on(consumer.events.CRASH, ({ payload }) => failed.reject(payload.error));
    consumer
      .connect()
      .then(() => consumer.subscribe({ topic: this.named(topic), fromBeginning: true }))
      .then(() => consumer.run(run))
      .catch(failed.reject);
    await Promise.race([end, failed.promise]);
    // Leaving the group hands the partitions over at once. It is not worth a long wait.
    const left = new AbortController();
    const done = (): void => left.abort();
    consumer.disconnect().then(done, done);
    await pause(LEAVE_LIMIT_MS, left.signal);
  }

  private consumer(group: string, maxWaitTimeInMs: number): Consumer {
    const groupId = this.named(group);
    return this.kafka.consumer({ groupId, maxWaitTimeInMs, allowAutoTopicCreation: false, ...MEMBERSHIP });
  }

  private async connectProducer(transactionalId?: string): Promise<Producer> {
    const producer = this.kafka.producer({
      transactionalId,
      transactionTimeout: 30_000,
      allowAutoTopicCreation: false,
      createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
    });
    await this.unlessClosed(() => producer.connect());
    return producer;
  }

  private batchOf(records: Outgoing[]): ProducerBatch {
    const byTopic = Map.groupBy(records, ({ topic }) => this.named(topic));
    return { acks: -1, topicMessages: [...byTopic].map(([topic, messages]) => ({ topic, messages })) };
  }

  private named(name: string): string {
    return `${this.settings.prefix}.${name}`;
  }

  private unlessClosed(work: () => Promise<void>): Promise<void> {
    const { signal } = this.closed;
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const fail = (): void => reject(signal.reason as Error);
      signal.addEventListener('abort', fail);
      void work()
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', fail));
    });
  }
}
