import { setTimeout as sleep } from 'node:timers/promises';
import { Problem } from '../problem.js';
import { RevisionConflictError } from '../store/event-store.js';
import { t } from '../words.js';

const MAX_ATTEMPTS = 100;

/** Runs `attempt`, which must read before it writes, until no other writer comes between the two. */
export async function retryOnConflict<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (let attempts = 1; attempts <= MAX_ATTEMPTS; attempts++) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof RevisionConflictError)) throw error;
      if (attempts > 1) await sleep(Math.random() * attempts);
    }
  }
  throw new Problem(
    503,
    t(
      '同じ記録への操作が混み合っています。もう一度お試しください。',
      'Too many other commands are changing the same record. Try again.',
    ),
  );
}
