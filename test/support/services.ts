import { describe, it } from '@jest/globals';
import { execFile, spawn, spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { homedir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { eventually } from './eventually.js';

export const run = promisify(execFile);

/** The timeout for a hook that starts a service: on a fresh machine it is installed first. */
export const START_TIMEOUT_MS = 600_000;

/** `TEST_SERVICES=local` uses local processes even where Docker runs. */
export function dockerRuns() {
  if (process.env.TEST_SERVICES === 'local') return false;
  const sockets = ['/var/run', process.env.XDG_RUNTIME_DIR, `${homedir()}/.docker/run`].map(
    (dir) => `${dir}/docker.sock`,
  );
  if (!process.env.DOCKER_HOST && !sockets.some(existsSync)) return false;
  return spawnSync('docker', ['info'], { timeout: 20_000 }).status === 0;
}

export function describeWithDocker(name, body) {
  if (dockerRuns()) return describe(name, body);
  process.stderr.write(`\nSKIPPED, because Docker is not running: ${name}\n`);
  describe.skip(name, () => it('needs Docker', () => {}));
}

const INSTALLER = fileURLToPath(new URL('../../scripts/install-services.sh', import.meta.url));
const folders: Record<string, Promise<string>> = {};

/** Installs the service if it is missing, and gives the folder of its programs or jars. */
export function install(service: string) {
  return (folders[service] ??= run(INSTALLER, [service], { maxBuffer: Infinity }).then(({ stdout }) => stdout.trim()));
}

/** Below the range that the kernel hands out, so that no client takes the port while its server is down. */
export async function freePort(): Promise<number> {
  for (let tries = 1; ; tries++) {
    const port = randomInt(20_000, 32_000);
    const server = createServer().listen(port, '127.0.0.1');
    try {
      await once(server, 'listening');
      await once(server.close(), 'close');
      return port;
    } catch (error) {
      if (tries === 50) throw error;
    }
  }
}

/** A server that can crash and come back with its data, on the same port. */
export interface Restartable {
  down(): Promise<void>;
  up(): Promise<void>;
}

/** The server is tied to a pipe from this process, so it ends even when the test run is killed. */
export function localServer(command: string[], { ready, signal, user = {} }): Restartable {
  const tether = `exec 3<&0; (read -r -u 3; kill -${signal} 0) >/dev/null 2>&1 & exec "$@"`;
  let stop: (() => Promise<unknown>) | undefined;

  async function down() {
    await stop?.();
    stop = undefined;
  }

  async function up() {
    if (stop) return;
    const child = spawn('bash', ['-c', tether, 'bash', ...command], { detached: true, cwd: '/', ...user });
    const exited = once(child, 'exit');
    stop = () => (child.stdin.destroy(), exited);
    let output = '';
    for (const pipe of [child.stdout, child.stderr]) pipe.on('data', (text) => (output = (output + text).slice(-4000)));
    try {
      await eventually(ready, 180_000, () => child.exitCode !== null);
    } catch (cause) {
      await down();
      throw new Error(`${command[0]} did not start:\n${output}`, { cause });
    }
  }

  return { down, up };
}

export function containerServer(container: { getId(): string }, ready: () => Promise<unknown>): Restartable {
  return {
    down: async () => void (await run('docker', ['stop', '--time', '0', container.getId()])),
    async up() {
      await run('docker', ['start', container.getId()]);
      await eventually(ready, 180_000);
    },
  };
}
