import { copyFile, mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { DocumentStore, keyOf, type Address, type Bytes } from './document-store.js';

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

export class FolderStore extends DocumentStore {
  constructor(readonly place: string) {
    super();
  }

  async put(address: Address, file: string): Promise<void> {
    const path = this.pathOf(address);
    const draft = draftOf(path);
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    try {
      await rename(file, draft).catch((error: unknown) => {
        if (codeOf(error) !== 'EXDEV') throw error;
        return copyFile(file, draft);
      });
      await flush(draft, 'r+');
      await rename(draft, path);
    } finally {
      await rm(draft, { force: true });
    }
    // A new name is durable only once its folder is, and the two folders may be new as well.
    for (const folder of [dirname(path), this.place, dirname(this.place)]) await flushFolder(folder);
  }

  async read(address: Address): Promise<Bytes | undefined> {
    try {
      return (await open(this.pathOf(address))).createReadStream();
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error;
    }
  }

  async remove(address: Address): Promise<void> {
    const path = this.pathOf(address);
    for (const file of [path, draftOf(path)]) await rm(file, { force: true });
    await flushFolder(dirname(path));
  }

  private pathOf(address: Address): string {
    return join(this.place, address.sha256.slice(0, 2), keyOf(address));
  }
}

const draftOf = (path: string): string => `${path}.partial`;

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/** Windows cannot open a folder, and the one above a mounted volume may be closed to us or read-only. */
async function flushFolder(folder: string): Promise<void> {
  await flush(folder, 'r').catch((error: unknown) => {
    if (!['ENOENT', 'EPERM', 'EACCES', 'EISDIR', 'EINVAL', 'EROFS'].includes(codeOf(error)!)) throw error;
  });
}
