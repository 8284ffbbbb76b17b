import { LRUCache } from 'lru-cache';
import { PAGE_BYTES } from './event-rows.js';
import type { StoredEvent } from './event-store.js';

export interface Written {
  event: StoredEvent;
  /** The length of its data as JSON. */
  size: number;
}

const METADATA_BYTES = 500;

/** The end of a log whose positions have no gaps. Several consumers follow it, and each would parse every event again. */
export class RecentEvents {
  private readonly byPosition = new LRUCache<number, Written>({ maxSize: 2 * PAGE_BYTES });

  add(committed: readonly Written[]): void {
    for (const each of committed) this.byPosition.set(each.event.position, each, { size: each.size + METADATA_BYTES });
  }

  clear(): void {
    this.byPosition.clear();
  }

  /** Of a page just given. */
  sizeOf(page: readonly StoredEvent[]): number {
    return page.reduce((sum, { position }) => sum + this.byPosition.peek(position)!.size, 0);
  }

  /** Undefined unless the very next event is here. */
  page(afterPosition: number, limit: number): StoredEvent[] | undefined {
    const events: StoredEvent[] = [];
    for (let bytes = 0; events.length < limit && bytes < PAGE_BYTES;) {
      const next = this.byPosition.peek(afterPosition + events.length + 1);
      if (!next) break;
      events.push(next.event);
      bytes += next.size;
    }
    return events.length > 0 ? events : undefined;
  }
}
