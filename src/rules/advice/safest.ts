import { atMost } from '../limits.js';
import { budgetOf, type Radio } from '../link-budget.js';
import type { RuleBook } from '../rule-book.js';
import type { Candidate } from '../screening-result.js';
import type { SafestCandidate } from './advice.js';
import { type Exposure, receivedDbmWith } from './exposure.js';
import type { Steps } from './steps.js';

const PERCENT = 1;

/** Of candidates that are equally safe, the first: the one that clause (イ) prefers. */
export function* safestOf(
  usable: readonly Candidate[],
  tuned: (candidate: Candidate) => Radio,
  exposures: readonly Exposure[],
  ruleBook: RuleBook,
): Steps<SafestCandidate | null> {
  const known = exposures.flatMap(({ radio, path, lossAt }) =>
    lossAt ? { radio, path, lossDb: lossAt(PERCENT).lossDb } : [],
  );
  if (known.length === 0 && exposures.length > 0) return null;

  let safest: { candidate: Candidate; marginDb: number } | undefined;
  for (const candidate of usable) {
    const own = tuned(candidate);
    let marginDb = Infinity;
    for (const { radio, path, lossDb } of known)
      marginDb = Math.min(marginDb, radio.limitDbm - receivedDbmWith(budgetOf(own, radio, path, ruleBook), lossDb));
    if (!safest || !atMost(marginDb, safest.marginDb)) safest = { candidate, marginDb };
    yield;
  }
  if (!safest) return null;
  const { channel, swapped } = safest.candidate;
  return { channel, swapped, worstMarginDb: known.length > 0 ? safest.marginDb : null };
}
