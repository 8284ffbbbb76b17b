// Keeps a copy of the register from its compacted topic, and prints each change. Stop it with Ctrl-C.
//   KAFKA_BROKERS=127.0.0.1:9092 node examples/kafka-consumer.ts
import { randomUUID } from 'node:crypto';
import kafkajs from 'kafkajs';

/** The part of `PublishedStation` in asyncapi.yaml that this program uses. */
interface Station {
  status: string;
  centreFrequencyMhz: number;
}

const { KAFKA_BROKERS = '127.0.0.1:9092', KAFKA_TOPIC_PREFIX = 'xband' } = process.env;
const kafka = new kafkajs.Kafka({ brokers: KAFKA_BROKERS.split(','), logLevel: kafkajs.logLevel.WARN });
// The copy is in memory, so each run reads from the beginning, in a group of its own.
const consumer = kafka.consumer({ groupId: `register-copy-${randomUUID()}`, maxWaitTimeInMs: 1000 });
const register = new Map<string, Station>();

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void consumer.disconnect());

await consumer.connect();
await consumer.subscribe({ topic: `${KAFKA_TOPIC_PREFIX}.register`, fromBeginning: true });
await consumer.run({
  autoCommit: false,
  async eachMessage({ message: { key, value } }) {
    const id = String(key);
    const station = value && (JSON.parse(String(value)) as { data: Station }).data;
    if (station) register.set(id, station);
    else register.delete(id);
    const change = station ? `${station.status} on ${station.centreFrequencyMhz} MHz` : 'gone';
    console.log(`${id}: ${change} (${register.size} in the register)`);
  },
});
