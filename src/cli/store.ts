import { Command, InvalidArgumentError, Option } from 'commander';
import { parseDigest } from '../proof/index.js';
import type { CopyFlags } from './copy.js';
import type { VerifyFlags } from './verify.js';

function addDigest(text: string, digests: string[] = []): string[] {
  const digest = parseDigest(text);
  if (!digest) throw new InvalidArgumentError('A digest is a number, a colon and 64 hexadecimal digits.');
  return [...digests, digest];
}

const against = (): Option =>
  new Option(
    '--against <digest>',
    'a digest printed earlier, which the log must still match; repeat it for several',
  ).argParser(addDigest);

/** The commands that work on the store itself. */
export function storeCommands(): Command[] {
  return [
    new Command('verify')
      .description(
        'name any event or document that was changed, removed or reordered, and print a digest to keep elsewhere',
      )
      .argument('[file]', 'a backup to check instead of the store')
      .addOption(against())
      .option('--rescreen', 'also recompute every past screening')
      .option('--invariants', 'also test all that must always be true of the files and the band')
      .addOption(
        new Option('--terrain <dir>', 'an earlier set of terrain, besides TERRAIN_DIR; repeat it for several')
          .argParser((dir, dirs: string[] = []) => [...dirs, dir])
          .implies({ rescreen: true }),
      )
      .action(async (file: string | undefined, flags: VerifyFlags) =>
        (await import('./verify.js')).verify(file, flags),
      ),
    new Command('rebuild')
      .description('recreate the read models from the log; the service may be running')
      .action(async () => (await import('./rebuild.js')).rebuildReadModels()),
    new Command('backup')
      .description('write the log and its documents to a new SQLite file and verify it; the service may be running')
      .argument('<file>')
      .action(async (file: string) => (await import('./copy.js')).backup(file)),
    new Command('restore')
      .description('verify a backup and put it into an empty store; the service must be stopped')
      .argument('<file>')
      .addOption(against())
      .action(async (file: string, flags: VerifyFlags) => (await import('./copy.js')).restore(file, flags.against)),
    new Command('copy')
      .description('copy a log and its documents to another store and verify them; run again, it adds what is new')
      .requiredOption('--from <url>', 'such as sqlite:data/events.db')
      .requiredOption('--to <url>', 'an empty store, or an earlier copy of the same log')
      .option('--documents-from <url>', 'file:<folder> or s3://…; by default beside SQLite, or DOCUMENT_STORE_URL')
      .option('--documents-to <url>', 'by default DOCUMENT_STORE_URL, or beside SQLite')
      .action(async (flags: CopyFlags) => (await import('./copy.js')).copy(flags)),
  ];
}
