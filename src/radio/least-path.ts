import { Path, type Shielding } from './path.js';
import type { Propagation, Terminal } from './terminal.js';
import type { Terrain } from './terrain.js';

/** What a link budget asks of the way between two antennas. */
export type Way = Pick<Path, keyof Path>;

/** The way between two antennas, each of which stands at one of the heights given for it. */
export function wayBetween(
  from: readonly Terminal[],
  to: readonly Terminal[],
  terrain: Terrain,
  model: Propagation,
): Way {
  if (from.length === 1 && to.length === 1) return new Path(from[0], to[0], terrain, model);
  return new LeastPath(from.flatMap((a) => to.map((b) => new Path(a, b, terrain, model))));
}

/**
 * Several paths over the same ground, with the least of their losses. The highest will not do for all: it has the longer
 * slant range, and the smooth-sphere term can rise with an antenna. A floor holds here only if it holds for every one.
 */
class LeastPath implements Way {
  readonly distanceKm: number;
  readonly rangeLossDb: number;

  constructor(private readonly paths: readonly Path[]) {
    this.distanceKm = paths[0].distanceKm;
    this.rangeLossDb = Math.min(...paths.map((path) => path.rangeLossDb));
  }

  get leastShieldingDb(): number {
    return Math.min(...this.paths.map((path) => path.leastShieldingDb));
  }

  knownToExceed(lossDb: number): boolean {
    return this.paths.every((path) => path.knownToExceed(lossDb));
  }

  provenToExceed(lossDb: number): boolean {
    return this.paths.every((path) => path.provenToExceed(lossDb));
  }

  shielding(): Shielding {
    return this.paths.map((path) => path.shielding()).reduce((a, b) => (b.lossDb < a.lossDb ? b : a));
  }
}
