/**
 * A block is its lowest sample and, in as few bits as they need, the steps from that to each sample. Any one is read
 * without the others. Samples that are not whole metres, decimetres or centimetres are kept as they are.
 */
import { NO_DATA } from '../raster.js';

const STEPS_PER_METRE = [1, 10, 100];
/** The steps per metre (0 for floats), the bits of a sample, and the lowest in steps as an int32. */
const HEADER_BYTES = 6;
/** The codes that come before the heights. */
const [VOID_CODE, NO_DATA_CODE, FIRST_CODE] = [0, 1, 2];

export function encodeBlock(samples: Float32Array): Buffer {
  const perMetre = STEPS_PER_METRE.find((each) => isInSteps(samples, each));
  if (!perMetre) return Buffer.concat([Buffer.alloc(HEADER_BYTES), new Uint8Array(samples.slice().buffer)]);
  let [lowestM, highestM] = [Infinity, -Infinity];
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i];
    if (sample > NO_DATA && sample < lowestM) lowestM = sample;
    if (sample > highestM) highestM = sample;
  }
  const lowest = lowestM === Infinity ? 0 : Math.round(lowestM * perMetre);
  const codeOf = (sample: number): number =>
    sample > NO_DATA
      ? FIRST_CODE + Math.round(sample * perMetre) - lowest
      : sample === NO_DATA
        ? NO_DATA_CODE
        : VOID_CODE;
  // At most 20, for 9,500 m in centimetres, so that a sample lies within four bytes.
  const bits = 32 - Math.clz32(codeOf(highestM));
  const bytes = Buffer.alloc(HEADER_BYTES + (samples.length * bits) / 8);
  bytes.set([perMetre, bits]);
  bytes.writeInt32LE(lowest, 2);
  for (let i = 0, at = HEADER_BYTES, pending = 0, pendingBits = 0; i < samples.length; i++) {
    pending |= codeOf(samples[i]) << pendingBits;
    for (pendingBits += bits; pendingBits >= 8; pendingBits -= 8, pending >>>= 8) bytes[at++] = pending;
  }
  return bytes;
}

function isInSteps(samples: Float32Array, perMetre: number): boolean {
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i];
    if (sample > NO_DATA && Math.fround(Math.round(sample * perMetre) / perMetre) !== sample) return false;
  }
  return true;
}

/** Sample `index` of the block at `start`, which at least three more bytes follow. */
export function sampleOf(bytes: DataView, start: number, index: number): number {
  const perMetre = bytes.getUint8(start);
  if (perMetre === 0) return bytes.getFloat32(start + HEADER_BYTES + 4 * index, true);
  const bits = bytes.getUint8(start + 1);
  const bit = index * bits;
  const code = (bytes.getUint32(start + HEADER_BYTES + (bit >> 3), true) >>> (bit & 7)) & ((1 << bits) - 1);
  if (code < FIRST_CODE) return code === NO_DATA_CODE ? NO_DATA : NaN;
  return Math.fround((bytes.getInt32(start + 2, true) + code - FIRST_CODE) / perMetre);
}
