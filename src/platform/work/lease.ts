import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { anchored, unlessAhead } from '../store/anchored.js';
import { RevisionConflictError, type EventStore } from '../store/event-store.js';

/** The lease and the checkpoint share a slot, so its version fences both: a deposed holder can move neither. */
interface LeaseSlot {
  holder: string | null;
  position: number;
}

const slotOf = (name: string): string => `consumer-${name}`;

export async function checkpointOf(store: EventStore, name: string): Promise<number> {
  return (await unlessAhead(store, (await store.readSlot<LeaseSlot>(slotOf(name)))?.value))?.position ?? 0;
}

/** For a store that no instance serves. */
export async function setCheckpoint(store: EventStore, name: string, position: number): Promise<void> {
  const version = (await store.readSlot(slotOf(name)))?.version ?? 0;
  await store.writeSlot(slotOf(name), version, anchored<LeaseSlot>(store, { holder: null, position }));
}

/** Resolves after `ms`, or at once when `signal` aborts. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => undefined);
}

/** The right to do one named job for the whole cluster, and how far through the log that job has got. */
export class Lease {
  private savedPosition: number;
  private readonly holder = randomUUID();

  private constructor(
    private readonly store: EventStore,
    private readonly name: string,
    private version: number,
    public position: number,
  ) {
    this.savedPosition = position;
  }

  /**
   * Waits until the lease is free, or its holder has been silent for `ttlMs`. Silence is timed on this process's own
   * monotonic clock, so instances need not agree on the time. Gives undefined if `signal` aborts first.
   */
  static async acquire(
    store: EventStore,
    name: string,
    ttlMs: number,
    signal: AbortSignal,
  ): Promise<Lease | undefined> {
    let seen = { version: -1, atMs: 0 };
    for (; !signal.aborted; await pause(Math.min(ttlMs / 4, 1000), signal)) {
      const slot = await store.readSlot<LeaseSlot>(slotOf(name));
      const version = slot?.version ?? 0;
      if (version !== seen.version) seen = { version, atMs: performance.now() };
      if (store.shared && slot?.value.holder && performance.now() - seen.atMs < ttlMs) continue;
      // Nothing tells how much of the work behind a checkpoint from a longer log was lost, so all is looked at again.
      const lease = new Lease(store, name, version, (await unlessAhead(store, slot?.value))?.position ?? 0);
      try {
        // With one instance there is nobody to tell, and starting needs no room on the disk.
        if (store.shared) await lease.write(lease.holder);
        return lease;
      } catch (error) {
        if (!(error instanceof RevisionConflictError)) throw error;
      }
    }
    return undefined;
  }

  /** Saves the checkpoint and shows that the holder is alive. Throws if the lease is lost. */
  async renew(): Promise<void> {
    if (this.store.shared || this.position !== this.savedPosition) await this.write(this.holder);
  }

  async release(): Promise<void> {
    await this.write(null);
  }

  private async write(holder: string | null): Promise<void> {
    const { position } = this;
    await this.store.writeSlot(slotOf(this.name), this.version, anchored<LeaseSlot>(this.store, { holder, position }));
    this.version++;
    this.savedPosition = position;
  }
}
