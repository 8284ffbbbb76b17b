import { createHash } from 'node:crypto';
import { constants, crc32, inflateRawSync } from 'node:zlib';
import yauzl, { type Entry } from 'yauzl';
import type { HeightCache } from './height-cache.js';
import { messageOf } from './terrain-error.js';
import type { Content } from './terrain-file.js';

const MIB = 2 ** 20;
/** Real terrain packs to about a twentieth; only a few files of open sea do much better. */
const LIMITS = { memberMib: 256, archiveMib: 1024, timesItsSize: 100, members: 100_000, depth: 3 };
const [STORED, DEFLATED] = [0, 8];
const UTF8_NAME = 0x800;

/** What an archive on disk, with those inside it, may still unpack to. */
interface Allowance {
  bytes: number;
  members: number;
}

/** The files in a zip archive, hidden ones aside. yauzl lists them; they are unpacked here, since heights are read synchronously. */
export async function membersOf(archive: Content, cache: HeightCache): Promise<Member[]> {
  const outer = archive instanceof Member ? archive : undefined;
  const depth = (outer?.depth ?? 0) + 1;
  if (depth > LIMITS.depth) throw new Error(`archives may be nested only ${LIMITS.depth} deep`);
  const allowance = outer?.allowance ?? {
    bytes: LIMITS.archiveMib * MIB + LIMITS.timesItsSize * archive.size,
    members: LIMITS.members,
  };
  const zip = await yauzl
    .fromRandomAccessReaderPromise(new Reader(archive), archive.size, { decodeStrings: false, autoClose: false })
    .catch(asCorrupt);
  if ((allowance.members -= zip.entryCount) < 0) throw new Error(`an archive may hold at most ${LIMITS.members} files`);
  const members: Member[] = [];
  try {
    for await (const entry of zip.eachEntry()) {
      allowance.bytes -= entry.uncompressedSize;
      const name = nameOf(entry);
      if (/\/$|(^|\/)(\.[^./]|__MACOSX\/)/.test(name)) continue;
      const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
      members.push(new Member(archive, name, placeOf(entry, fileDataStart), cache, depth, allowance));
    }
  } catch (cause) {
    asCorrupt(cause);
  }
  if (allowance.bytes >= 0) return members;
  throw new Error(`it unpacks past the limit of ${LIMITS.archiveMib} MiB and ${LIMITS.timesItsSize} times its size`);
}

function asCorrupt(cause: unknown): never {
  throw new Error(`it is not a zip archive, or is cut short or corrupt (${messageOf(cause)})`, { cause });
}

/** Japanese Windows writes names in Shift_JIS, and some of its tools part folders with a backslash. */
function nameOf({ fileNameRaw, generalPurposeBitFlag }: Entry): string {
  return new TextDecoder(generalPurposeBitFlag & UTF8_NAME ? 'utf-8' : 'shift_jis')
    .decode(fileNameRaw)
    .replaceAll('\\', '/');
}

interface Place {
  start: number;
  packedSize: number;
  size: number;
  method: number;
  checksum: number;
  isEncrypted: boolean;
}

function placeOf(entry: Entry, start: number): Place {
  const { compressedSize: packedSize, uncompressedSize: size, compressionMethod: method, crc32: checksum } = entry;
  return { start, packedSize, size, method, checksum, isEncrypted: entry.isEncrypted() };
}

class Reader extends yauzl.RandomAccessReader {
  constructor(private readonly content: Content) {
    super();
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, count?: number) => void,
  ): void {
    try {
      const count = this.content.read(position, length).copy(buffer, offset);
      queueMicrotask(() => done(null, count));
    } catch (error) {
      queueMicrotask(() => done(error as Error));
    }
  }
}

/** The last member that was too large for the cache, which would otherwise be unpacked again for each of its blocks. */
let oversize: { sha256: string; bytes: Buffer<ArrayBuffer> } | undefined;

export class Member implements Content {
  readonly path: string;
  readonly size: number;
  /** Of the archive and the place in it, which settle the content without unpacking it. */
  readonly sha256: string;

  constructor(
    private readonly archive: Content,
    name: string,
    private readonly place: Place,
    private readonly cache: HeightCache,
    readonly depth: number,
    readonly allowance: Allowance,
  ) {
    this.path = `${archive.path}/${name}`;
    this.size = place.size;
    this.sha256 = createHash('sha256').update(`${archive.sha256} ${place.start}`).digest('hex');
  }

  /** Checks that it can be unpacked, which matters only for a member that is to be read. */
  opened(): this {
    const { size, packedSize, method, isEncrypted } = this.place;
    if (isEncrypted) throw new Error('it needs a password; unpack the archive yourself');
    if (method !== STORED && method !== DEFLATED)
      throw new Error(`zip method ${method} is not supported; unpack the archive yourself`);
    if (Math.max(size, packedSize) > LIMITS.memberMib * MIB)
      throw new Error(`it unpacks past the limit of ${LIMITS.memberMib} MiB for one file; unpack the archive yourself`);
    return this;
  }

  head(length: number): Buffer {
    const { start, packedSize, method } = this.place;
    // Deflate adds next to nothing to what it cannot shrink, and shrinks nothing by much more than 1,000 times.
    const packed = this.archive.read(start, Math.min(packedSize, length));
    if (method === STORED) return packed;
    return this.inflated(packed, { finishFlush: constants.Z_SYNC_FLUSH }).subarray(0, length);
  }

  read(offset = 0, length = this.size): Buffer<ArrayBuffer> {
    const { sha256 } = this;
    let bytes =
      oversize?.sha256 === sha256
        ? oversize.bytes
        : (this.cache.get(sha256)?.samples as Buffer<ArrayBuffer> | undefined);
    if (!bytes) {
      bytes = this.unpacked();
      if (!this.cache.set(sha256, { samples: bytes }).has(sha256)) oversize = { sha256, bytes };
    }
    return bytes.subarray(offset, offset + length);
  }

  private unpacked(): Buffer<ArrayBuffer> {
    const { start, packedSize, size, method, checksum } = this.place;
    const packed = this.archive.read(start, packedSize);
    const bytes = method === STORED ? packed : this.inflated(packed, { chunkSize: size + constants.Z_MIN_CHUNK });
    if (bytes.length !== size || crc32(bytes) !== checksum) throw new Error('it fails its checksum in the archive');
    return bytes;
  }

  private inflated(packed: Buffer, options: { finishFlush?: number; chunkSize?: number }): Buffer<ArrayBuffer> {
    try {
      return inflateRawSync(packed, { ...options, maxOutputLength: this.size || 1 });
    } catch (cause) {
      const isOver = (cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
      const reason = isOver
        ? `it unpacks past the ${this.size} bytes that it declares`
        : `it is corrupt in the archive (${messageOf(cause)})`;
      throw new Error(reason, { cause });
    }
  }
}
