import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/** A reader sees the whole file or none. The part written so far is hidden, so a scan for terrain skips it. */
export async function writeAtomically(
  path: string,
  content: string | Uint8Array | Iterable<Uint8Array>,
): Promise<void> {
  const partial = join(dirname(path), `.${basename(path)}.${randomUUID()}`);
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(partial, content, { flush: content !== '' });
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}
