import { carrierMhzOf, centreMhzOf } from './channel-plan.js';
import type { Particulars } from './particulars.js';
import type { RuleBook } from './rule-book.js';
import type { Candidate } from './screening-result.js';
import type { BoundCoordination, Station } from './station.js';

/** The station that an applicant would be on a candidate. */
export function asStation(
  id: string,
  { applicant, site: { nearestPublicAccessM, ...site }, transmitter, antenna }: Particulars,
  candidate: Candidate,
  coordinations: BoundCoordination[],
  ruleBook: RuleBook,
): Station {
  const { gainDbi, gainBeyond15DegDbi, transmitLossDb, receiveLossDb } = antenna;
  return {
    id,
    class: 'general_purpose',
    licensee: applicant.name,
    site,
    centreFrequencyMhz: centreMhzOf(candidate.channel, ruleBook),
    emissions: transmitter.emissions.map(({ type, peakPowerW, spectrum }) => ({
      type,
      frequencyMhz: carrierMhzOf(candidate, type, ruleBook),
      peakPowerW,
      ...(spectrum && { spectrum }),
    })),
    antenna: { gainDbi, gainBeyond15DegDbi, transmitLossDb, receiveLossDb },
    mask: transmitter.mask,
    channel: candidate.channel,
    coordinations,
  };
}

/** The same station on another candidate. */
export function retuned(station: Station, candidate: Candidate, ruleBook: RuleBook): Station {
  return {
    ...station,
    centreFrequencyMhz: centreMhzOf(candidate.channel, ruleBook),
    emissions: station.emissions.map((emission) => ({
      ...emission,
      frequencyMhz: carrierMhzOf(candidate, emission.type, ruleBook),
    })),
    channel: candidate.channel,
  };
}
