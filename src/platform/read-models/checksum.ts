import { closeSync, existsSync, openSync, readFileSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';

// SQLite has no checksums, so it cannot tell that the bytes inside a row have changed while the file was closed.

export function leaveChecksum(path: string): void {
  try {
    // A log beside the file means that someone still has it open.
    if (!existsSync(`${path}-wal`)) writeFileSync(`${path}.crc`, checksumOf(path));
  } catch {
    // Without one, the next start checks the file's structure only.
  }
}

/** Uses up the checksum, since the file is about to be written. Unknown where there is none, as after a crash. */
export function stateSinceClosing(path: string): 'same' | 'changed' | 'unknown' {
  if (!existsSync(`${path}.crc`)) return 'unknown';
  const left = readFileSync(`${path}.crc`, 'utf8');
  rmSync(`${path}.crc`);
  if (!existsSync(path)) return 'unknown';
  return left === checksumOf(path) ? 'same' : 'changed';
}

function checksumOf(path: string): string {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.alloc(1 << 20);
    let checksum = 0;
    for (let bytes; (bytes = readSync(file, buffer)) > 0;) checksum = crc32(buffer.subarray(0, bytes), checksum);
    return checksum.toString(16);
  } finally {
    closeSync(file);
  }
}
