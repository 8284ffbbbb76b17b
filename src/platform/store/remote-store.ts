import { createHash } from 'node:crypto';
import { StoreUnavailableError } from './event-store.js';

/** How long a store may stay silent before it counts as unavailable. */
export const REQUEST_TIMEOUT_MS = 5000;
/** The pause before a dropped `watch` connects again. */
export const RECONNECT_MS = 1000;

/** The URL without its user, password and options, fit for a message. */
export function describeUrl(url: string): string {
  // Up to the last "@", because a password is not always escaped as it should be.
  return url
    .replace(/[?&]\w*password=.*/s, '')
    .replace(/\/\/.*@/s, '//')
    .replace(/[?#].*/s, '');
}

export function unavailable(url: string, cause: unknown): StoreUnavailableError {
  // A failure to reach each of a host's addresses has a code and no message.
  const { message, code } = cause as NodeJS.ErrnoException;
  return new StoreUnavailableError(`The event store ${describeUrl(url)} is unavailable: ${message || code}`);
}

/** A slot's name can hold a caller's text. One that is long or not plain is stored under its digest. */
export function slotKey(name: string): string {
  if (/^[\w.:/-]{1,200}$/.test(name)) return name;
  return `#${createHash('sha256').update(JSON.stringify(name)).digest('hex')}`;
}

/** Shares one connection among all of a store's watchers, and holds it only while there are any. */
export class Watchers {
  private readonly listeners = new Set<() => void>();
  private disconnect?: () => void;
  private closed = false;

  constructor(private readonly connect: (onAppend: () => void) => () => void) {}

  add(listener: () => void): () => void {
    this.listeners.add(listener);
    if (!this.closed) this.disconnect ??= this.connect(this.notify);
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size === 0) this.hangUp();
    };
  }

  readonly notify = (): void => {
    for (const listener of this.listeners) queueMicrotask(listener);
  };

  close(): void {
    this.closed = true;
    this.hangUp();
  }

  private hangUp(): void {
    this.disconnect?.();
    this.disconnect = undefined;
  }
}
