import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../../bin/xband-licensing.js', import.meta.url));

const environment = (env) => ({ PATH: process.env.PATH, ...env });

/** Runs a command of the built program to its end. */
export function runCli(args, env = {}) {
  return new Promise<any>((resolve) =>
    execFile(process.execPath, [BIN, ...args], { env: environment(env), timeout: 120_000 }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    ),
  );
}

/** Starts the built program and waits until it prints `ready`, whose first group is its address. */
export async function spawnService(env, args = [BIN, 'serve'], ready = /Listening on (http:\S+)/) {
  const child = spawn(process.execPath, args, {
    env: environment({ PORT: '0', ...env }),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(child, 'close');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    let found;
    const listen = (chunk) => {
      output += chunk;
      if (!found && (found = ready.exec(output))) resolve(found[1]);
    };
    child.stdout.setEncoding('utf8').on('data', listen);
    child.stderr.setEncoding('utf8').on('data', listen);
    exited.then(() => reject(new Error(`It ended before it was ready:\n${output}`)), reject);
  });
  return {
    url,
    child,
    exited,
    output: () => output,
    /** Gives the exit code. */
    async kill(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
