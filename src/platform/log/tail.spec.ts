import { expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { Tail } from './tail.js';

const end = (position, streamId, revision) => ({ position, streamId, revision });

it('knows where a stream ends only once it has seen all that lies before the position', () => {
  const tail = new Tail();
  tail.appended(2, end(2, 'a', 2));
  tail.appended(1, end(4, 'b', 1));
  expect([tail.headOf('a', 2), tail.headOf('a', 4), tail.headOf('b', 4)]).toEqual([2, undefined, undefined]);

  tail.read(2, [end(3, 'a', 3)]);
  expect([tail.headOf('a', 4), tail.headOf('b', 4), tail.headOf('c', 4)]).toEqual([3, 1, undefined]);
});

it('never gives a revision older than the position, in whatever order appends and pages are answered', async () => {
  const STREAMS = ['a', 'b', 'c'];
  const append = fc.record({ streamId: fc.constantFrom(...STREAMS), count: fc.integer({ min: 1, max: 3 }) });
  const answer = fc.record({ isPage: fc.boolean(), at: fc.nat(), length: fc.nat(6) });
  let known = 0;
  await fc.assert(
    fc.property(fc.array(append, { minLength: 1 }), fc.array(answer), (appends, answers) => {
      const log: any[] = [];
      const revisionAt = (id, position) => log.slice(0, position).filter(({ streamId }) => streamId === id).length;
      const ends = appends.map(({ streamId, count }) => {
        for (let n = 0; n < count; n++) log.push(end(log.length + 1, streamId, revisionAt(streamId, log.length) + 1));
        return log.at(-1);
      });
      const tail = new Tail();
      for (const { isPage, at, length } of answers) {
        const [after, n] = [at % log.length, at % ends.length];
        if (isPage) tail.read(after, log.slice(after, after + length));
        else tail.appended(appends[n].count, ends[n]);
        for (const { streamId, position } of log) {
          const head = tail.headOf(streamId, position);
          if (head === undefined) continue;
          known++;
          expect(head).toBeGreaterThanOrEqual(revisionAt(streamId, position));
        }
      }
    }),
    { seed: 9700 },
  );
  expect(known).toBeGreaterThan(100);
});
