import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawnService } from './process.js';

export interface Mount {
  path: string;
  readOnly?: boolean;
  /** By name. Without them the volume is empty. */
  files?: Record<string, string>;
}

const dockerfile = readFileSync(new URL('../../docker/Dockerfile', import.meta.url), 'utf8');
const IMAGE_ENV = Object.fromEntries(
  [...dockerfile.matchAll(/^ENV (.*)/gm)].flatMap(([, pairs]) => pairs.split(' ').map((pair) => pair.split('='))),
);

/**
 * Not a container: the built service as a process, with the image's environment, `env` and nothing else. Each mount is
 * a new folder. It listens on loopback, and `addresses` gives a local server for each one that a setting names.
 */
export async function startAsContainer(
  env: Record<string, string>,
  mounts: Mount[],
  addresses: Record<string, string>,
) {
  const root = mkdtempSync(join(tmpdir(), 'xband-container-'));
  for (const { path, files = {} } of mounts) {
    mkdirSync(join(root, path), { recursive: true });
    for (const [name, text] of Object.entries(files)) writeFileSync(join(root, path, name), text);
  }

  function here(name: string, value: string) {
    if (value.startsWith('/')) {
      if (mounts.some(({ path }) => `${value}/`.startsWith(`${path}/`))) return join(root, value);
      throw new Error(`${name} is on no volume, and the image's own files are read-only`);
    }
    // The service never calls its own public address.
    if (name === 'PUBLIC_URL' || !/:\/\/|:\d/.test(value)) return value;
    if (value in addresses) return addresses[value];
    throw new Error(`${name} names a server for which this test has no local one`);
  }

  const settings = Object.entries<string>({ ...IMAGE_ENV, ...env }).map(([name, value]) => [name, here(name, value)]);
  const readOnlyFiles = () => mounts.filter((m) => m.readOnly).map(({ path }) => readdirSync(join(root, path)));
  const before = JSON.stringify(readOnlyFiles());
  const local = { ...Object.fromEntries(settings), HOST: '127.0.0.1', PORT: '0' };
  const service = await spawnService(local);
  return {
    ...service,
    env: local,
    /** Gives the exit code. */
    async stop() {
      const code = await service.kill();
      const after = JSON.stringify(readOnlyFiles());
      rmSync(root, { recursive: true, force: true });
      if (after !== before) throw new Error(`It wrote to a read-only volume: ${after}`);
      return code;
    },
  };
}
