import type { Terrain } from '../radio/terrain.js';
import { asStation } from '../rules/as-station.js';
import { CANDIDATES, carrierMhzOf, rankOf } from '../rules/channel-plan.js';
import { bindCoordination, waiverBetween } from '../rules/coordination.js';
import { orderCriterion } from '../rules/criteria/order.js';
import { radioOf } from '../rules/link-budget.js';
import { encountersOf, linksWith, neighboursOf, type Encounter } from '../rules/neighbours.js';
import type { RuleBook } from '../rules/rule-book.js';
import type { Candidate, Link } from '../rules/screening-result.js';
import type { BoundCoordination, Station } from '../rules/station.js';
import { isSamePlace, type Band, type Hold } from './band.js';
import { isSameCandidate, screenProposal, type Proposal, type ProposalResult } from './proposal.js';

/** Moving a mast by a metre shifts a link by less than this. Toward an incumbent, nothing is allowed for. */
const SAME_FOR_PEERS_DB = 0.05;
const ROUNDING_DB = 1e-6;

const NO_WORSE = '現状より悪化しない / No worse than at present';

/**
 * Screens a proposal by a station that may hold a channel already. The earlier station stays: it does not lose that
 * channel to a later applicant, or by an act that worsens no link. And a change is held to the order of channels.
 */
export function screenInBand(proposal: Proposal, band: Band, terrain: Terrain, ruleBook: RuleBook): ProposalResult {
  let result: ProposalResult = screenProposal(proposal, band.stations, terrain, ruleBook);
  if (ruleBook.edition < 2) return result;
  const holds = band.holdsOf(proposal.stationId);
  const [own, base] = [proposal.holdId, proposal.baseHoldId].map((holdId) => holds.find(({ id }) => id === holdId));
  for (const held of [own, base]) {
    if (!held || held.displacedBy) continue;
    const candidate = candidateOf(held.station, ruleBook);
    if (wouldSettleFor(proposal, candidate, result))
      result = keeping(proposal, held, band, terrain, ruleBook) ?? result;
  }

  const { preference, particulars, channelChoice, byOrder = false } = proposal;
  if (!result.assignment || !preference || preference.otherwise === 'later') return result;
  const staysPut =
    base !== undefined &&
    isSameCandidate(result.assignment, candidateOf(base.station, ruleBook)) &&
    (proposal.kind === 'design' || isSamePlace(base, particulars.site));
  const order = orderCriterion(result.assignment, result.candidates, { byOrder, staysPut, chosen: channelChoice });
  const at = result.criteria.findIndex(({ id }) => id === 'channel') + 1;
  return { ...result, criteria: result.criteria.toSpliced(at, 0, order) };
}

function candidateOf({ channel, emissions: [{ type, frequencyMhz }] }: Station, ruleBook: RuleBook): Candidate {
  return CANDIDATES.find((each) => each.channel === channel && carrierMhzOf(each, type, ruleBook) === frequencyMhz)!;
}

/** Whether the proposal may be given `held`, and has not been given one that it would rather have. */
function wouldSettleFor({ preference }: Proposal, held: Candidate, { assignment }: ProposalResult): boolean {
  if (preference && preference.otherwise !== 'later') {
    return (
      isSameCandidate(preference, held) || (preference.otherwise === 'any' && !isSameCandidate(assignment, preference))
    );
  }
  const rank = rankOf(held);
  return rank >= rankOf(preference ?? CANDIDATES[0]) && (!assignment || rank <= rankOf(assignment));
}

/** The screening on the held candidate, if its standing answers every link that is over the limit there. */
function keeping(
  proposal: Proposal,
  held: Hold,
  band: Band,
  terrain: Terrain,
  ruleBook: RuleBook,
): ProposalResult | undefined {
  const { stationId, particulars, coordinations } = proposal;
  const candidate = candidateOf(held.station, ruleBook);
  const station = asStation(stationId, particulars, candidate, coordinations, ruleBook);
  const radio = radioOf(station, ruleBook);
  const over = encountersOf(
    radio,
    neighboursOf([radio], 0, { stations: band.stations, terrain, ruleBook }),
    0,
    ruleBook,
  );

  const leftOut = new Set<Station>();
  const displaces: string[] = [];
  const carried: BoundCoordination[] = [];
  for (const [other, encounters] of Map.groupBy(over, ({ neighbour }) => neighbour.radio.station)) {
    const theirs = band.holdsOf(other.id).find((hold) => hold.station === other);
    const isWaived = encounters.every(({ link }) => link.coordinated);
    if (theirs && mustGiveWay(theirs, held, proposal)) {
      leftOut.add(other);
      if (!isWaived) displaces.push(theirs.id);
    } else if (!isWaived) {
      const consent = waiverBetween(held.station, other);
      const allowanceDb = theirs ? SAME_FOR_PEERS_DB : ROUNDING_DB;
      const before = linksBetween(held.station, other, terrain, ruleBook);
      if (!(consent || held.id === proposal.baseHoldId) || encounters.some((now) => isWorse(now, before, allowanceDb)))
        return undefined;
      const waiver = { stationId: other.id, channels: [candidate.channel], reference: consent?.reference ?? NO_WORSE };
      const tolerated = !consent || consent.tolerated === true || isRetuned(other, held, band);
      carried.push({ ...bindCoordination(waiver, particulars, [other]), ...(tolerated && { tolerated }) });
    }
  }
  if (leftOut.size + carried.length === 0) return undefined;

  const pinned: Proposal = {
    ...proposal,
    coordinations: coordinations.concat(carried),
    preference: { ...candidate, otherwise: 'none' },
  };
  const stations = band.stations.filter((other) => !leftOut.has(other));
  return { ...screenProposal(pinned, stations, terrain, ruleBook), carried, displaces };
}

/** A licensee's change is itself later than an application that is waiting, unless that one rests on a claim about it. */
function mustGiveWay(theirs: Hold, held: Hold, { stationId, particulars, baseHoldId }: Proposal): boolean {
  if (theirs.isConfirmed || theirs.seniority.since < held.seniority.since) return false;
  const claimsConsent = theirs.station.coordinations?.some((claim) => claim.stationId === stationId) ?? false;
  return isSamePlace(held, particulars.site) && (held.id !== baseHoldId || claimsConsent);
}

/** A consent stored without the incumbent's frequencies still lapses when they change. */
function isRetuned({ id }: Station, held: Hold, band: Band): boolean {
  return (band.incumbents.get(id)?.tunedSince ?? 0) > held.since;
}

/** Those over the limit, coordinated or not. */
function linksBetween(own: Station, other: Station, terrain: Terrain, ruleBook: RuleBook): Link[] {
  const radio = radioOf(own, ruleBook);
  const neighbours = neighboursOf([radio], 0, { stations: [other], terrain, ruleBook });
  return neighbours.flatMap((neighbour) => linksWith(radio, neighbour, 0, ruleBook));
}

function isWorse({ link }: Encounter, before: Link[], allowanceDb: number): boolean {
  const wasDb = before.find(({ direction }) => direction === link.direction)?.marginDb;
  return wasDb === undefined || link.marginDb < wasDb - allowanceDb;
}
