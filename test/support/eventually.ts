import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats `probe` until it stops throwing. */
export async function eventually<Result>(probe: () => Result, timeoutMs = 30_000, giveUp = () => false) {
  for (const deadline = Date.now() + timeoutMs; ; await sleep(50)) {
    try {
      return await probe();
    } catch (error) {
      if (Date.now() > deadline || giveUp()) throw error;
    }
  }
}
