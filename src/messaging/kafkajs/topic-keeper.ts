import type { Admin } from 'kafkajs';
import pRetry from 'p-retry';
import { TopicWentBackError } from '../broker.js';
import type { Topic, TopicName } from '../topics.js';

const MOST_REPLICAS = 3;

/** The offset of a partition's first record, and the one after its last. */
export interface Extent {
  start: number;
  end: number;
}

/** Whether the broker's error code `type` lies behind `error`, which kafkajs may have wrapped. */
export function isCausedBy(type: string, error: unknown): boolean {
  if (!error) return false;
  const { type: own, cause, errors = [] } = error as { type?: string; cause?: unknown; errors?: unknown[] };
  return own === type || [cause, ...errors].some((inner) => isCausedBy(type, inner));
}

/**
 * Creates topics, and remembers how far each partition has got. kafkajs knows no topic ids, so an end that goes back is
 * the only sign that a topic was deleted and somebody else made it again.
 */
export class TopicKeeper {
  private readonly ends = new Map<TopicName, number[]>();

  constructor(
    private readonly admin: Admin,
    private readonly named: (topic: TopicName) => string,
    private readonly closed: AbortSignal,
  ) {}

  /** Gives those that have never held a record. */
  async createMissing(topics: Topic[]): Promise<TopicName[]> {
    await this.admin.connect();
    const existing = await this.admin.listTopics();
    for (const topic of topics) if (!existing.includes(this.named(topic.name))) await this.create(topic);
    const unused: TopicName[] = [];
    for (const { name } of topics) {
      // A new topic's leaders take a moment to learn of it.
      const extents = await pRetry(() => this.extentsOf(name), { retries: 4, minTimeout: 100, signal: this.closed });
      if (extents.every(({ end }) => end === 0)) unused.push(name);
    }
    return unused;
  }

  /** By partition. Throws `TopicWentBackError`. */
  async extentsOf(topic: TopicName): Promise<Extent[]> {
    // Copied first, since a send may raise them while the broker answers.
    const known = [...(this.ends.get(topic) ?? [])];
    await this.admin.connect();
    const extents = (await this.admin.fetchTopicOffsets(this.named(topic)))
      .sort((a, b) => a.partition - b.partition)
      .map(({ low, high }) => ({ start: Number(low), end: Number(high) }));
    if (known.some((end, partition) => end > (extents[partition]?.end ?? 0))) throw new TopicWentBackError(topic);
    for (const [partition, { end }] of extents.entries()) this.reached(topic, partition, end);
    return extents;
  }

  async partitionCount(topic: TopicName): Promise<number> {
    return (this.ends.get(topic) ?? (await this.extentsOf(topic))).length;
  }

  knownEnd(topic: TopicName, partition: number): number {
    return this.ends.get(topic)?.[partition] ?? 0;
  }

  reached(topic: TopicName, partition: number, end: number): void {
    const ends = this.ends.get(topic) ?? [];
    ends[partition] = Math.max(this.knownEnd(topic, partition), end);
    this.ends.set(topic, ends);
  }

  /** The cluster says how many replicas it can place. A count of live brokers would miss one that is restarting. */
  private async create({ name, partitions, config }: Topic): Promise<void> {
    const topic = this.named(name);
    for (let replicationFactor = MOST_REPLICAS; ; replicationFactor--) {
      const entries = Object.entries({ ...config, 'min.insync.replicas': replicationFactor === 3 ? '2' : '1' });
      const configEntries = entries.map(([name, value]) => ({ name, value }));
      const wanted = { topic, numPartitions: partitions, replicationFactor, configEntries };
      try {
        return void (await this.admin.createTopics({ topics: [wanted], waitForLeaders: false }));
      } catch (cause) {
        if (replicationFactor > 1 && isCausedBy('INVALID_REPLICATION_FACTOR', cause)) continue;
        const reason: unknown = (cause as AggregateError).errors?.[0] ?? cause;
        throw new Error(`The topic ${topic} is missing and could not be created: ${String(reason)}`, { cause });
      }
    }
  }
}
