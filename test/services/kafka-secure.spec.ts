import { afterAll, afterEach, beforeAll, describe, expect, it, jest } from '@jest/globals';
import { AclOperationTypes, AclPermissionTypes, AclResourceTypes, ResourcePatternTypes } from 'kafkajs';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { kafkaSettings } from '../../src/messaging/settings.js';
import { application, clientOf, eventually, tokenFor } from '../support/client.js';
import { command, expectSameRegister, topicsOn } from '../support/kafka-topics.js';
import { startKafka, type TestKafka } from '../support/kafka.js';
import { BIN, runCli, spawnService } from '../support/process.js';
import { run, START_TIMEOUT_MS } from '../support/services.js';

jest.setTimeout(240_000);

const dir = mkdtempSync(join(tmpdir(), 'xband-secure-'));
const [certFile, keyFile, localKey] = ['client.pem', 'client-key.pem', 'local.key'].map((name) => join(dir, name));
const running = [];
let kafka: TestKafka;

beforeAll(async () => {
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=invented-client';
  await run('openssl', [...request.split(' '), '-keyout', keyFile, '-out', certFile]);
  const settings = {
    'listener.name.sasl_ssl.ssl.client.auth': 'required',
    'ssl.truststore.type': 'PEM',
    'ssl.truststore.location': certFile,
    'authorizer.class.name': 'org.apache.kafka.metadata.authorizer.StandardAuthorizer',
    // The test itself, on the plain listener, is the administrator.
    'super.users': 'User:ANONYMOUS',
    'auto.create.topics.enable': false,
  };
  kafka = await startKafka({ secure: true, settings });
}, START_TIMEOUT_MS);
afterEach(() => Promise.all(running.splice(0).map((service) => service.kill('SIGKILL'))));
afterAll(async () => (await kafka?.stop(), rmSync(dir, { recursive: true })));

const secureEnv = (set = {}) => ({
  KAFKA_BROKERS: kafka.secure.brokers.join(),
  KAFKA_TLS: 'true',
  KAFKA_TLS_CA_FILE: kafka.secure.caFile,
  KAFKA_TLS_CERT_FILE: certFile,
  KAFKA_TLS_KEY_FILE: keyFile,
  KAFKA_SASL_MECHANISM: 'scram-sha-512',
  KAFKA_SASL_USERNAME: kafka.secure.username,
  KAFKA_SASL_PASSWORD: kafka.secure.password,
  ...set,
});

async function serve(env, args?) {
  const service = await spawnService(
    { DATA_DIR: mkdtempSync(join(dir, 'data-')), LOCAL_KEY_FILE: localKey, ...env },
    args,
  );
  running.push(service);
  return service;
}

/** The ACLs that docs/reference/kafka.md lists for the service, and no more. */
function aclsFor(prefix) {
  const { TOPIC, GROUP, TRANSACTIONAL_ID } = AclResourceTypes;
  const { READ, WRITE } = AclOperationTypes;
  return [
    ...['commands', 'register'].map((name) => [READ, TOPIC, name]),
    ...['events', 'register', 'replies', 'dead-letters'].map((name) => [WRITE, TOPIC, name]),
    [READ, GROUP, ''],
    [WRITE, TRANSACTIONAL_ID, 'publisher'],
  ].map(([operation, resourceType, name]) => ({
    principal: `User:${kafka.secure.username}`,
    host: '*',
    permissionType: AclPermissionTypes.ALLOW,
    operation,
    resourceType,
    resourceName: `${prefix}.${name}`,
    resourcePatternType: name ? ResourcePatternTypes.LITERAL : ResourcePatternTypes.PREFIXED,
  }));
}

describe('a broker with mutual TLS, SASL and ACLs', () => {
  it("serves on an administrator's topics, says which is missing until then, and logs no secret", async () => {
    const topics = topicsOn(kafka);
    await topics.admin((admin) => admin.createAcls({ acl: aclsFor(topics.prefix) }));
    const env = secureEnv({ KAFKA_TOPIC_PREFIX: topics.prefix, LOG_LEVEL: 'debug', DATA_DIR: join(dir, 'office') });
    const first = await serve(env);
    await eventually(() =>
      expect(first.output()).toContain(`${topics.prefix}.events is missing and could not be created`),
    );

    const made = ['events', 'register', 'commands', 'replies', 'dead-letters'].map((name) => ({
      topic: `${topics.prefix}.${name}`,
      numPartitions: 2,
      replicationFactor: 1,
    }));
    await topics.admin((admin) => admin.createTopics({ topics: made, waitForLeaders: false }));
    const token = await tokenFor(localKey, ['examiner', 'reader'], 'invented-examiner');
    const { result } = await topics.ask(token, command('submit-application', application()));
    let staff = clientOf(first.url, token);
    await staff.grant(await staff.screened(result.id));
    await eventually(() => expectSameRegister(topics, staff), 120_000);
    expect(await first.kill()).toBe(0);

    // A second start has a register topic to read.
    const second = await serve({ ...env, KAFKA_SASL_MECHANISM: 'plain' });
    staff = clientOf(second.url, token);
    await staff.act(`/v1/licences/${result.id}/closure`);
    await eventually(async () => expect(await topics.register()).toEqual([]), 120_000);
    expect(await second.kill()).toBe(0);

    const output = first.output() + second.output();
    const lines = output
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines.filter(({ kafkajs }) => kafkajs).length).toBeGreaterThan(0);
    for (const secret of [token, kafka.secure.password, application().applicant.name])
      expect(output).not.toContain(secret);
  });

  it.each([
    ['a wrong password', { KAFKA_SASL_PASSWORD: 'wrong' }, /authentication failed/i],
    ["a broker's certificate that it does not trust", { KAFKA_TLS_CA_FILE: '' }, /self-signed certificate/],
  ])('stays ready and logs the cause with %s', async (_, set, cause) => {
    const service = await serve(secureEnv(set));
    await eventually(() => expect(service.output()).toMatch(cause));
    expect((await fetch(`${service.url}/health/ready`)).status).toBe(200);
  });
});

describe('the start', () => {
  it('is refused with a message that names the bad setting', async () => {
    const { code, stderr } = await runCli(
      ['serve'],
      secureEnv({ DATA_DIR: join(dir, 'refused'), PORT: '0', KAFKA_TLS_KEY_FILE: '' }),
    );
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining('KAFKA_TLS_KEY_FILE: must be set with KAFKA_TLS_CERT_FILE'),
    ]);
    expect(() => kafkaSettings(secureEnv({ KAFKA_TLS: 'false' }))).toThrow('KAFKA_TLS: is false');
    expect(() => kafkaSettings(secureEnv({ KAFKA_TLS_CERT_FILE: kafka.secure.caFile }))).toThrow('is not the key of');
  });

  it.each([false, true])('loads kafkajs only with Kafka on: %s', async (isOn) => {
    const probe = `import { createRequire } from 'node:module';
      const { cache } = createRequire(process.execPath);
      process.on('exit', () => console.log('loaded:', Object.keys(cache).some((path) => path.includes('/kafkajs/'))));`;
    const args = ['--import', `data:text/javascript,${encodeURIComponent(probe)}`, BIN, 'serve'];
    const service = await serve(isOn ? secureEnv() : {}, args);
    await service.kill();
    expect(service.output()).toContain(`loaded: ${isOn}`);
  });
});
