import { nameOf, rankOf } from '../channel-plan.js';
import type { Candidate, CandidateResult, CriterionResult } from '../screening-result.js';
import { verdict } from './catalogue.js';

export interface Grounds {
  /** An examiner ordered this channel, and the order records why. */
  byOrder: boolean;
  /** The station keeps the channel that it has, where it is, so nothing is being assigned. */
  staysPut: boolean;
  /** An examiner has passed over the candidates before this one, for a cause that may still hold. */
  chosen?: Candidate | null;
}

/** Clause (イ), for a change: a later candidate is assigned only when the earlier ones cannot be used. */
export function orderCriterion(
  assigned: Candidate,
  candidates: readonly CandidateResult[],
  { byOrder, staysPut, chosen }: Grounds,
): CriterionResult {
  const name = nameOf(assigned);
  const [first, rank] = [chosen ? rankOf(chosen) : 0, rankOf(assigned)];
  const passedOver = candidates
    .slice(first, rank)
    .filter(({ usable }) => usable)
    .map(({ channel, swapped }) => ({ channel, swapped }));
  const result = (outcome: 'met' | 'needs_review', ja: string, en: string): CriterionResult =>
    verdict('channel.order', outcome, { ja, en }, { passedOver });

  if (staysPut)
    return result('met', `現に指定されている ${name.ja} を引き続き使用する。`, `The station keeps ${name.en}.`);
  if (byOrder)
    return result('met', `${name.ja} は変更命令で指定されている。`, `The order names ${name.en}, and gives its cause.`);
  if (rank < first) {
    return result(
      'needs_review',
      `${name.ja} は、審査担当者が登録外の事由により割り当てなかった候補である。その事由が解消したかの確認を要する。`,
      `An examiner passed over ${name.en} for a cause outside the register, and must check that the cause has gone.`,
    );
  }
  if (passedOver.length === 0) {
    return result(
      'met',
      `${name.ja} より先に割り当てるべき候補はない。`,
      `No candidate before ${name.en} is open to it.`,
    );
  }
  const earlier = nameOf(passedOver[0]);
  return result(
    'needs_review',
    `${name.ja} より優先される ${earlier.ja} を使用できる。これを割り当てない事由の記録を要する。`,
    `${earlier.en} comes before ${name.en} and is usable. An examiner must record a cause to pass it over.`,
  );
}
