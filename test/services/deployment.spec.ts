import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { clientOf, eventually } from '../support/client.js';
import { startAsContainer } from '../support/container.js';
import { attach } from '../support/documents.js';
import { kcat, startKafka } from '../support/kafka.js';
import { startKubernetes } from '../support/kubernetes.js';
import { startKurrentStandIn } from '../support/kurrent/stand-in.js';
import { startProvider } from '../support/oidc.js';
import { startPostgres } from '../support/postgres.js';
import { runCli } from '../support/process.js';
import { startSeaweedfs } from '../support/seaweedfs.js';
import { START_TIMEOUT_MS } from '../support/services.js';

const inProject = (path) => new URL(`../../${path}`, import.meta.url);
const MANUAL = readFileSync(inProject('docs/reference/deployment.md'), 'utf8');

let kafka;
beforeAll(async () => void (kafka = await startKafka({ secure: true })), START_TIMEOUT_MS);
afterAll(() => kafka?.stop());

/** It is ready, warns that it has no terrain, screens an application, takes a document, tells Kafka, and stops cleanly. */
async function expectToServe(service, token) {
  try {
    const staff = clientOf(service.url, token);
    expect((await staff.get('/health/ready')).status).toBe(200);
    expect(service.output()).toMatch(/^(?=.*"level":"warn").*TERRAIN_DIR/m);
    const { id, status } = await staff.submit();
    expect(status).toBe('awaiting_decision');
    expect((await attach(staff, `/v1/applications/${id}`, Buffer.from('架空の資料'))).status).toBe(201);
    const topics = JSON.parse(await kcat(['-b', kafka.brokers[0], '-L', '-J'])).topics.map(({ topic }) => topic);
    const events = topics.find((topic) => topic.endsWith('events'));
    await eventually(async () => expect(await kcat(['-b', kafka.brokers[0], '-C', '-e', '-t', events])).toContain(id));
  } finally {
    expect(await service.stop()).toBe(0);
  }
}

describe('compose.yaml', () => {
  it('gives an environment and empty volumes on which the service works', async () => {
    const { environment, volumes, tmpfs } = parse(readFileSync(inProject('docker/compose.yaml'), 'utf8')).services
      .licensing;
    const mounts = [...volumes, ...tmpfs].map((entry) => {
      const [, path, readOnly] = /(\/[^:]+)(:ro)?$/.exec(entry);
      return { path, readOnly: Boolean(readOnly) };
    });
    const kurrent = await startKurrentStandIn();
    try {
      const service = await startAsContainer(environment, mounts, {
        'kurrentdb://kurrentdb:2113?tls=false': kurrent.url,
        'kafka:19092': kafka.brokers[0],
      });
      const token = await runCli(['token', '--role', 'admin', '--subject', 'me'], service.env);
      await expectToServe(service, token.stdout.trim());
      // Beyond loopback, where the image listens, the service would not start without it.
      expect(environment.ALLOW_LOCAL_KEY).toBe('true');
    } finally {
      await kurrent.down();
    }
  }, 180_000);
});

describe("the manual's overlay and commands, on a Kubernetes API server", () => {
  const STORE_URL = 'postgres://licensing@postgres.example/licensing';
  const BUCKET_URL = 's3://documents?endpoint=https://s3.example';
  const [deploying, filling] = MANUAL.split('### Filling').map((part) => part.match(/(?<=^ {4})kubectl .*/gm));
  let cluster, s3;
  const get = async (what) =>
    JSON.parse((await cluster.shell(`kubectl -n xband-licensing get -o json ${what}`)).stdout);
  const pods = () =>
    eventually(async () => {
      const { items } = await get('pods -l app.kubernetes.io/name=xband-licensing');
      expect(items.length).toBeGreaterThanOrEqual(2);
      return items;
    });

  /** Kubernetes gives warnings, of pod security and of retired APIs, on stderr. */
  async function runWithoutWarning(commands) {
    for (const command of commands) expect([command, (await cluster.shell(command)).stderr]).toEqual([command, '']);
  }

  beforeAll(async () => {
    cluster = await startKubernetes();
    s3 = await startSeaweedfs();
    const write = (name, text) => writeFileSync(join(cluster.dir, name), text);
    cpSync(inProject('k8s'), join(cluster.dir, 'k8s'), { recursive: true });
    mkdirSync(join(cluster.dir, 'production'));
    write('production/kustomization.yaml', /```yaml\n(.*?)```/s.exec(MANUAL)[1]);
    write('store.env', `EVENT_STORE_URL=${STORE_URL}\n`);
    const documents = { ...s3.settings('documents'), DOCUMENT_STORE_URL: BUCKET_URL };
    write(
      'documents.env',
      Object.entries(documents)
        .map((pair) => `${pair.join('=')}\n`)
        .join(''),
    );
    write('kafka.env', `KAFKA_SASL_USERNAME=${kafka.secure.username}\nKAFKA_SASL_PASSWORD=${kafka.secure.password}\n`);
    write('kafka-ca.pem', readFileSync(kafka.secure.caFile));
    await runWithoutWarning(['kubectl create namespace gateway', 'kubectl create namespace monitoring', ...deploying]);
  }, START_TIMEOUT_MS);
  afterAll(() => Promise.all([cluster?.stop(), s3?.stop()]));

  it('has both pods admitted, where one that is not restricted is refused', async () => {
    const images = (await pods()).map(({ spec }) => spec.containers[0].image);
    expect(images).toEqual(Array(2).fill('registry.example/xband-licensing:0.1.0'));
    await expect(cluster.shell('kubectl -n xband-licensing run plain --image=invented')).rejects.toThrow(
      /violates PodSecurity "restricted/,
    );
  });

  /** What the kubelet would give the container of an admitted pod. */
  async function container() {
    const [{ spec }] = await pods();
    const [{ env, envFrom, volumeMounts, resources }] = spec.containers;
    const secret = async (name) =>
      Object.fromEntries(Object.entries<string>((await get(`secret ${name}`)).data).map(([k, v]) => [k, atob(v)]));
    const settings: Record<string, string> = {};
    for (const { configMapRef, secretRef } of envFrom)
      Object.assign(settings, secretRef ? await secret(secretRef.name) : (await get(`cm ${configMapRef.name}`)).data);
    for (const { name, value, valueFrom } of env)
      settings[name] = value ?? (await secret(valueFrom.secretKeyRef.name))[valueFrom.secretKeyRef.key];
    const mounts = [];
    for (const { name, mountPath, readOnly } of volumeMounts) {
      const volume = spec.volumes.find((each) => each.name === name);
      mounts.push({ path: mountPath, readOnly, files: volume.secret && (await secret(volume.secret.secretName)) });
    }
    return { settings, mounts, resources, probes: spec.containers[0] };
  }

  it(
    'gives an environment and empty volumes on which the service works and passes its probes',
    async () => {
      const { settings, mounts, probes } = await container();
      const [postgres, provider] = await Promise.all([startPostgres(), startProvider()]);
      try {
        const service = await startAsContainer(settings, mounts, {
          [STORE_URL]: postgres.url,
          [BUCKET_URL]: s3.settings('documents').DOCUMENT_STORE_URL,
          'kafka.example:9093': kafka.secure.brokers[0],
          'https://login.example/realms/radio': provider.issuer,
        });
        const paths = ['startupProbe', 'livenessProbe', 'readinessProbe'].map((probe) => probes[probe].httpGet.path);
        const answers = await Promise.all(paths.map((path) => fetch(service.url + path)));
        await expectToServe(service, provider.sign({ aud: settings.OIDC_AUDIENCE }));
        expect(answers.map(({ status }) => status)).toEqual([200, 200, 200]);
      } finally {
        await Promise.all([postgres.stop(), provider.stop()]);
      }
    },
    START_TIMEOUT_MS,
  );

  it("limits memory to no less than the manual's sum for these settings", async () => {
    const { settings, resources } = await container();
    const cachesMib = Number(settings.TERRAIN_CACHE_MB) * (Number(settings.AVAILABILITY_THREADS) + 2);
    const limitMib = Number(/^(\d+)Gi$/.exec(resources.limits.memory)[1]) * 1024;
    expect(limitMib).toBeGreaterThanOrEqual(1536 + cachesMib);
  });

  it('lets DNS go to any address, since a node-local cache is no pod that a selector could match', async () => {
    const { egress } = (await get('networkpolicy xband-licensing')).spec;
    const toAnyAddress = egress.filter(({ to }) => !to).flatMap(({ ports }) => ports);
    expect(toAnyAddress).toEqual(expect.arrayContaining(['UDP', 'TCP'].map((protocol) => ({ port: 53, protocol }))));
  });

  it('admits the terrain loader, with the claim writable', async () => {
    const needsNode = (command) => / (wait|cp|exec) /.test(command);
    await pods();
    await runWithoutWarning(filling.slice(0, filling.findIndex(needsNode)));
    const { containers, volumes } = (await get('pod terrain-loader')).spec;
    expect(containers[0].image).toBe('registry.example/xband-licensing:0.1.0');
    expect(containers[0].volumeMounts).toEqual([{ name: 'terrain', mountPath: '/terrain' }]);
    expect(volumes[0].persistentVolumeClaim).toEqual({ claimName: (await get('pvc')).items[0].metadata.name });
    await runWithoutWarning(filling.slice(filling.findLastIndex(needsNode) + 1));
  });
});
