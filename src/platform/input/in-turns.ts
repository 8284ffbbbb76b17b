import { setImmediate } from 'node:timers/promises';

const TURN_MS = 10;

/** The same items, with a pause for other requests whenever the loop over them has run for a while. */
export async function* inTurns<T>(items: Iterable<T> | AsyncIterable<T>): AsyncGenerator<T> {
  let since = performance.now();
  for await (const item of items) {
    yield item;
    if (performance.now() - since < TURN_MS) continue;
    await setImmediate();
    since = performance.now();
  }
}
