import { isDeepStrictEqual } from 'node:util';
import type { Terrain } from '../radio/terrain.js';
import type { RuleBook } from '../rules/rule-book.js';
import type { ScreeningResult } from '../rules/screening-result.js';
import type { Station } from '../rules/station.js';
import { screenProposal, stationToHold, type Proposal } from './proposal.js';

/** Proposals that wait to be screened, oldest first, and the band before the first of them. */
export interface Backlog {
  proposals: readonly Proposal[];
  stations: readonly Station[];
  ruleBook: RuleBook;
}

/** Screens each against the band as those before it would leave it. */
export function* screenInTurn(
  { proposals, stations, ruleBook }: Backlog,
  terrain: Terrain,
): Generator<ScreeningResult> {
  for (const proposal of proposals) {
    const result = screenProposal(proposal, stations, terrain, ruleBook);
    yield result;
    stations = stations.concat(stationToHold(proposal, result, ruleBook) ?? []);
  }
}

/**
 * The results of `screenInTurn`, worked out elsewhere. A screening is a pure function, and a result is given only for
 * the very inputs that it came from. So a forecast that is late, or that events overtake, costs time and nothing else.
 */
export class Forecast {
  private readonly places: Map<string, number>;
  /** How many results have been received, and the band that the next one is for. */
  private received = 0;
  private assumed: readonly Station[];

  /** `receive` gives the next result, or undefined while it is not ready. */
  constructor(
    private readonly backlog: Backlog,
    private readonly receive: () => ScreeningResult | undefined,
  ) {
    this.places = new Map(backlog.proposals.map(({ stationId }, place) => [stationId, place]));
    this.assumed = backlog.stations;
  }

  resultFor(proposal: Proposal, stations: readonly Station[], ruleBook: RuleBook): ScreeningResult | undefined {
    const place = this.places.get(proposal.stationId) ?? -1;
    for (let result; this.received <= place && (result = this.receive());) {
      const foreseen = this.backlog.proposals[this.received++];
      const isAsForeseen =
        this.received > place &&
        ruleBook === this.backlog.ruleBook &&
        isDeepStrictEqual(inputsOf(proposal), inputsOf(foreseen)) &&
        areEqual(stations, this.assumed);
      // The band's own objects make the next comparison quick.
      const before = isAsForeseen ? stations : this.assumed;
      this.assumed = before.concat(stationToHold(foreseen, result, this.backlog.ruleBook) ?? []);
      if (isAsForeseen) return result;
    }
    return undefined;
  }
}

function inputsOf({ stationId, particulars, coordinations, preference }: Proposal): Proposal {
  return { stationId, particulars, coordinations, preference };
}

function areEqual(a: readonly Station[], b: readonly Station[]): boolean {
  return a.length === b.length && a.every((station, i) => station === b[i] || isDeepStrictEqual(station, b[i]));
}
