import { Injectable } from '@nestjs/common';
import { EventLog } from '../log/event-log.js';
import { Problem } from '../problem.js';
import { pause } from '../work/lease.js';

export const LONGEST_WAIT_SECONDS = 60;
export const MOST_WAITING_REQUESTS = 2000;

/** `Prefer: wait=N` (RFC 7240). */
@Injectable()
export class Waiting {
  private readonly waiters = new Set<AbortController>();
  private draining = false;

  constructor(private readonly log: EventLog) {}

  /** Reads, and reads again each time `streamId` grows, for as long as `isPending` holds and the caller will wait. */
  async whilePending<State>(
    prefer: string | undefined,
    streamId: string,
    read: () => Promise<State>,
    isPending: (state: State) => boolean,
  ): Promise<State> {
    const seconds = Math.min(Number(/\bwait\s*=\s*"?(\d+)/i.exec(prefer ?? '')?.[1] ?? 0), LONGEST_WAIT_SECONDS);
    const deadlineMs = performance.now() + seconds * 1000;
    for (;;) {
      // Listen before reading, or an event between the two would be missed.
      const waiter = new AbortController();
      const wake = (): void => waiter.abort('woken');
      this.log.growth.once(streamId, wake);
      try {
        const state = await read();
        const leftMs = deadlineMs - performance.now();
        if (!isPending(state) || leftMs <= 0 || this.draining) return state;
        if (this.waiters.size >= MOST_WAITING_REQUESTS) {
          throw new Problem(429, `${MOST_WAITING_REQUESTS} requests are waiting already. Ask again without Prefer.`);
        }
        this.waiters.add(waiter);
        await pause(leftMs, waiter.signal);
      } finally {
        this.waiters.delete(waiter);
        this.log.growth.off(streamId, wake);
      }
    }
  }

  /** Answers every waiting request with what there is, so that a shutdown need not wait for them. */
  drain(): void {
    this.draining = true;
    for (const waiter of this.waiters) waiter.abort();
  }
}
