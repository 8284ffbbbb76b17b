import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

interface FetchResponse {
  decode: (bytes: Buffer) => Promise<{ responses: { partitions: { messages: object[] }[] }[] }>;
}

interface Decoder {
  forward(bytes: number): void;
  readString(): string;
  readBytes(): Buffer | null;
  readArray<Item>(read: () => Item): Item[];
}

const Decoder = require('kafkajs/src/protocol/decoder.js') as new (bytes: Buffer) => Decoder;

/** Where the header of a record batch has them. Its first offset comes first. */
const LAST_OFFSET_DELTA_AT = 23;
const RECORD_COUNT_AT = 57;

/**
 * Compaction can leave a batch with no records at the end of a segment. kafkajs moves on only by records, so it fetches
 * that batch for ever. It is given a control record in its place, which it steps over and shows to nobody.
 */
export function stepOverEmptyBatches(): void {
  const response = require('kafkajs/src/protocol/requests/fetch/v11/response.js') as FetchResponse;
  const { decode } = response;
  response.decode = async (bytes) => {
    const decoded = await decode(bytes);
    const partitions = decoded.responses.flatMap((topic) => topic.partitions);
    for (const [index, batches] of batchesByPartition(bytes).entries()) {
      const { messages } = partitions[index];
      if (messages.length > 0 || !batches || batches.length < RECORD_COUNT_AT + 4) continue;
      if (batches.readInt32BE(RECORD_COUNT_AT) > 0) continue;
      const offset = batches.readBigInt64BE(0) + BigInt(batches.readInt32BE(LAST_OFFSET_DELTA_AT));
      messages.push({ offset: String(offset), key: null, isControlRecord: true, batchContext: {} });
    }
    return decoded;
  };
}

/** Walks version 11 of the answer to a fetch, which every broker since Kafka 2.3 gives to kafkajs. */
function batchesByPartition(bytes: Buffer): (Buffer | null)[] {
  const decoder = new Decoder(bytes);
  const readPartition = (): Buffer | null => {
    decoder.forward(4 + 2 + 3 * 8); // Number, error, three offsets
    decoder.readArray(() => decoder.forward(2 * 8)); // Aborted transactions
    decoder.forward(4); // Preferred replica
    return decoder.readBytes();
  };
  decoder.forward(4 + 2 + 4); // Throttle time, error, session
  return decoder
    .readArray(() => {
      decoder.readString();
      return decoder.readArray(readPartition);
    })
    .flat();
}
