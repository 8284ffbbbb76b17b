import { hash } from 'node:crypto';

/** The same draws for the same seed. */
export class Chance {
  private pool = Buffer.alloc(0);
  private refills = 0;

  constructor(private readonly seed) {}

  /** From 0 up to 1. */
  next() {
    if (this.pool.length === 0) this.pool = hash('sha512', `${this.seed} ${this.refills++}`, 'buffer');
    const value = this.pool.readUInt32BE() / 2 ** 32;
    this.pool = this.pool.subarray(4);
    return value;
  }

  below = (count) => Math.floor(this.next() * count);
  odds = (share) => this.next() < share;
  of = (items) => items[this.below(items.length)];

  weighted(items, weightOf) {
    const weights = items.map(weightOf);
    let left = this.next() * weights.reduce((sum, weight) => sum + weight, 0);
    return items.find((_, index) => (left -= weights[index]) < 0);
  }
}
