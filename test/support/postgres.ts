import { chown, copyFile, mkdtemp, rm } from 'node:fs/promises';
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
  return dockerRuns() ? withDatabases(await inContainer(await freePort())) : startLocalPostgres();
}

/** One URL that lists the hosts of several servers. */
export const eitherOf = (...servers) => `postgres://test@${servers.map(({ url }) => new URL(url).host)}/postgres`;

function withDatabases(server) {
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

/** Always a local process: a new server, or a streaming standby of the one at the URL `standbyOf`. */
export async function startLocalPostgres({ standbyOf, tls }: any = {}) {
  const [bin, port] = [await install('postgres'), await freePort()];
  const dir = await mkdtemp(join(tmpdir(), 'xband-postgres-'));
  const user = await unprivilegedUser();
  if (user) await chown(dir, user.uid, user.gid);
  const options = ['--username=test', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync'];
  const asStandby = ['--dbname', standbyOf, '--write-recovery-conf', '--checkpoint=fast', '--no-sync'];
  const [program, args] = standbyOf ? ['pg_basebackup', asStandby] : ['initdb', options];
  await run(join(bin, program), [...args, '--pgdata', dir], { cwd: dir, ...user });
  for (const [from, name] of tls
    ? [
        [tls.certFile, 'server.crt'],
        [tls.keyFile, 'server.key'],
      ]
    : []) {
    await copyFile(from, join(dir, name));
    if (user) await chown(join(dir, name), user.uid, user.gid);
  }

  const url = `postgres://test:not-a-secret@127.0.0.1:${port}/postgres`;
  const server = localServer(
    [join(bin, 'postgres'), '-D', dir, '-h', '127.0.0.1', '-p', `${port}`, '-k', '', ...(tls ? ['-l'] : [])],
    {
      ready: () => sql(url, 'SELECT 1'),
      signal: 'QUIT',
      user,
    },
  );
  await server.up();
  return withDatabases({
    url,
    ...server,
    promote: () => sql(url, 'SELECT pg_promote()'),
    set: (name, value) =>
      sql(url, `ALTER SYSTEM SET ${name} = '${value}'`).then(() => sql(url, 'SELECT pg_reload_conf()')),
    stop: () => server.down().then(() => rm(dir, { recursive: true, force: true })),
  });
}

/** PostgreSQL refuses to run as root. */
async function unprivilegedUser() {
  if (process.getuid?.() !== 0) return undefined;
  const id = async (flag) => Number((await run('id', [flag, 'postgres'])).stdout);
  return { uid: await id('-u'), gid: await id('-g') };
}
