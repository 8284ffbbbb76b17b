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

/** A topic has lost records: it was deleted and made again, or a replica that lacked them was made its leader. */
export class TopicWentBackError extends Error {
  constructor(readonly topic: TopicName) {
    super(`The ${topic} topic no longer holds all that it held`);
  }
}

/** All that the service asks of a Kafka client. After a failure, close the connection and make another. */
export interface Connection {
  /** Aborts, with the cause, at `close`, when a send fails, and when a topic that it keeps is deleted or goes back. */
  readonly closed: AbortSignal;

  /** Creates those that are missing, and watches them all from then on. Gives those that have never held a record. */
  keep(topics: Topic[]): Promise<TopicName[]>;

  producer(): Promise<Send>;

  /** Each send is a transaction. Once this resolves, no earlier producer called `name` can write again. */
  soleProducer(name: string): Promise<Send>;

  /** Every committed record that the topic holds now, once each. Waits for transactions that are open on it. */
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
