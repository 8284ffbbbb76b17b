import type { Position } from '../radio/geodesy.js';
import type { Terrain } from '../radio/terrain.js';
import { asStation } from '../rules/as-station.js';
import type { Particulars } from '../rules/particulars.js';
import type { RuleBook } from '../rules/rule-book.js';
import { screen } from '../rules/screen.js';
import type { Candidate, ScreeningResult } from '../rules/screening-result.js';
import type { BoundCoordination, Station } from '../rules/station.js';

/** Starts the channel search somewhere other than CH19. */
export interface ChannelPreference extends Candidate {
  /** What to try if it is not usable: the candidates after it, all of them in order, or none. */
  otherwise: 'later' | 'any' | 'none';
}

/** All of an application that bears on its screening. */
export interface Proposal {
  stationId: string;
  particulars: Particulars;
  coordinations: BoundCoordination[];
  preference: ChannelPreference | null;
  /** An examiner has passed over the candidates before this one, for a cause near `site`. */
  channelChoice?: (Candidate & { site: Position }) | null;
  /** Its own hold, while it has one. */
  holdId?: string | null;
  /** For a change: the licence's hold. */
  baseHoldId?: string;
  kind?: 'new_station' | 'design' | 'change';
  byOrder?: boolean;
}

export interface ProposalResult extends ScreeningResult {
  /** Waivers that the station keeps with its channel, because their links are no worse than they were. */
  carried?: BoundCoordination[];
  /** The holds of later applicants that must give way. */
  displaces?: string[];
}

export function isSameCandidate(a: Candidate | null, b: Candidate): boolean {
  return a?.channel === b.channel && a.swapped === b.swapped;
}

export function screenProposal(
  { stationId, particulars, coordinations, preference, channelChoice }: Proposal,
  stations: readonly Station[],
  terrain: Terrain,
  ruleBook: RuleBook,
): ScreeningResult {
  const input = { stationId, particulars, coordinations, stations, terrain, ruleBook };
  if (!preference) return screen(input);
  const preferred = { channel: preference.channel, swapped: preference.swapped };
  if (preference.otherwise === 'later') return screen({ ...input, startAt: preferred });
  const result = screen({ ...input, startAt: preferred, stopAt: preferred });
  if (result.assignment || preference.otherwise === 'none') return result;
  return screen({ ...input, ...(channelChoice && { startAt: channelChoice }) });
}

export function unmetCriteria({ criteria }: ScreeningResult): string[] {
  return criteria.filter(({ outcome }) => outcome === 'not_met').map(({ id }) => id);
}

/** What a screening adds to the band: nothing, if a criterion is not met. */
export function stationToHold(
  { stationId, particulars, coordinations }: Proposal,
  result: ProposalResult,
  ruleBook: RuleBook,
): Station | undefined {
  if (unmetCriteria(result).length > 0) return undefined;
  return asStation(stationId, particulars, result.assignment!, coordinations.concat(result.carried ?? []), ruleBook);
}
