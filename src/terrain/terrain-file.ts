import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync, statSync, type Stats } from 'node:fs';

export interface Fingerprint {
  /** Changes whenever the file is written, so that an unchanged file need not be hashed again. */
  stamp: string;
  sha256: string;
}

/** The bytes of a file, on disk or in an archive. */
export interface Content {
  readonly path: string;
  readonly size: number;
  readonly sha256: string;
  /** The bytes from `offset`, fewer than `length` where the file ends. They must not be written to. */
  read(offset?: number, length?: number): Buffer<ArrayBuffer>;
  /** The first bytes, with no more unpacked than they need. */
  head(length: number): Buffer;
}

// The change time is there because copying tools keep the other two, and all HGT files have one size.
const stampOf = (stats: Stats): string => `${stats.size}/${stats.mtimeMs}/${stats.ctimeMs}`;

/** A file whose content is pinned at opening: a later read gives the bytes that the digest stands for, or throws. */
export class TerrainFile implements Content, Fingerprint {
  readonly size: number;
  readonly sha256: string;
  stamp: string;
  /** Spares hashing a changed file at every read. */
  private refusedStamp: string | undefined;

  constructor(
    readonly path: string,
    known?: Fingerprint,
  ) {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a regular file');
    this.size = stats.size;
    this.stamp = stampOf(stats);
    this.sha256 = known?.stamp === this.stamp ? known.sha256 : this.use(hashContent);
  }

  head(length: number): Buffer {
    return this.read(0, length);
  }

  read(offset = 0, length = this.size): Buffer<ArrayBuffer> {
    return this.use((descriptor) => {
      const stamp = stampOf(fstatSync(descriptor));
      if (stamp !== this.stamp && (stamp === this.refusedStamp || hashContent(descriptor) !== this.sha256)) {
        this.refusedStamp = stamp;
        throw new Error('it has changed since the terrain was opened; restart to use the new content');
      }
      this.stamp = stamp;
      const bytes = Buffer.alloc(Math.max(0, Math.min(length, this.size - offset)));
      if (bytes.length > 0 && readSync(descriptor, bytes, 0, bytes.length, offset) < bytes.length) {
        throw new Error('it could not be read to its end');
      }
      return bytes;
    });
  }

  // No descriptor stays open: a national set has more files than a process may hold.
  private use<T>(work: (descriptor: number) => T): T {
    const descriptor = openSync(this.path, 'r');
    try {
      return work(descriptor);
    } finally {
      closeSync(descriptor);
    }
  }
}

const chunk = Buffer.alloc(1 << 18);

function hashContent(descriptor: number): string {
  const hash = createHash('sha256');
  for (let position = 0, count; (count = readSync(descriptor, chunk, 0, chunk.length, position)); position += count) {
    hash.update(chunk.subarray(0, count));
  }
  return hash.digest('hex');
}
