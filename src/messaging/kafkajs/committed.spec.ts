import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { committedAmong } from './committed.js';

const step = fc.record({
  producerId: fc.constantFrom('1', '2', '3', '4'),
  does: fc.constantFrom('write', 'write', 'write', 'abort', 'commit', 'write outside a transaction'),
  isCompactedAway: fc.constantFrom(false, false, false, true),
});

/** A partition as a broker keeps it. Each record knows its own transaction, which is all that the model needs. */
function partitionAfter(steps, base: bigint) {
  const [log, abortIndex, open] = [[], [], new Map()];
  const closing = ['1', '2', '3', '4'].map((producerId) => ({ producerId, does: 'abort' }));
  for (const [at, { producerId, does, isCompactedAway }] of [...steps, ...closing].entries()) {
    const offset = base + BigInt(at);
    const inTransaction = does !== 'write outside a transaction';
    const record = { offset: String(offset), batchContext: { producerId, inTransaction } };
    if (does === 'write' && !open.has(producerId)) open.set(producerId, { producerId, first: offset });
    const transaction = inTransaction ? open.get(producerId) : { outcome: 'commit' };
    if (does.startsWith('write')) {
      if (!isCompactedAway) log.push({ ...record, key: Buffer.alloc(4), transaction });
      continue;
    }
    log.push({ ...record, isControlRecord: true });
    open.delete(producerId);
    if (transaction) Object.assign(transaction, { outcome: does, last: offset });
    if (transaction && does === 'abort') abortIndex.push(transaction);
  }
  return { log, abortIndex };
}

describe('reading only what is committed', () => {
  it('gives the same records however transactions interleave and fetches cut them', async () => {
    const property = fc.property(
      fc.array(step, { maxLength: 60, size: 'max' }),
      fc.constantFrom(0n, 95n, 2n ** 60n),
      fc.array(fc.integer({ min: 1, max: 25 }), { minLength: 1 }),
      fc.nat(20),
      (steps, base, fetchSizes, overshoot) => {
        const { log, abortIndex } = partitionAfter(steps, base);
        const read = [];
        for (let fetch = 0, unread = [...log]; unread.length > 0; fetch++) {
          const records = unread.splice(0, fetchSizes[fetch % fetchSizes.length]);
          // A broker's upper bound comes from its index, and so can lie beyond the last record that it sends.
          const [from, to] = [BigInt(records[0].offset), BigInt(records.at(-1).offset) + BigInt(overshoot)];
          const aborted = abortIndex
            .filter(({ first, last }) => last >= from && first <= to)
            .map(({ producerId, first }) => ({ producerId, firstOffset: String(first) }));
          read.push(...committedAmong(records, aborted));
        }
        const committed = log.filter(({ transaction }) => transaction?.outcome === 'commit');
        expect(read.map(({ offset }) => offset)).toEqual(committed.map(({ offset }) => offset));
      },
    );
    await fc.assert(property, { seed: 9741, numRuns: 1000 });
  });

  it('passes the records of an old format, which has no producers', () => {
    expect(committedAmong([{ offset: '7' }], [{ producerId: '1', firstOffset: '3' }])).toEqual([{ offset: '7' }]);
  });
});
