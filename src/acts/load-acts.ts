import { readdirSync } from 'node:fs';

/** Loads each file in the `acts` folder beside a feature's public file, so that a new act needs no line in any list. */
export async function loadActs(publicFile: string): Promise<void> {
  const folder = new URL('acts/', publicFile);
  const names = readdirSync(folder).filter((name) => /^[\w-]+\.[jt]s$/.test(name));
  for (const name of names.sort()) await import(new URL(name, folder).href);
}
