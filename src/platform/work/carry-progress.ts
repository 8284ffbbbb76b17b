import type { EventStore } from '../store/event-store.js';
import { checkpointOf, setCheckpoint } from './lease.js';
import { PARKED_SLOT } from './parked-work.js';

/**
 * The consumers whose work all lies in the log, and so goes with a copy. One left out only reads the log again, as the
 * publisher must: Kafka is no part of the copy.
 */
export const SAGA_CONSUMERS = ['saga', 'incumbents', 'protection', 'charges'];

/**
 * Notes how far the sagas have got in `source`, and gives the way to hand that on to a copy. Call it before
 * the copy begins: all that they did up to a checkpoint is then among the events copied, or else parked.
 */
export async function progressOf(source: EventStore): Promise<(copy: EventStore) => Promise<void>> {
  const handled = await Promise.all(
    SAGA_CONSUMERS.map(async (name) => {
      const position = await checkpointOf(source, name);
      const [event] = position > 0 ? await source.readAll(position - 1, 1) : [];
      return { name, event: event?.position === position ? event : undefined };
    }),
  );
  // After the checkpoints, so that it lacks nothing that was set aside on the way to them.
  const parked = await source.readSlot(PARKED_SLOT);

  return async (copy) => {
    if (parked) await copy.writeSlot(PARKED_SLOT, (await copy.readSlot(PARKED_SLOT))?.version ?? 0, parked.value);
    for (const { name, event } of handled) {
      const [same] = event ? await copy.readStream(event.streamId, event.revision - 1) : [];
      if (same && same.id === event?.id) await setCheckpoint(copy, name, same.position);
    }
  };
}
