import { chown, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { containerServer, dockerRuns, freePort, install, localServer, type Restartable, run } from './services.js';

export interface TestPostgres extends Restartable {
  url: string;
  /** The URL of a new, empty database. */
  createDatabase(): Promise<string>;
  stop(): Promise<void>;
}

export async function sql(url: string, text: string) {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 }).on('error', () => {});
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

/** A real PostgreSQL: a container where Docker runs, else a local process. Give the hook `START_TIMEOUT_MS`. */
export async function startPostgres(): Promise<TestPostgres> {
  const server = await (dockerRuns() ? inContainer : asProcess)(await freePort());
  let databases = 0;
  return {
    ...server,
    async createDatabase() {
      const name = `test_${++databases}`;
      await sql(server.url, `CREATE DATABASE ${name}`);
      return new URL(name, server.url).href;
    },
  };
}

async function inContainer(port: number) {
  const { PostgreSqlContainer } = await import('@testcontainers/postgresql');
  const container = await new PostgreSqlContainer('postgres:17')
    .withExposedPorts({ container: 5432, host: port })
    .start();
  const url = container.getConnectionUri();
  return {
    url,
    ...containerServer(container, () => sql(url, 'SELECT 1')),
    stop: async () => void (await container.stop()),
  };
}

async function asProcess(port: number) {
  const bin = await install('postgres');
  const dir = await mkdtemp(join(tmpdir(), 'xband-postgres-'));
  const user = await unprivilegedUser();
  if (user) await chown(dir, user.uid, user.gid);
  const options = ['--username=test', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync'];
  await run(join(bin, 'initdb'), [...options, dir], { cwd: dir, ...user });

  const url = `postgres://test:not-a-secret@127.0.0.1:${port}/postgres`;
  const server = localServer([join(bin, 'postgres'), '-D', dir, '-h', '127.0.0.1', '-p', `${port}`, '-k', ''], {
    ready: () => sql(url, 'SELECT 1'),
    signal: 'QUIT',
    user,
  });
  await server.up();
  return { url, ...server, stop: () => server.down().then(() => rm(dir, { recursive: true, force: true })) };
}

/** PostgreSQL refuses to run as root. */
async function unprivilegedUser() {
  if (process.getuid?.() !== 0) return undefined;
  const id = async (flag) => Number((await run('id', [flag, 'postgres'])).stdout);
  return { uid: await id('-u'), gid: await id('-g') };
}
