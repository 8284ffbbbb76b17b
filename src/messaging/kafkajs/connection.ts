import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import kafkajs, { type Consumer, type ConsumerRunConfig, type Kafka, type Producer } from 'kafkajs';
import type { Logger } from '../../platform/logger.js';
import { pause } from '../../platform/work/lease.js';
import { TopicWentBackError, type Connection, type Incoming, type Send } from '../broker.js';
import type { KafkaSettings } from '../settings.js';
import type { Topic, TopicName } from '../topics.js';
import { createClient, incoming } from './client.js';
import { Sender } from './sender.js';
import { isCausedBy, TopicKeeper } from './topic-keeper.js';

const HEARTBEAT_MS = 1000;
const LEAVE_LIMIT_MS = 3000;
const WATCH_MS = 5000;
/** A killed instance is replaced after the session timeout. Six seconds is the least that brokers allow by default. */
const MEMBERSHIP = { sessionTimeout: 6000, heartbeatInterval: HEARTBEAT_MS, rebalanceTimeout: 20_000 };

export class KafkajsConnection implements Connection {
  private readonly closing = new AbortController();
  readonly closed = this.closing.signal;
  private readonly kafka: Kafka;
  private readonly keeper: TopicKeeper;
  private readonly sender: Sender;

  constructor(
    private readonly settings: KafkaSettings,
    private readonly logger: Logger,
  ) {
    const named = this.named.bind(this);
    this.kafka = createClient(settings, logger, this.closed);
    this.keeper = new TopicKeeper(this.kafka.admin(), named, this.closed);
    this.sender = new Sender(this.keeper, named);
  }

  async keep(topics: Topic[]): Promise<TopicName[]> {
    const unused = await this.unlessClosed(() => this.keeper.createMissing(topics));
    void this.watch(topics);
    return unused;
  }

  async producer(): Promise<Send> {
    const producer = await this.connectProducer();
    return (records) => this.closingOnFailure(() => this.sender.send(producer, records));
  }

  async soleProducer(name: string): Promise<Send> {
    const producer = await this.connectProducer(this.named(name));
    // The first transaction raises the id's epoch, which is what shuts the others out.
    await this.unlessClosed(async () => (await producer.transaction()).abort());
    return (records) =>
      this.closingOnFailure(async () => {
        const transaction = await producer.transaction();
        await this.sender.send(transaction, records);
        await transaction.commit();
      });
  }

  readToEnd(topic: TopicName, each: (record: Incoming) => void): Promise<void> {
    return this.unlessClosed(async () => {
      const filled = [...(await this.keeper.extentsOf(topic)).entries()].filter(([, { start, end }]) => start < end);
      const lastOffsets = new Map(filled.map(([partition, { end }]) => [partition, end - 1]));
      if (lastOffsets.size === 0) return;

      // kafkajs cannot read without a group. This one commits nothing, so the broker forgets it.
      const consumer = this.consumer(`reader-${randomUUID()}`, 100);
      const atEnd = Promise.withResolvers<void>();
      // Unlike `eachMessage`, this also sees the transaction marker that a partition ends with.
      consumer.on(consumer.events.END_BATCH_PROCESS, ({ payload: { partition, lastOffset } }) => {
        if (Number(lastOffset) >= (lastOffsets.get(partition) ?? 0)) lastOffsets.delete(partition);
        if (lastOffsets.size === 0) atEnd.resolve();
      });
      const offsetsRead = new Map<number, number>();
      await this.runUntil(atEnd.promise, consumer, topic, {
        autoCommit: false,
        eachMessage: async ({ partition, message }) => {
          // When a leader moves, kafkajs joins its group again and starts every partition from the beginning.
          if (Number(message.offset) <= (offsetsRead.get(partition) ?? -1)) return;
          offsetsRead.set(partition, Number(message.offset));
          each(incoming(partition, message));
        },
      });
    });
  }

  consume(topic: TopicName, handle: (record: Incoming) => Promise<void>, stopping: AbortSignal): Promise<void> {
    const ending = AbortSignal.any([stopping, this.closed]);
    const ended = ending.aborted ? Promise.resolve() : once(ending, 'abort');
    return this.unlessClosed(() =>
      this.runUntil(ended, this.consumer(topic, HEARTBEAT_MS), topic, {
        autoCommitInterval: 1000,
        eachMessage: async (payload) => {
          const { partition, message } = payload;
          this.keeper.reached(topic, partition, Number(message.offset) + 1);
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
    this.closing.abort(new Error('The connection to Kafka was closed'));
  }

  /** A send would notice only its own topic, and there may be none for days. An outage is left to those who send. */
  private async watch(topics: Topic[]): Promise<void> {
    for (await pause(WATCH_MS, this.closed); !this.closed.aborted; await pause(WATCH_MS, this.closed)) {
      try {
        for (const { name } of topics) await this.keeper.extentsOf(name);
      } catch (err) {
        if (!(err instanceof TopicWentBackError || isCausedBy('UNKNOWN_TOPIC_OR_PARTITION', err))) continue;
        if (!this.closed.aborted) this.logger.warn({ err }, 'A Kafka topic was deleted or has lost records');
        this.closing.abort(err);
      }
    }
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

  private named(name: string): string {
    return `${this.settings.prefix}.${name}`;
  }

  private async closingOnFailure(work: () => Promise<void>): Promise<void> {
    try {
      await this.unlessClosed(work);
    } catch (error) {
      this.closing.abort(error);
      throw error;
    }
  }

  private unlessClosed<Result>(work: () => Promise<Result>): Promise<Result> {
    const signal = this.closed;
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
