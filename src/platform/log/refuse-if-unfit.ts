import { anchored, unlessAhead } from '../store/anchored.js';
import { refuseUnfinishedCopy } from '../store/copy-log.js';
import { distinctVersions } from '../store/event-rows.js';
import type { EventStore, EventVersion } from '../store/event-store.js';
import { scan } from '../store/subscription.js';
import { isKnown, newerVersionError, type EventSchemas } from './event-schemas.js';

/** The kinds of event in the log up to `position`. Events never change, so a start need only look at those after it. */
interface Census {
  position: number;
  versions: EventVersion[];
}

const SLOT = 'event-versions';

/** Throws, having written nothing, if the store is half copied or holds an event that this version cannot read. */
export async function refuseIfUnfit(store: EventStore, schemas: EventSchemas, signal?: AbortSignal): Promise<void> {
  await refuseUnfinishedCopy(store);
  const slot = await store.readSlot<Census>(SLOT);
  const before = (await unlessAhead(store, slot?.value)) ?? { position: 0, versions: [] };
  const position = await store.headPosition();
  const since = await (store.eventVersions?.(before.position) ?? scanVersions(store, before.position, signal));
  const versions = distinctVersions([...before.versions, ...since]);

  const unknown = versions.find((version) => !isKnown(schemas, ...version));
  if (unknown) throw newerVersionError(...unknown);
  if (position === before.position) return;
  // It only saves time, so a full disk or another instance's write is no reason to stop.
  await store
    .writeSlot(SLOT, slot?.version ?? 0, anchored<Census>(store, { position, versions }))
    .catch(() => undefined);
}

async function scanVersions(store: EventStore, after: number, signal?: AbortSignal): Promise<EventVersion[]> {
  let versions: EventVersion[] = [];
  for await (const page of scan(store, after)) {
    signal?.throwIfAborted();
    versions = distinctVersions([
      ...versions,
      ...page.map(({ type, metadata }): EventVersion => [type, metadata.schemaVersion]),
    ]);
  }
  return versions;
}
