import { Kafka, logLevel } from 'kafkajs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from './eventually.js';
import { type SecureListener, secureListener } from './kafka-secure.js';
import { containerServer, dockerRuns, freePort, install, localServer, type Restartable, run } from './services.js';

export interface TestKafka extends Restartable {
  /** Plain text, without authentication. */
  brokers: string[];
  secure?: SecureListener;
  stop(): Promise<void>;
}

export interface KafkaOptions {
  /** Adds a TLS + SASL listener. That broker is always a local process. */
  secure?: boolean;
  /** Broker settings, such as `{ 'auto.create.topics.enable': false }`. */
  settings?: Record<string, string | number | boolean>;
}

const CLUSTER_ID = 'eGJhbmQtdGVzdC1rYWZrYQ';
const JVM_OPTIONS = ['-Xms64m', '-Xmx384m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];

/** Apache Kafka 4 in KRaft mode: a container where Docker runs, else a local process. Give the hook `START_TIMEOUT_MS`. */
export async function startKafka(options: KafkaOptions = {}): Promise<TestKafka> {
  return (dockerRuns() && !options.secure ? inContainer : asProcess)(await freePort(), options);
}

/** Three local processes, each a broker and a controller. `nodes` is keyed by node id. */
export async function startKafkaCluster() {
  const ports = new Set<number>();
  while (ports.size < 6) ports.add(await freePort());
  const members = [1, 2, 3].map((id) => ({ id, port: [...ports][id - 1], controllerPort: [...ports][id + 2] }));
  const settings = {
    'controller.quorum.voters': members.map(({ id, controllerPort }) => `${id}@127.0.0.1:${controllerPort}`).join(),
    'offsets.topic.replication.factor': 3,
    'transaction.state.log.replication.factor': 3,
    'transaction.state.log.min.isr': 2,
    'auto.create.topics.enable': false,
  };
  await install('kafka');
  const started = await Promise.allSettled(
    members.map(({ id, port, controllerPort }) =>
      asProcess(port, { settings: { ...settings, 'node.id': id } }, controllerPort),
    ),
  );
  const nodes = started.flatMap((node) => (node.status === 'fulfilled' ? [node.value] : []));
  const stop = async () => void (await Promise.all(nodes.map((node) => node.stop())));
  const failed = started.find((node) => node.status === 'rejected');
  if (failed) await stop().then(() => Promise.reject(failed.reason));
  return {
    brokers: nodes.flatMap(({ brokers }) => brokers),
    nodes: new Map(nodes.map((node, at) => [members[at].id, node])),
    stop,
  };
}

/** Runs kcat, a client that shares no code with the service, and gives what it printed. */
export async function kcat(args: string[], input = '') {
  const running = run(join(await install('kcat'), 'kcat'), args, { maxBuffer: Infinity, timeout: 120_000 });
  running.child.stdin.on('error', () => {}).end(input);
  return (await running).stdout;
}

const singleNode = (host: string, port: number, controllerPort: number) => ({
  'node.id': 1,
  'process.roles': 'broker,controller',
  listeners: `PLAINTEXT://${host}:${port},CONTROLLER://127.0.0.1:${controllerPort}`,
  'advertised.listeners': `PLAINTEXT://127.0.0.1:${port}`,
  'listener.security.protocol.map': 'PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_SSL:SASL_SSL',
  'controller.listener.names': 'CONTROLLER',
  'controller.quorum.voters': `1@127.0.0.1:${controllerPort}`,
  'offsets.topic.replication.factor': 1,
  'offsets.topic.num.partitions': 1,
  'transaction.state.log.replication.factor': 1,
  'transaction.state.log.num.partitions': 1,
  'transaction.state.log.min.isr': 1,
  'group.initial.rebalance.delay.ms': 0,
  'group.min.session.timeout.ms': 1000,
  'log.cleaner.dedupe.buffer.size': 8 * 1024 * 1024,
  // A broker that crashed may register again only once its old session has run out.
  'broker.heartbeat.interval.ms': 500,
  'broker.session.timeout.ms': 5000,
});

async function answers(brokers: string[]) {
  const admin = new Kafka({ brokers, logLevel: logLevel.NOTHING, retry: { retries: 0 } }).admin();
  try {
    await admin.connect();
    if ((await admin.describeCluster()).brokers.length === 0) throw new Error('No broker has registered yet');
  } finally {
    await admin.disconnect();
  }
}

async function inContainer(port: number, { settings }: KafkaOptions) {
  const { GenericContainer, Wait } = await import('testcontainers');
  const environment = Object.entries({ ...singleNode('0.0.0.0', port, 9093), ...settings }).map(([name, value]) => [
    `KAFKA_${name.toUpperCase().replaceAll('.', '_')}`,
    `${value}`,
  ]);
  const container = await new GenericContainer('apache/kafka:4.1.1')
    .withEnvironment({ CLUSTER_ID, ...Object.fromEntries(environment) })
    .withExposedPorts({ container: port, host: port })
    .withWaitStrategy(Wait.forLogMessage('Kafka Server started'))
    .withStartupTimeout(180_000)
    .start();
  const brokers = [`127.0.0.1:${port}`];
  await eventually(() => answers(brokers));
  return {
    brokers,
    ...containerServer(container, () => answers(brokers)),
    stop: async () => void (await container.stop()),
  };
}

async function asProcess(port: number, options: KafkaOptions, controllerPort?: number) {
  const java = [...JVM_OPTIONS, '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn', '-cp', `${await install('kafka')}/*`];
  const dir = await mkdtemp(join(tmpdir(), 'xband-kafka-'));
  const plain = {
    ...singleNode('127.0.0.1', port, controllerPort ?? (await freePort())),
    'log.dirs': join(dir, 'logs'),
  };
  const secure = options.secure ? await secureListener(dir, plain) : undefined;

  const file = join(dir, 'server.properties');
  const settings = Object.entries({ ...plain, ...secure?.settings, ...options.settings });
  await writeFile(file, settings.map(([name, value]) => `${name}=${value}\n`).join(''));
  await run('java', [
    ...java,
    'kafka.tools.StorageTool',
    'format',
    '-t',
    CLUSTER_ID,
    '-c',
    file,
    ...(secure?.users ?? []),
  ]);

  const brokers = [`127.0.0.1:${port}`];
  const server = localServer(['java', `-Djava.io.tmpdir=${dir}`, ...java, 'kafka.Kafka', file], {
    ready: () => answers(brokers),
    signal: 'KILL',
  });
  await server.up();
  const stop = () => server.down().then(() => rm(dir, { recursive: true, force: true }));
  return { brokers, secure: secure?.listener, ...server, stop };
}
