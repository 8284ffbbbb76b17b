import type { RuleBook } from './rule-book.js';
import type { Assignment, Bilingual, Candidate } from './screening-result.js';
import type { EmissionType } from './station.js';

export const CHANNEL_COUNT = 19;

/** Clause (イ): CH19 first and then downwards, each in the normal order before the swapped one. */
export const CANDIDATES: readonly Candidate[] = Array.from({ length: 2 * CHANNEL_COUNT }, (_, i) => ({
  channel: CHANNEL_COUNT - Math.floor(i / 2),
  swapped: i % 2 === 1,
}));

/** The candidate's place in `CANDIDATES`. */
export function rankOf({ channel, swapped }: Candidate): number {
  const rank = CANDIDATES.findIndex((candidate) => candidate.channel === channel && candidate.swapped === swapped);
  if (rank < 0) throw new RangeError(`The channel plan has no CH${channel}`);
  return rank;
}

export const centreMhzOf = (channel: number, { channelPlan }: RuleBook): number =>
  channelPlan.baseMhz + channelPlan.spacingMhz * channel;

export function carrierMhzOf({ channel, swapped }: Candidate, type: EmissionType, ruleBook: RuleBook): number {
  const side = (type === 'Q0N') === swapped ? 1 : -1;
  return centreMhzOf(channel, ruleBook) + side * ruleBook.channelPlan.carrierOffsetMhz;
}

/** The carriers come lowest first. */
export function assignmentOf(candidate: Candidate, types: readonly EmissionType[], ruleBook: RuleBook): Assignment {
  const carriers = types
    .map((type) => ({ type, frequencyMhz: carrierMhzOf(candidate, type, ruleBook) }))
    .sort((a, b) => a.frequencyMhz - b.frequencyMhz);
  return { channel: candidate.channel, swapped: candidate.swapped, carriers };
}

export const nameOf = ({ channel, swapped }: Candidate): Bilingual =>
  swapped
    ? { ja: `CH${channel}（入替配置）`, en: `CH${channel} (swapped)` }
    : { ja: `CH${channel}`, en: `CH${channel}` };
