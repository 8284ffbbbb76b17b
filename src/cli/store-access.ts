import { EVENT_SCHEMAS } from '../catalogue.js';
import { SetupError } from '../platform/environment.js';
import { isKnown } from '../platform/log/event-schemas.js';
import type { EventStore } from '../platform/store/event-store.js';
import { openStore, type StoreLocation } from '../platform/store/open-store.js';
import { type Finding, verifyLog, type Verdict } from '../proof/index.js';

export async function withStore<Result>(
  location: StoreLocation,
  work: (store: EventStore) => Promise<Result>,
): Promise<Result> {
  const store = await openStore(location);
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}

/** Prints every finding, and throws if there is one. `name` says which log it is. */
export async function requireSound(store: EventStore, name: string, against?: string[]): Promise<Verdict> {
  const verdict = await verifyLog(store, EVENT_SCHEMAS, { against, onFinding: (found) => say(describe(found)) });
  if (verdict.findings === 0) return verdict;
  const failure = `${name} fails verification: ${count(verdict.findings, 'finding')} in ${count(verdict.events, 'event')}.`;
  const unknown = (await store.eventVersions?.())?.find((version) => !isKnown(EVENT_SCHEMAS, ...version));
  const doubt = unknown ? ` It holds an unknown kind of event, which is damage or the work of a newer version.` : '';
  throw new SetupError(failure + doubt);
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** Text from a damaged log must not be able to forge a line, or to steer the terminal. */
export function say(line: string): void {
  console.log(line.replace(/\p{Cc}/gu, '\uFFFD'));
}

function describe({ kind, event, detail }: Finding): string {
  const name = event ? ` ${event.streamId} revision ${event.revision}` : '';
  return `${kind.toUpperCase()}${name}${event?.id ? ` (${event.type} ${event.id})` : ''}: ${detail}`;
}
