import kafkajs, { type PartitionMetadata, type Producer } from 'kafkajs';
import { TopicWentBackError, type Outgoing } from '../broker.js';
import type { TopicName } from '../topics.js';
import type { TopicKeeper } from './topic-keeper.js';

/**
 * Sends to one partition at a time. Given several, kafkajs retries only the brokers that have not answered: when a
 * partition's leader has moved to one that has, its records are dropped and the send succeeds.
 */
export class Sender {
  private readonly partitioner = kafkajs.Partitioners.DefaultPartitioner();

  constructor(
    private readonly keeper: TopicKeeper,
    private readonly named: (topic: TopicName) => string,
  ) {}

  async send(through: Pick<Producer, 'send'>, records: Outgoing[]): Promise<void> {
    for (const [name, ofTopic] of Map.groupBy(records, ({ topic }) => topic)) {
      const topic = this.named(name);
      const partitionMetadata = Array.from(
        { length: await this.keeper.partitionCount(name) },
        (_, partitionId) => ({ partitionId, leader: 0 }) as PartitionMetadata,
      );
      const byPartition = Map.groupBy(ofTopic, (message) => this.partitioner({ topic, partitionMetadata, message }));
      for (const [partition, ofPartition] of byPartition) {
        const knownEnd = this.keeper.knownEnd(name, partition);
        const messages = ofPartition.map((record) => ({ ...record, partition }));
        const [receipt] = await through.send({ topic, messages, acks: -1 });
        // kafkajs also drops, in silence, what is meant for a partition that is no longer there.
        if (!receipt || Number(receipt.baseOffset) < knownEnd) throw new TopicWentBackError(name);
        this.keeper.reached(name, partition, Number(receipt.baseOffset) + messages.length);
      }
    }
  }
}
