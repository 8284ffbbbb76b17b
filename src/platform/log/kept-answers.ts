import { anchored, unlessAhead, type Anchored } from '../store/anchored.js';
import type { EventStore } from '../store/event-store.js';
import { isRetry, type Idempotency } from './command-context.js';

// The key in a command's own events keeps it from being stored twice. These give a retry the first answer again, on any
// instance, and cover a command that stored nothing: an import that changed no station must not undo a later change.

type Kept = Anchored & { fingerprint: string };

const slotOf = ({ key }: Idempotency): string => `answer-${key}`;

/** Throws if the key was used for a different request. An answer about an act that the log has lost does not count. */
export async function keptAnswer<Answer>(store: EventStore, idempotency: Idempotency): Promise<Answer | undefined> {
  const kept = await unlessAhead(store, (await store.readSlot<Answer & Kept>(slotOf(idempotency)))?.value);
  return isRetry(idempotency, kept?.fingerprint) ? kept : undefined;
}

/** The command is stored by now, so a failure here is not the caller's. */
export async function keepAnswer(store: EventStore, idempotency: Idempotency, answer: object): Promise<void> {
  const name = slotOf(idempotency);
  const value = anchored(store, { fingerprint: idempotency.fingerprint, ...answer });
  const replaceIfVoid = async (): Promise<void> => {
    const slot = await store.readSlot<Kept>(name);
    if (slot && !(await unlessAhead(store, slot.value))) await store.writeSlot(name, slot.version, value);
  };
  await store
    .writeSlot(name, 0, value)
    .catch(replaceIfVoid)
    .catch(() => undefined);
}
