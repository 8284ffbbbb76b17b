import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { loadLocalKey, signLocalToken } from '#app/platform/auth/local-key';

export const BIN = fileURLToPath(new URL('../bin/xband-licensing.js', import.meta.url));

/** What `npm start` and the image give to Node. */
const AS_SHIPPED = ['--max-semi-space-size=16', BIN, 'serve'];

export interface Served {
  url: string;
  token: string;
  /** From the spawn to the line that the program prints when it is ready. */
  readyMs: number;
  /** A POST when there is a body, else a GET that waits for a screening. */
  call: <Answer>(path: string, body?: unknown) => Promise<Answer>;
  residentMb(): number;
  peakResidentMb(): number;
  stop: () => Promise<void>;
}

export async function inScratch<Result>(work: (dir: string) => Promise<Result>): Promise<Result> {
  const dir = mkdtempSync(join(tmpdir(), 'xband-bench-'));
  try {
    return await work(dir);
  } finally {
    rmSync(dir, { recursive: true });
  }
}

/** Runs the service, or another server that announces itself alike, as a process on loopback that logs to a file. */
export async function serve(
  dataDir: string,
  env: Record<string, string | undefined> = {},
  args = AS_SHIPPED,
): Promise<Served> {
  const token = await signLocalToken(
    loadLocalKey(join(dataDir, 'local.key')),
    { subject: 'bench', roles: ['admin'] },
    3600,
  );
  const logFile = join(dataDir, 'service.log');
  const start = performance.now();
  const child = spawn(process.execPath, args, {
    env: {
      NODE_OPTIONS: process.env.BENCH_NODE_OPTIONS,
      DATA_DIR: dataDir,
      PORT: '0',
      RATE_LIMIT_PER_MINUTE: '0',
      ...env,
    },
    stdio: ['ignore', openSync(logFile, 'w'), 'inherit'],
  });
  const exited = once(child, 'exit');
  let url: string | undefined;
  while (!(url = /Listening on (http:[\w/.:]+)/.exec(readFileSync(logFile, 'utf8'))?.[1])) {
    if (child.exitCode !== null) throw new Error('The server ended before it was ready');
    await sleep(10);
  }
  const agent = new Agent({ keepAlive: true });
  return {
    url,
    token,
    readyMs: performance.now() - start,
    // Not fetch, which takes several times the CPU from the two cores that the server also needs.
    call: <Answer>(path: string, body?: unknown) =>
      new Promise<Answer>((resolve, reject) => {
        const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json', prefer: 'wait=60' };
        request(url + path, { agent, headers, method: body ? 'POST' : 'GET' }, (response) => {
          json(response).then((answer) => {
            if (response.statusCode! < 300) resolve(answer as Answer);
            else reject(new Error(`${path}: ${JSON.stringify(answer)}`));
          }, reject);
        })
          .on('error', reject)
          .end(JSON.stringify(body));
      }),
    residentMb: () => Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))![1]) / 1024,
    peakResidentMb: () => Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))![1]) / 1024,
    async stop(): Promise<void> {
      agent.destroy();
      child.kill();
      await exited;
    },
  };
}
