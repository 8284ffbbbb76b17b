import type { EventStore, StoredEvent } from '../../platform/store/event-store.js';
import { scan } from '../../platform/store/subscription.js';

const SLOT = 'kafka-event-refill';

/** The position after which a refill goes on, or null when none is owed. */
type Progress = number | null;

/** Fills an event topic that has lost its records. Progress is kept in the store, so a crash leaves no gap. */
export class EventRefill {
  constructor(private readonly store: EventStore) {}

  async owe(): Promise<void> {
    await this.store.writeSlot(SLOT, (await this.store.readSlot(SLOT))?.version ?? 0, { after: 0 });
  }

  /** Does nothing unless a refill is owed. Events after `lastPosition` have yet to be published in the usual way. */
  async run(lastPosition: number, publish: (events: StoredEvent[]) => Promise<void>): Promise<void> {
    const slot = await this.store.readSlot<{ after: Progress }>(SLOT);
    if (!slot || slot.value.after === null) return;
    let { version } = slot;
    const save = (after: Progress): Promise<void> => this.store.writeSlot(SLOT, version++, { after });
    for await (const page of scan(this.store, slot.value.after)) {
      const events = page.filter(({ position }) => position <= lastPosition);
      if (events.length === 0) break;
      await publish(events);
      await save(events.at(-1)!.position);
    }
    await save(null);
  }
}
