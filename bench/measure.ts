import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** One line of the benchmark's table. */
export interface Row {
  work: string;
  baseline: string;
  measured: string;
  goal: string;
  met: boolean;
}

/** A file or folder of the reference data beside the checkout, or undefined where there is none. */
export function sharedData(path: string): string | undefined {
  const full = fileURLToPath(new URL(`../../shared/data/${path}`, import.meta.url));
  return existsSync(full) ? full : undefined;
}

export function elapsedMs(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil((percent / 100) * values.length) - 1)];
}

export const median = (values: readonly number[]): number => percentile(values, 50);

/** Three significant digits, with thousands separated. */
export const rounded = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** Numbers in [0, 1) from a Lehmer generator: the same for a seed on every machine. */
export function seededRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = (seed % (modulus - 1)) + 1;
  const next = (): number => (state = (state * 48_271) % modulus) / modulus;
  // Small seeds begin with small numbers.
  for (let i = 0; i < 8; i++) next();
  return next;
}
