import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, install, localServer, run } from './services.js';

const flags = (values) => Object.entries<string | number>(values).map(([name, value]) => `--${name}=${value}`);

/**
 * A real API server with etcd, and the controllers that turn a Deployment into pods, all on loopback. There is no node,
 * so a pod that is admitted stays Pending. Give the hook `START_TIMEOUT_MS`.
 */
export async function startKubernetes() {
  const bin = await install('kubernetes');
  const dir = await mkdtemp(join(tmpdir(), 'xband-kubernetes-'));
  const [etcdUrl, peerUrl] = [`http://127.0.0.1:${await freePort()}`, `http://127.0.0.1:${await freePort()}`];
  const port = await freePort();
  const { kubeconfig, tokens, signingKey } = await writeCredentials(dir, port);

  /** Runs in `dir`, with a home and a kubeconfig of its own, so that it cannot reach the developer's cluster. */
  const shell = (command: string) =>
    run('bash', ['-c', command], {
      cwd: dir,
      env: { PATH: `${bin}:${process.env.PATH}`, HOME: dir, KUBECONFIG: kubeconfig },
      timeout: 60_000,
    });
  const program = (name, values, ready) => localServer([join(bin, name), ...flags(values)], { ready, signal: 'KILL' });

  const servers = [
    program(
      'etcd',
      {
        'data-dir': join(dir, 'etcd'),
        'listen-client-urls': etcdUrl,
        'advertise-client-urls': etcdUrl,
        'listen-peer-urls': peerUrl,
        'initial-advertise-peer-urls': peerUrl,
        'initial-cluster': `default=${peerUrl}`,
      },
      () => fetch(`${etcdUrl}/health`),
    ),
    program(
      'kube-apiserver',
      {
        'etcd-servers': etcdUrl,
        'bind-address': '127.0.0.1',
        'advertise-address': '127.0.0.1',
        'secure-port': port,
        // The default one refuses a loopback address.
        'endpoint-reconciler-type': 'none',
        'cert-dir': dir,
        'token-auth-file': tokens,
        'authorization-mode': 'RBAC',
        'service-cluster-ip-range': '192.0.2.0/24',
        'service-account-issuer': `https://127.0.0.1:${port}`,
        'service-account-key-file': signingKey,
        'service-account-signing-key-file': signingKey,
      },
      () => shell('sleep 0.5; kubectl get --raw /readyz'),
    ),
    program(
      'kube-controller-manager',
      { kubeconfig, controllers: 'deployment,replicaset,serviceaccount', 'leader-elect': 'false', 'secure-port': 0 },
      () => shell('sleep 0.5; kubectl get serviceaccount default'),
    ),
  ];

  async function stop() {
    for (const server of servers.toReversed()) await server.down();
    await rm(dir, { recursive: true, force: true });
  }

  try {
    for (const server of servers) await server.up();
  } catch (error) {
    await stop();
    throw error;
  }
  return { dir, shell, stop };
}

async function writeCredentials(dir: string, port: number) {
  const [kubeconfig, tokens, signingKey] = ['kubeconfig', 'tokens.csv', 'signing.pem'].map((name) => join(dir, name));
  const token = randomUUID();
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  await writeFile(signingKey, privateKey.export({ type: 'pkcs1', format: 'pem' }));
  await writeFile(tokens, `${token},test,test,system:masters\n`);
  const cluster = { server: `https://127.0.0.1:${port}`, 'certificate-authority': join(dir, 'apiserver.crt') };
  const config = {
    apiVersion: 'v1',
    kind: 'Config',
    clusters: [{ name: 'test', cluster }],
    users: [{ name: 'test', user: { token } }],
    contexts: [{ name: 'test', context: { cluster: 'test', user: 'test' } }],
    'current-context': 'test',
  };
  await writeFile(kubeconfig, JSON.stringify(config));
  return { kubeconfig, tokens, signingKey };
}
