import { createHash } from 'node:crypto';

const FORMAT = /^(0|[1-9]\d{0,14}):[0-9a-f]{64}$/;

/** Forgives what copying from paper or mail does to a digest. Undefined if it is none. */
export function parseDigest(text: string): string | undefined {
  const digest = text.normalize('NFKC').replace(/\s/g, '').toLowerCase();
  return FORMAT.test(digest) ? digest : undefined;
}

export function eventsIn(digest: string): number {
  return parseInt(digest, 10);
}

/**
 * `<number of events>:<SHA-256 of their hashes in log order, each followed by a line feed>`. It stands for that much
 * of the log in any store, however the log grows. This format is frozen.
 */
export class RunningDigest {
  events = 0;
  private readonly hash = createHash('sha256');

  add(eventHash: string): void {
    this.events++;
    this.hash.update(`${eventHash}\n`);
  }

  get value(): string {
    return `${this.events}:${this.hash.copy().digest('hex')}`;
  }
}
