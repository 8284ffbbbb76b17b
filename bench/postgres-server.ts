import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pRetry from 'p-retry';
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
    const options = { cwd: dir, uid, gid, stdio: 'ignore' } as const;
    const port = await unusedPort();
    const urlOf = (database: string): string => `postgres://bench@127.0.0.1:${port}/${database}`;
    execFileSync(join(bin, 'initdb'), ['-D', dir, '-U', 'bench', '-A', 'trust', '-E', 'UTF8', '--no-locale'], options);
    // Not through pg_ctl, whose server would outlive an interrupted benchmark.
    const server = spawn(join(bin, 'postgres'), ['-D', dir, '-h', '127.0.0.1', '-p', `${port}`, '-k', ''], options);
    const exited = once(server, 'exit');
    let databases = 0;
    try {
      await pRetry(() => connected(urlOf('postgres'), async () => undefined), { retries: 8, minTimeout: 100 });
      return await work(async () => {
        const name = `bench_${++databases}`;
        await connected(urlOf('postgres'), (client) => client.query(`CREATE DATABASE ${name}`));
        return urlOf(name);
      });
    } finally {
      server.kill('SIGQUIT');
      await exited;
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
