// Plays docker/Dockerfile in a scratch folder, each stage under a root of its own, and then starts the result.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { basename, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

interface Stage {
  root: string;
  workdir: string;
  env: Record<string, string>;
  entrypoint: string[];
  cmd: string[];
  healthcheck: string[];
  user: string;
}

const scratch = resolve(process.argv[2]);
const inContext = readFileSync('.dockerignore', 'utf8').match(/(?<=^!).+/gm) ?? [];

function instructions(): string[][] {
  const text = readFileSync('docker/Dockerfile', 'utf8').replaceAll(/^#.*/gm, '').replaceAll('\\\n', '');
  return [...text.matchAll(/^(\S+) +(.*)/gm)].map(([, keyword, rest]) => [keyword, rest]);
}

function copy(stage: Stage, words: string[]): void {
  const from = words[0].startsWith('--from=') ? words.shift()?.slice('--from='.length) : undefined;
  const target = join(stage.root, resolve(stage.workdir, words[words.length - 1]));
  for (const path of words.slice(0, -1)) {
    if (!from && !(inContext as string[]).includes(path))
      throw new Error(`.dockerignore keeps ${path} out of the build`);
    const source = from ? join(scratch, from, path) : path;
    cpSync(source, statSync(source).isDirectory() ? target : join(target, basename(path)), {
      recursive: true,
      verbatimSymlinks: true,
    });
  }
}

function build(): Stage {
  let stage!: Stage;
  for (const [keyword, rest] of instructions()) {
    console.log(keyword, rest);
    const words = rest.split(/ +/);
    const list = (): string[] => JSON.parse(rest.slice(rest.indexOf('['))) as string[];
    if (keyword === 'FROM') {
      if (!rest.startsWith(`node:${parseInt(process.versions.node)}-`))
        throw new Error(`Node ${process.version} cannot stand in for ${rest}`);
      stage = {
        root: join(scratch, words[2] ?? 'image'),
        workdir: '/',
        env: {},
        entrypoint: [],
        cmd: [],
        healthcheck: [],
        user: '0',
      };
    } else if (keyword === 'WORKDIR') mkdirSync(join(stage.root, (stage.workdir = rest)), { recursive: true });
    else if (keyword === 'ENV')
      for (const [name, value] of words.map((word) => word.split('='))) stage.env[name] = value;
    else if (keyword === 'COPY') copy(stage, words);
    else if (keyword === 'RUN' && rest.startsWith('chown') && process.getuid?.() !== 0)
      console.log('SKIPPED: it needs root');
    else if (keyword === 'RUN') execFileSync('sh', ['-c', rest], inStage(stage));
    else if (keyword === 'USER') stage.user = rest;
    else if (keyword === 'ENTRYPOINT') stage.entrypoint = list();
    else if (keyword === 'CMD') stage.cmd = list();
    else if (keyword === 'HEALTHCHECK') stage.healthcheck = list();
    else if (keyword !== 'VOLUME' && keyword !== 'EXPOSE') throw new Error(`This check does not know ${keyword}`);
  }
  return stage;
}

function inStage(
  stage: Stage,
  env = { ...process.env, ...stage.env },
): { cwd: string; env: NodeJS.ProcessEnv; stdio: 'inherit' } {
  return { cwd: join(stage.root, stage.workdir), env, stdio: 'inherit' };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function smokeTest(image: Stage): Promise<void> {
  if (!/^[1-9]\d*(:|$)/.test(image.user)) throw new Error('The image must run as a numbered user other than root');
  // None of this shell's settings: they could name a real store or broker.
  const options = inStage(image, {
    ...image.env,
    PATH: process.env.PATH,
    HOST: '127.0.0.1',
    PORT: `${await freePort()}`,
    DATA_DIR: join(image.root, image.env.DATA_DIR),
  });
  const [program, ...args] = image.entrypoint;
  execFileSync(program, [...args, '--version'], options);
  // These load only when a URL asks for them, so starting the service would not miss their drivers.
  for (const store of ['postgres', 'kurrent']) execFileSync('node', [`dist/platform/store/${store}-store.js`], options);

  const service = spawn(program, [...args, ...image.cmd], { ...options, timeout: 120_000, killSignal: 'SIGKILL' });
  const exited = once(service, 'exit');
  const [check, ...checkArgs] = image.healthcheck;
  while ((await once(spawn(check, checkArgs, { ...options, stdio: 'ignore' }), 'exit'))[0] !== 0) {
    if (service.exitCode !== null || service.killed) throw new Error('The service never passed its health check');
    await sleep(500);
  }
  service.kill('SIGTERM');
  await exited;
  if (service.exitCode !== 0)
    throw new Error(`On SIGTERM the service ended with ${service.exitCode ?? service.signalCode}`);
  console.log('The service started, passed its health check and stopped on SIGTERM.');
}

await smokeTest(build());
