import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { messageOf } from './terrain-error.js';

/** By colour type: RGB, palette and RGBA. */
const CHANNELS: Record<number, number | undefined> = { 2: 3, 3: 1, 6: 4 };

/** The RGBA pixels of a colour PNG that must be `side` pixels square. */
export function readPng(bytes: Buffer, side: number): Buffer {
  if (bytes.length < 33 || bytes.toString('latin1', 12, 16) !== 'IHDR') throw new Error('it is not a PNG image');
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  const [depth, channels, interlaced] = [bytes[24], CHANNELS[bytes[25]], bytes[28]];
  if (width !== side || height !== side)
    throw new Error(`a tile has ${side} × ${side} pixels, not ${width} × ${height}`);
  if (depth > 8 || !channels || interlaced)
    throw new Error('a tile is a colour image of 8 bits a colour, not interlaced');
  try {
    checkImageData(bytes, side * (1 + (side * channels * depth) / 8));
    return PNG.sync.read(bytes).data;
  } catch (cause) {
    throw new Error(`the PNG image is corrupt (${messageOf(cause)})`, { cause });
  }
}

/** pngjs ignores errors of inflation and fills the rest from uninitialised memory, which would read as flat ground. */
function checkImageData(bytes: Buffer, expectedBytes: number): void {
  const parts: Buffer[] = [];
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    const type = bytes.toString('latin1', at + 4, at + 8);
    if (type === 'IHDR' && at > 8) throw new Error('it has two headers');
    if (type === 'IDAT') parts.push(bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at)));
  }
  const data = inflateSync(Buffer.concat(parts), { maxOutputLength: expectedBytes, chunkSize: expectedBytes + 1 });
  if (data.length < expectedBytes) throw new Error('rows are missing');
}
