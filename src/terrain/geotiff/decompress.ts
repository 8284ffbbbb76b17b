import { inflateSync } from 'node:zlib';

/** Unpacks a block to at most `limit` bytes. */
export type Decompress = (packed: Uint8Array, limit: number) => Uint8Array;

const inflate: Decompress = (packed, limit) => inflateSync(packed, { maxOutputLength: limit });

/**
 * By the value of the Compression tag. The geotiff library's decoders are not used: they put no bound on their output,
 * its LZW accepts codes that are not in the table, and its predictors can only be reached asynchronously.
 */
export const DECOMPRESSORS: Record<number, Decompress | undefined> = {
  1: (packed) => packed,
  5: unpackLzw,
  8: inflate,
  32946: inflate,
  32773: unpackBits,
};

const CLEAR = 256;
const END = 257;
const FIRST_STRING = 258;

/** TIFF 6.0, section 13. Each string of the table is already in the output, so the table holds only its place. */
function unpackLzw(packed: Uint8Array, limit: number): Uint8Array {
  const out = new Uint8Array(limit);
  // starts[i] is where the output of the i-th code since CLEAR begins. String i is that output and one byte more.
  const starts: number[] = [];
  let size = 0;
  for (let bit = 0; size < limit;) {
    const width = Math.min(12, 32 - Math.clz32(FIRST_STRING + starts.length));
    if (bit + width > packed.length * 8) break;
    const at = bit >>> 3;
    const code =
      (((packed[at] << 16) | (packed[at + 1] << 8) | packed[at + 2]) >> (24 - width - (bit & 7))) & ((1 << width) - 1);
    bit += width;
    if (code === END) break;
    if (code === CLEAR) {
      starts.length = 0;
      continue;
    }
    const index = code - FIRST_STRING;
    if (index >= starts.length) throw new Error(`LZW code ${code} is not in the table`);
    starts.push(size);
    if (code < CLEAR) out[size++] = code;
    else for (let from = starts[index]; from <= starts[index + 1] && size < limit;) out[size++] = out[from++];
  }
  return out.subarray(0, size);
}

/** TIFF 6.0, section 9. */
function unpackBits(packed: Uint8Array, limit: number): Uint8Array {
  const out = new Uint8Array(limit);
  let size = 0;
  for (let at = 0; at < packed.length - 1 && size < limit;) {
    const header = packed[at++];
    if (header === 128) continue;
    const count = header < 128 ? header + 1 : 257 - header;
    if (size + count > limit || (header < 128 && at + count > packed.length))
      throw new Error('a PackBits run is too long');
    if (header < 128) out.set(packed.subarray(at, (at += count)), size);
    else out.fill(packed[at++], size, size + count);
    size += count;
  }
  return out.subarray(0, size);
}
