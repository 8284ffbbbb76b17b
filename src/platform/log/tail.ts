import { LRUCache } from 'lru-cache';
import type { Landmark } from '../store/event-store.js';

type End = Omit<Landmark, 'id'>;

const STREAMS = 2000;

/** Where the streams that grew lately ended at one position of the log. Every event on the way there has passed by. */
export class Tail {
  private position = 0;
  private readonly heads = new LRUCache<string, number>({ max: STREAMS });
  /** Appends that were answered before what precedes them was seen, by the position that they follow. */
  private readonly early = new Map<number, End>();

  /** The stream's last revision, if that is known for `position` or a later one. */
  headOf(streamId: string, position: number): number | undefined {
    return this.position >= position ? this.heads.get(streamId) : undefined;
  }

  forget(streamId: string): void {
    this.heads.delete(streamId);
  }

  /** `events` are the next in the log after `afterPosition`. */
  read(afterPosition: number, events: readonly End[]): void {
    if (events.length === 0) return;
    if (afterPosition > this.position) this.heads.clear();
    for (const event of events) if (event.position > this.position) this.pass(event);
    this.passEarly();
  }

  appended(count: number, end: End): void {
    this.early.set(end.position - count, end);
    this.passEarly();
  }

  private passEarly(): void {
    for (let next; (next = this.early.get(this.position));) this.pass(next);
    for (const after of this.early.keys()) if (after < this.position) this.early.delete(after);
  }

  private pass({ position, streamId, revision }: End): void {
    this.position = position;
    this.heads.set(streamId, revision);
  }
}
