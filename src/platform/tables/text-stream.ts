import { Readable } from 'node:stream';
import { inTurns } from '../input/in-turns.js';

const CHUNK_CHARACTERS = 32_768;

/** A byte stream that draws on `pieces` only as fast as it is read, and closes them when it is destroyed. */
export function textStream(pieces: AsyncIterable<string>): Readable {
  return Readable.from(chunks(pieces), { objectMode: false });
}

async function* chunks(pieces: AsyncIterable<string>): AsyncGenerator<Buffer> {
  let pending = '';
  for await (const piece of inTurns(pieces)) {
    pending += piece;
    if (pending.length < CHUNK_CHARACTERS) continue;
    yield Buffer.from(pending);
    pending = '';
  }
  yield Buffer.from(pending);
}
