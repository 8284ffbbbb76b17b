import { describe, it } from '@jest/globals';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../../../shared', import.meta.url));

export const sharedPath = (path) => join(root, path);
export const sharedJson = (path) => JSON.parse(readFileSync(sharedPath(path), 'utf8'));

/** A suite that needs the reference data in ../shared. Its body is not even evaluated without that folder. */
export function describeShared(name, body) {
  if (existsSync(sharedPath('cases'))) return describe(name, body);
  process.stderr.write(`\nSKIPPED, because ../shared is missing: ${name}\n`);
  describe.skip(name, () => it('needs ../shared', () => {}));
}
