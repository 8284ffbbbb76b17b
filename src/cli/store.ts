import { Command } from 'commander';

/** The commands that work on the store itself. */
export function storeCommands(): Command[] {
  return [
    new Command('rebuild')
      .description('recreate the read models from the log; the service may be running')
      .action(async () => (await import('./rebuild.js')).rebuildReadModels()),
  ];
}
