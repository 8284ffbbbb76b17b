import type { EventStore } from '../store/event-store.js';
import { isRetry, type Idempotency } from './command-context.js';

// The key in a command's own events keeps it from being stored twice. These give a retry the first answer again, on any
// instance, and cover a command that stored nothing: an import that changed no station must not undo a later change.

const slotOf = ({ key }: Idempotency): string => `answer-${key}`;

/** Throws if the key was used for a different request. */
export async function keptAnswer<Answer>(store: EventStore, idempotency: Idempotency): Promise<Answer | undefined> {
  const kept = (await store.readSlot<Answer & { fingerprint: string }>(slotOf(idempotency)))?.value;
  return isRetry(idempotency, kept?.fingerprint) ? kept : undefined;
}

/** The command is stored by now, so a failure here is not the caller's. */
export async function keepAnswer(store: EventStore, idempotency: Idempotency, answer: object): Promise<void> {
  await store
    .writeSlot(slotOf(idempotency), 0, { fingerprint: idempotency.fingerprint, ...answer })
    .catch(() => undefined);
}
