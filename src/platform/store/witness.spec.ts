import { expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { Witness } from './witness.js';

const eventAt = (position, log) => ({ position, streamId: 'a', revision: position, id: `${log}-${position}` });

it('keeps, of calls answered from either side of a failover, a landmark that the new log lacks', async () => {
  const FORK = 10;
  const position = fc.integer({ min: 1, max: 20 });
  const answers = fc.array(fc.record({ position, log: fc.constantFrom('old', 'new') }), { minLength: 1 });
  await fc.assert(
    fc.property(answers, (overlapping) => {
      const witness = new Witness('invented');
      witness.confirm([], [eventAt(5, 'both')]);
      const known = witness.landmarks();
      const shown = overlapping.map(({ position, log }) => eventAt(position, position > FORK ? log : 'both'));
      for (const event of shown) witness.confirm(known, [event]);
      const isLost = ({ id }) => id.startsWith('old');
      expect(witness.landmarks().some(isLost)).toBe(shown.some(isLost));

      witness.confirm(witness.landmarks());
      expect(witness.landmarks()).toMatchObject([{ position: Math.max(5, ...shown.map((each) => each.position)) }]);
    }),
    { seed: 12 },
  );
});

it('remembers the latest events, however many old ones are read again', () => {
  const witness = new Witness('invented');
  const log = Array.from({ length: 30_000 }, (_, n) => ({ ...eventAt(n + 1, 'one'), type: 'Invented', metadata: {} }));
  witness.confirm([], log);
  witness.confirm([], log.slice(0, 20_000));
  expect(witness.trail.map(({ id }) => id)).toEqual(log.slice(-5000).map(({ id }) => id));
});
