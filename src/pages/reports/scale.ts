/** A coordinate, to no more digits than a drawing needs. */
export const at = (value: number): number => Math.round(10 * value) / 10;

export function linear([from, to]: [number, number], [start, end]: [number, number]): (value: number) => number {
  return (value) => at(start + ((value - from) / (to - from)) * (end - start));
}

/** At most about `count` round figures: multiples of 1, 2 or 5 times a power of ten. */
export function ticksOver(least: number, most: number, count: number): number[] {
  const rough = (most - least) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough)!;
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, i) => Number(((first + i) * step).toFixed(6)));
}
