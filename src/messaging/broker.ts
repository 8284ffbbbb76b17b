import type { Topic, TopicName } from './topics.js';

export interface Outgoing {
  topic: TopicName;
  key: string | null;
  /** Null is a tombstone. */
  value: string | null;
  headers: Record<string, string>;
}

export interface Incoming {
  partition: number;
  offset: string;
  key: string | undefined;
  value: Buffer | null;
  headers: Record<string, string | undefined>;
  /** By the broker's clock. Undefined where the topic keeps the producer's timestamp, which proves nothing. */
  appendedAt: Date | undefined;
  /** Its batch could not be decompressed, so nothing is known of it but its place. */
  undecodable: boolean;
}

/** Resolves once every in-sync replica has the records. Call it once at a time. */
export type Send = (records: Outgoing[]) => Promise<void>;

/** All that the service asks of a Kafka client. After a failure, close the connection and make another. */
export interface Connection {
  createMissing(topics: Topic[]): Promise<void>;

  producer(): Promise<Send>;

  /** Each send is a transaction. Once this resolves, no earlier producer called `name` can write again. */
  soleProducer(name: string): Promise<Send>;

  /** Every committed record that the topic holds now. */
  readToEnd(topic: TopicName, each: (record: Incoming) => void): Promise<void>;

  /**
   * Shares the topic with the other instances until `stopping` aborts. A record is done when `handle` resolves, and is
   * offered again for as long as it throws.
   */
  consume(topic: TopicName, handle: (record: Incoming) => Promise<void>, stopping: AbortSignal): Promise<void>;

  /** Drops the sockets and fails every call under way, whatever state the broker is in. */
  close(): void;
}

export type Connect = () => Connection;
