/** On the broker, each follows the prefix and a dot. */
export type TopicName = 'events' | 'register' | 'commands' | 'replies' | 'dead-letters';

/** How a topic is created if it is missing. One that exists is left as it is. */
export interface Topic {
  name: TopicName;
  partitions: number;
  config: Record<string, string>;
}

const days = (count: number): string => String(count * 86_400_000);

export const PUBLISHED_TOPICS: Topic[] = [
  { name: 'events', partitions: 6, config: { 'retention.ms': '-1' } },
  { name: 'register', partitions: 6, config: { 'cleanup.policy': 'compact', 'delete.retention.ms': days(30) } },
];

export const COMMAND_TOPICS: Topic[] = [
  {
    name: 'commands',
    partitions: 6,
    // The broker unpacks what senders compress, so they may use codecs that kafkajs lacks.
    config: { 'message.timestamp.type': 'LogAppendTime', 'compression.type': 'uncompressed', 'retention.ms': days(7) },
  },
  { name: 'replies', partitions: 1, config: { 'retention.ms': days(7) } },
  { name: 'dead-letters', partitions: 1, config: { 'retention.ms': days(30) } },
];
