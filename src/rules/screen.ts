import { assignmentOf, CANDIDATES, rankOf } from './channel-plan.js';
import { type SearchInput, type Trial, trialsOf, tuningsOf } from './channel-search.js';
import { applicantCriteria, serviceCriteria } from './criteria/applicant.js';
import { channelCriteria } from './criteria/channel.js';
import type { Choice } from './criteria/choice.js';
import { csCriterion } from './criteria/cs-image.js';
import { equipmentCriteria } from './criteria/equipment.js';
import { exposureCriterion } from './criteria/exposure.js';
import { observationCriteria } from './criteria/observation.js';
import { csOnPaper, exposureOnPaper } from './criteria/on-paper.js';
import { operationCriteria } from './criteria/operation.js';
import { protectionCriteria } from './criteria/protection.js';
import { qualityCriteria, receiverEmissionCriterion } from './criteria/quality.js';
import { receiverCriteria } from './criteria/receiver.js';
import { siteCriteria } from './criteria/site.js';
import { encountersOf, neighboursOf } from './neighbours.js';
import { isDeclaredInFull } from './paper-licence.js';
import { remediesFor } from './remedies.js';
import type { Candidate, CandidateResult, ScreeningResult } from './screening-result.js';
import type { BoundCoordination } from './station.js';

export interface ScreeningInput extends SearchInput {
  stationId: string;
  coordinations: BoundCoordination[];
  /** An examiner has passed over the candidates before this one. */
  startAt?: Candidate;
  /** The last candidate that may be assigned. */
  stopAt?: Candidate;
}

/** A screening is stored in an event, so its lists are cut to the worst. */
const LISTED_LINKS = 100;
const LISTED_BLOCKERS = 20;

/** Judges an application against the band: all 38 candidates and every criterion, whatever fails. */
export function screen(input: ScreeningInput): ScreeningResult {
  const { particulars, ruleBook, startAt = CANDIDATES[0] } = input;
  const { reportedMarginDb } = ruleBook.interference;

  const tunings = tuningsOf(input);
  const neighbours = neighboursOf(tunings, reportedMarginDb, input);
  const trials = trialsOf(tunings, neighbours, ruleBook);
  const open = trials.slice(rankOf(startAt), input.stopAt && rankOf(input.stopAt) + 1);
  const assigned = open.find(({ blockers }) => blockers.length === 0);
  const judged = assigned ?? open.reduce((best, next) => (worstOf(next) > worstOf(best) ? next : best));
  const encounters = encountersOf(judged.radio, neighbours, reportedMarginDb, ruleBook);

  const types = particulars.transmitter.emissions.map(({ type }) => type);
  const frequencies = assignmentOf(judged.candidate, types, ruleBook);
  const choice: Choice = { trials: open, judged, assigned: assigned !== undefined, encounters };
  const isFirstEdition = ruleBook.edition === 1;
  // The equipment of a station that was licensed on paper was examined then, and a change that omits it leaves it as it is.
  const inFull = isDeclaredInFull(particulars);
  return {
    ruleBook: ruleBook.version,
    assignment: assigned ? frequencies : null,
    criteria: [
      ...applicantCriteria(particulars.applicant),
      ...(inFull ? equipmentCriteria(particulars, ruleBook) : []),
      ...(isFirstEdition || !inFull ? [] : qualityCriteria(particulars, ruleBook)),
      ...serviceCriteria(particulars, ruleBook),
      ...siteCriteria(particulars.site, input),
      ...(isFirstEdition
        ? []
        : [inFull ? exposureCriterion(particulars, ruleBook) : exposureOnPaper(particulars.site)]),
      ...(inFull ? operationCriteria(particulars.operation, ruleBook) : []),
      ...(inFull ? observationCriteria(particulars, ruleBook) : []),
      ...channelCriteria(choice, input),
      ...(inFull ? receiverCriteria(particulars.receiver, ruleBook) : []),
      ...(isFirstEdition || !inFull ? [] : [receiverEmissionCriterion(particulars, ruleBook)]),
      ...protectionCriteria(choice, ruleBook),
      inFull ? csCriterion(particulars.csProtection, frequencies, ruleBook) : csOnPaper(frequencies, ruleBook),
    ],
    candidates: trials.map(summaryOf),
    linksOf: { ...judged.candidate },
    links: encounters.slice(0, LISTED_LINKS).map(({ link }) => link),
    linksOmitted: Math.max(0, encounters.length - LISTED_LINKS),
    remedies: assigned || !inFull ? null : remediesFor(particulars, open, ruleBook),
  };
}

const worstOf = ({ blockers }: Trial): number => blockers[0].link.marginDb;

function summaryOf({ candidate, worstMarginDb, blockers }: Trial): CandidateResult {
  const summary: CandidateResult = {
    channel: candidate.channel,
    swapped: candidate.swapped,
    usable: blockers.length === 0,
    worstMarginDb,
    blockedBy: blockers.slice(0, LISTED_BLOCKERS).map(({ link }) => link.stationId),
  };
  if (blockers.length > LISTED_BLOCKERS) summary.blockedByOmitted = blockers.length - LISTED_BLOCKERS;
  return summary;
}
