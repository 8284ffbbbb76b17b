import { expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { displaced } from './displaced.js';

it.each([
  [[], []],
  [[1, 2, 5], []],
  [
    [1, 3, 2, 4],
    [1, 2],
  ],
  [
    [1, 5, 3, 4, 2, 6],
    [1, 4],
  ],
  [[2, 3, 4, 1], [3]],
  [
    [4, 5, 1, 2, 3],
    [0, 1],
  ],
])('finds what is out of order in %j', (values, indexes) => expect(displaced(values)).toEqual(indexes));

it('names exactly the values that some longest rising subsequence leaves out', async () => {
  const property = fc.property(fc.uniqueArray(fc.nat(20), { maxLength: 8 }), (values) => {
    const all = [...values.keys()];
    const rising = Array.from({ length: 2 ** values.length }, (_, bits) => all.filter((i) => bits & (1 << i))).filter(
      (kept) => kept.every((index, n) => n === 0 || values[kept[n - 1]] < values[index]),
    );
    const most = Math.max(...rising.map(({ length }) => length));
    expect(displaced(values)).toEqual(
      all.filter((i) => rising.some((kept) => kept.length === most && !kept.includes(i))),
    );
  });
  await fc.assert(property, { seed: 1 });
});
