/**
 * The indexes of the values that are out of order: the fewest whose removal leaves the rest rising. Where there is a
 * choice, as with two neighbours that changed places, all that could be the ones. The values must be distinct.
 */
export function displaced(values: readonly number[]): number[] {
  if (values.every((value, index) => index === 0 || values[index - 1] < value)) return [];
  const ending = risingLengths(values);
  const starting = risingLengths(values.map((value) => -value).reverse()).reverse();
  const longest = ending.reduce((a, b) => Math.max(a, b));
  const isOnALongest = (index: number): boolean => ending[index] + starting[index] - 1 === longest;

  const rivals = new Uint32Array(longest + 1);
  for (const index of values.keys()) if (isOnALongest(index)) rivals[ending[index]]++;
  return values
    .keys()
    .filter((index) => !isOnALongest(index) || rivals[ending[index]] > 1)
    .toArray();
}

/** For each value, the length of the longest rising subsequence that ends with it (patience sorting). */
function risingLengths(values: readonly number[]): Uint32Array {
  const tops: number[] = [];
  const lengths = new Uint32Array(values.length);
  for (const [index, value] of values.entries()) {
    let [low, high] = [0, tops.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (tops[middle] < value) low = middle + 1;
      else high = middle;
    }
    tops[low] = value;
    lengths[index] = low + 1;
  }
  return lengths;
}
