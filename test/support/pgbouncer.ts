import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from './postgres.js';
import { freePort, install, localServer } from './services.js';

/** A real PgBouncer in transaction mode before the database at `target`, with few connections to share. */
export async function startPgBouncer(target: string) {
  const { hostname, port, pathname, username } = new URL(target);
  const [bin, ownPort, dir] = [
    await install('pgbouncer'),
    await freePort(),
    await mkdtemp(join(tmpdir(), 'xband-pgbouncer-')),
  ];
  const file = join(dir, 'pgbouncer.ini');
  const lines = [
    '[databases]',
    `pooled = host=${hostname} port=${port} dbname=${pathname.slice(1)} user=${username}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${ownPort}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = transaction',
    'default_pool_size = 2',
  ];
  await writeFile(file, lines.join('\n'));
  const url = `postgres://${username}@127.0.0.1:${ownPort}/pooled`;
  const asUser = process.getuid?.() === 0 ? ['--user', 'nobody'] : [];
  const server = localServer([join(bin, 'pgbouncer'), ...asUser, file], {
    ready: () => sql(url, 'SELECT 1'),
    signal: 'TERM',
  });
  await server.up();
  return { url, stop: () => server.down().then(() => rm(dir, { recursive: true })) };
}
