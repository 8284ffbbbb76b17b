import { Injectable } from '@nestjs/common';
import type { Caller } from '../auth/caller.js';
import { LIMITS } from '../limits.js';
import { EventLog } from '../log/event-log.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { pause } from '../work/lease.js';

/** `Prefer: wait=N` (RFC 7240). */
export function waitSecondsIn(prefer: string | undefined): number {
  return Math.min(Number(/\bwait\s*=\s*"?(\d+)/i.exec(prefer ?? '')?.[1] ?? 0), LIMITS.waitSeconds);
}

/** Holds reads open until what they ask about has happened. */
@Injectable()
export class Waiting {
  private readonly waiters = new Set<AbortController>();
  private readonly countBySubject = new Map<string, number>();
  private draining = false;

  constructor(private readonly log: EventLog) {}

  /** Reads, and reads again each time `streamId` grows, for as long as `isPending` holds and the caller will wait. */
  async whilePending<State>(
    caller: Caller,
    prefer: string | undefined,
    streamId: string,
    read: () => Promise<State>,
    isPending: (state: State) => boolean,
  ): Promise<State> {
    const seconds = waitSecondsIn(prefer);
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
        await this.wait(caller, waiter, leftMs);
      } finally {
        this.log.growth.off(streamId, wake);
      }
    }
  }

  /** Answers every waiting request with what there is, so that a shutdown need not wait for them. */
  drain(): void {
    this.draining = true;
    for (const waiter of this.waiters) waiter.abort();
  }

  private async wait({ subject }: Caller, waiter: AbortController, ms: number): Promise<void> {
    const own = this.countBySubject.get(subject) ?? 0;
    if (own >= LIMITS.waitingPerCaller || this.waiters.size >= LIMITS.waitingInAll) {
      const which = own >= LIMITS.waitingPerCaller ? `${own} of your requests` : `${this.waiters.size} requests`;
      throw new Problem(
        429,
        t(
          '待機中の要求が多すぎます。Prefer を付けずに要求し直してください。',
          `${which} are waiting already. Ask again without Prefer.`,
        ),
      );
    }
    this.waiters.add(waiter);
    this.countBySubject.set(subject, own + 1);
    await pause(ms, waiter.signal);
    this.waiters.delete(waiter);
    const left = this.countBySubject.get(subject)! - 1;
    if (left > 0) this.countBySubject.set(subject, left);
    else this.countBySubject.delete(subject);
  }
}
