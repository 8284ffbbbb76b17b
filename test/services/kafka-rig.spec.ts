import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { Kafka, logLevel, type SASLOptions } from 'kafkajs';
import { readFileSync } from 'node:fs';
import { kcat, startKafka, type TestKafka } from '../support/kafka.js';
import { START_TIMEOUT_MS } from '../support/services.js';

// The fault tests prove nothing unless the broker really goes away and really checks passwords.
describe('the test broker', () => {
  let kafka: TestKafka;
  beforeAll(async () => void (kafka = await startKafka({ secure: true })), START_TIMEOUT_MS);
  afterAll(() => kafka?.stop());

  it('is unreachable while down, and comes back with its messages', async () => {
    const topic = ['-b', kafka.brokers[0], '-t', 'kept'];
    await kcat([...topic, '-P'], 'one\ntwo\n');
    await kafka.down();
    await expect(kcat([...topic, '-L', '-m', '1'])).rejects.toThrow('Connection refused');
    await kafka.up();
    expect(await kcat([...topic, '-C', '-c', '2', '-o', 'beginning'])).toBe('one\ntwo\n');
  }, 240_000);

  // With kafkajs, because Debian 12's kcat fails SCRAM against Kafka 4.
  it.each(['plain', 'scram-sha-256', 'scram-sha-512'])('checks the password over TLS with %s', async (mechanism) => {
    const { brokers, caFile, username, password } = kafka.secure;
    async function signIn(secret: string) {
      const sasl = { mechanism, username, password: secret } as SASLOptions;
      const ssl = { ca: readFileSync(caFile) };
      const admin = new Kafka({
        brokers,
        ssl,
        sasl,
        connectionTimeout: 20_000,
        retry: { retries: 0 },
        logLevel: logLevel.NOTHING,
      }).admin();
      return admin
        .connect()
        .then(() => admin.describeCluster())
        .finally(() => admin.disconnect());
    }
    expect((await signIn(password)).brokers).toHaveLength(1);
    await expect(signIn('wrong')).rejects.toThrow(/authentication failed/i);
  });
});
