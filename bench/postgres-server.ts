import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { inScratch } from './served.ts';

export type NewDatabase = () => Promise<string>;

const output = (program: string, ...args: string[]): string => execFileSync(program, args, { encoding: 'utf8' }).trim();

export async function connected<Result>(url: string, work: (client: pg.Client) => Promise<Result>): Promise<Result> {
  const client = new pg.Client(url);
  await client.connect();
  return work(client).finally(() => client.end());
}

/** Runs a PostgreSQL with its default, durable settings on loopback. `work` is given the way to a new database. */
export function withPostgres<Result>(work: (newDatabase: NewDatabase) => Promise<Result>): Promise<Result> {
  const bin = output(fileURLToPath(new URL('../scripts/install-services.sh', import.meta.url)), 'postgres');
  return inScratch(async (dir) => {
    // PostgreSQL refuses to run as root.
    const [uid, gid] = process.getuid?.() === 0 ? ['-u', '-g'].map((id) => Number(output('id', id, 'postgres'))) : [];
    if (uid) chownSync(dir, uid, gid);
    const run = (program: string, ...args: string[]): unknown =>
      execFileSync(join(bin, program), ['--pgdata', dir, ...args], { cwd: dir, uid, gid, stdio: 'ignore' });
    const port = await unusedPort();
    const urlOf = (database: string): string => `postgres://bench@127.0.0.1:${port}/${database}`;
    run('initdb', '--username=bench', '--auth=trust', '--encoding=UTF8', '--no-locale');
    run('pg_ctl', 'start', '--log', join(dir, 'server.log'), '-o', `-h 127.0.0.1 -p ${port} -k ''`);
    let databases = 0;
    try {
      return await work(async () => {
        const name = `bench_${++databases}`;
        await connected(urlOf('postgres'), (client) => client.query(`CREATE DATABASE ${name}`));
        return urlOf(name);
      });
    } finally {
      run('pg_ctl', 'stop', '--mode=immediate');
    }
  });
}

async function unusedPort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
