import { readFileSync } from 'node:fs';
import { enableCompileCache } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError } from 'commander';
import { ROLES, type Role } from '../platform/auth/caller.js';
import { storeCommands } from './store.js';
import { terrainCommand } from './terrain.js';

// Beside the code, since whoever can write the cache can change the program. Where that is read-only there is none.
enableCompileCache(fileURLToPath(new URL('../../.cache/compiled', import.meta.url)));

// Each action imports what it needs, so that `token` does not wait for Nest to load.

const { version, description } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {
  version: string;
  description: string;
};

function addRole(name: string, roles: Role[] = []): Role[] {
  const role = ROLES.find((known) => known === name);
  if (!role) throw new InvalidArgumentError(`The roles are ${ROLES.join(', ')}.`);
  return [...roles, role];
}

function hours(text: string): number {
  if (!(Number(text) > 0 && Number(text) <= 8784)) throw new InvalidArgumentError('Give more than 0 and at most 8784.');
  return Number(text);
}

const program = new Command('xband-licensing').description(description).version(version);

program
  .command('serve')
  .description('run the service; settings come from the environment')
  .action(async () => (await import('./serve.js')).serve());

program
  .command('demo')
  .description('play a few invented cases on a scratch store, and keep serving')
  .option('--exit', 'stop after the cases')
  .action(async ({ exit }: { exit?: boolean }) => (await import('./demo/demo.js')).demo(exit === true));

program
  .command('token')
  .description('print a bearer token signed with the local key')
  .requiredOption('--role <role>', `one of ${ROLES.join(', ')}; repeat it for several`, addRole)
  .requiredOption('--subject <subject>', 'who the token stands for; acts are recorded under it')
  .option('--hours <hours>', 'how long it is valid', hours, 12)
  .action(async (options: { role: Role[]; subject: string; hours: number }) => {
    const { printToken } = await import('./token.js');
    await printToken({ subject: options.subject, roles: options.role }, options.hours);
  });

for (const command of [...storeCommands(), terrainCommand()]) program.addCommand(command);

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  const isBug = error instanceof TypeError || error instanceof ReferenceError || !(error instanceof Error);
  console.error(isBug || process.env.LOG_LEVEL === 'debug' ? error : `xband-licensing: ${error.message}`);
  process.exitCode = 1;
}
