import type { EventStore, Landmark } from './event-store.js';

/**
 * A slot's value that is true only of one log. Slots go back together with the log when a whole store does, but not when
 * its events alone are put back. Values from before `asOf` was kept have none.
 */
export interface Anchored {
  asOf?: Landmark;
  position?: number;
}

export function anchored<Value extends object>(store: EventStore, value: Value): Value & Anchored {
  return { ...value, asOf: store.history.newest };
}

/** The value, unless it was written when the log held events that it has since lost. */
export async function unlessAhead<Value extends Anchored>(
  store: EventStore,
  value: Value | undefined,
): Promise<Value | undefined> {
  if (value?.asOf) return (await store.holds(value.asOf)) ? value : undefined;
  return value?.position && value.position > (await store.headPosition()) ? undefined : value;
}
