import { existsSync, readdirSync } from 'node:fs';

const SOURCE = new URL('../', import.meta.url);

/** Loads each file in every feature's `acts` folder, so that a new act needs no line in any list. */
export async function loadActs(): Promise<void> {
  const folders = readdirSync(SOURCE)
    .sort()
    .map((feature) => new URL(`${feature}/acts/`, SOURCE));
  for (const folder of folders.filter(existsSync)) {
    const names = readdirSync(folder).filter((name) => /^[\w-]+\.[jt]s$/.test(name));
    for (const name of names.sort()) await import(new URL(name, folder).href);
  }
}
