import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { gunzip, zstdDecompress } from 'node:zlib';
import kafkajs from 'kafkajs';
import { LIMITS } from '../../platform/limits.js';

/** Set in the attributes of a stand-in record. Kafka itself uses no bit of them. */
export const UNDECODABLE = 1;

/** More records than kafkajs can take in one batch. */
const MOST_RECORDS = 2 ** 17;

const require = createRequire(import.meta.url);

interface Encoder {
  buffer: Buffer;
  writeInt8(value: number): Encoder;
  writeVarInt(value: number): Encoder;
  writeVarIntBytes(value: Buffer): Encoder;
}

/** A batch that cannot be decompressed fails every fetch of its partition for good. It becomes stand-ins instead. */
export function surviveAnyCodec(): void {
  const { CompressionCodecs, CompressionTypes } = kafkajs;
  const limit = { maxOutputLength: LIMITS.importBodyBytes };
  const gzip = CompressionCodecs[CompressionTypes.GZIP]() as object;
  const unpackingWith = (unpack: (bytes: Buffer, options: object) => Promise<Buffer>): object => ({
    decompress: (bytes: Buffer) => unpack(bytes, limit).catch(standIns),
  });
  CompressionCodecs[CompressionTypes.GZIP] = () => ({ ...gzip, ...unpackingWith(promisify(gunzip)) });
  CompressionCodecs[CompressionTypes.ZSTD] = () => unpackingWith(promisify(zstdDecompress));
  CompressionCodecs[CompressionTypes.Snappy] = () => ({ decompress: standIns });
  CompressionCodecs[CompressionTypes.LZ4] = () => ({ decompress: standIns });
}

let standInRecords: Buffer | undefined;

/** Empty records at consecutive offsets. A codec is not told how many the batch has; kafkajs reads what it needs. */
function standIns(): Buffer {
  if (standInRecords) return standInRecords;
  const Encoder = require('kafkajs/src/protocol/encoder.js') as new (size?: number) => Encoder;
  const records = new Encoder();
  for (let offsetDelta = 0; offsetDelta < MOST_RECORDS; offsetDelta++) {
    const [timestampDelta, noKey, noValue, headerCount] = [0, -1, -1, 0];
    const record = new Encoder(16).writeInt8(UNDECODABLE);
    for (const field of [timestampDelta, offsetDelta, noKey, noValue, headerCount]) record.writeVarInt(field);
    records.writeVarIntBytes(record.buffer);
  }
  return (standInRecords = records.buffer);
}
