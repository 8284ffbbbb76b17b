import { type History, type Landmark, LogRewoundError, type Sighting, type StoredEvent } from './event-store.js';

/** How many of the log's latest events can be named if they are lost. */
export const TRAIL_EVENTS = 5000;

/**
 * What an open store has shown of its log, by which it notices that the log has gone back: a replica that lagged was
 * promoted, or a backup was put in its place. Each call to the store takes `landmarks` along, and ends in `confirm` if
 * the log still holds them all, or else in `lose`.
 *
 * An event vouches for all before it, so one landmark is usually enough. But calls that overlap can be answered from
 * either side of a failover, so each leaves its own until a later call has found them together.
 */
export class Witness implements History {
  private readonly loss = new AbortController();
  readonly rewound = this.loss.signal;
  private readonly unconfirmed = new Map<string, Landmark>();
  private sightings = new Map<string, Sighting>();
  private trailStart = 0;

  constructor(private readonly storeName: string) {}

  /** Throws once the log has gone back. */
  landmarks(): Landmark[] {
    this.rewound.throwIfAborted();
    return [...this.unconfirmed.values()];
  }

  get newest(): Landmark | undefined {
    return furthest([...this.unconfirmed.values()]);
  }

  get trail(): Sighting[] {
    return [...this.sightings.values()].sort((a, b) => a.position - b.position);
  }

  /** `checked` were in the log when it showed `shown`, or later. */
  confirm(checked: readonly Landmark[], shown: readonly (Landmark | StoredEvent)[] = []): void {
    this.rewound.throwIfAborted();
    for (const { id } of checked) this.unconfirmed.delete(id);
    const newest = furthest([...checked, ...shown.slice(-1)]);
    if (newest) this.unconfirmed.set(newest.id, landmarkOf(newest));
    for (const event of shown) if ('type' in event) this.sight(event);
  }

  lose(): never {
    this.loss.abort(new LogRewoundError(`The log in ${this.storeName} has gone back`));
    throw this.rewound.reason;
  }

  private sight({ position, streamId, revision, id, type, metadata }: StoredEvent): void {
    if (position < this.trailStart) return;
    // `verify` also reads events that have lost their metadata.
    const { occurredAt, actor, correlationId } = metadata ?? {};
    this.sightings.set(id, { position, streamId, revision, id, type, occurredAt, actor, correlationId });
    if (this.sightings.size < 2 * TRAIL_EVENTS) return;
    const kept = this.trail.slice(-TRAIL_EVENTS);
    this.sightings = new Map(kept.map((sighting) => [sighting.id, sighting]));
    this.trailStart = kept[0].position;
  }
}

export function landmarkOf({ position, streamId, revision, id }: Landmark): Landmark {
  return { position, streamId, revision, id };
}

function furthest(landmarks: readonly Landmark[]): Landmark | undefined {
  return landmarks.reduce<Landmark | undefined>((a, b) => (a && a.position >= b.position ? a : b), undefined);
}
