import { isDeepStrictEqual } from 'node:util';
import { invalid } from '../platform/problem.js';
import type { Particulars } from '../rules/particulars.js';

/** 電波法9条2項: a change before completion cannot alter the emission types or the power. */
export function checkDesignChange(before: Particulars, after: Particulars): void {
  if (!isDeepStrictEqual(powersOf(before), powersOf(after))) {
    const detail = 'must keep the emission types and powers of the provisional licence (電波法9条2項)';
    throw invalid([{ pointer: '/transmitter/emissions', detail }]);
  }
}

function powersOf({ transmitter }: Particulars): Record<string, number> {
  return Object.fromEntries(transmitter.emissions.map(({ type, peakPowerW }) => [type, peakPowerW]));
}
