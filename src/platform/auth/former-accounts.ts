import { retryOnConflict } from '../log/retry-on-conflict.js';
import type { EventStore } from '../store/event-store.js';
import { digestOf } from './secrets.js';

/**
 * The `sub` values whose files are `subject`'s, now that another claim names people. A `sub` may be a login that passes
 * on, so it stays with the first person who shows it: also after a rename, and never with the login's next holder.
 */
export async function formerAccounts(store: EventStore, subject: string, sub: string): Promise<string[]> {
  const holderSlot = (account: string): string => `account-holder-${digestOf(account)}`;
  // Somebody may have chosen this person's id as a login.
  await change<string>(store, holderSlot(subject), () => subject);
  await change<string>(store, holderSlot(sub), (holder) => holder ?? subject);
  const shown = await change<string[]>(store, `accounts-shown-${digestOf(subject)}`, (before = []) =>
    before.includes(sub) ? before : [...before, sub],
  );
  const holders = await Promise.all(shown.map((account) => store.readSlot<string>(holderSlot(account))));
  return shown.filter((_, i) => holders[i]?.value === subject);
}

/** Writes only if `next` gives something else than it was given. */
function change<Value>(store: EventStore, name: string, next: (before?: Value) => Value): Promise<Value> {
  return retryOnConflict(async () => {
    const slot = await store.readSlot<Value>(name);
    const value = next(slot?.value);
    if (value !== slot?.value) await store.writeSlot(name, slot?.version ?? 0, value);
    return value;
  });
}
