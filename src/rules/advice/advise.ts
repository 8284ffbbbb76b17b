import { decibels, powerRatioOf } from '../../radio/units.js';
import { asStation } from '../as-station.js';
import { type Radio, radioOf } from '../link-budget.js';
import { linksWith, type Neighbour, type Surroundings } from '../neighbours.js';
import type { Particulars } from '../particulars.js';
import type { Candidate } from '../screening-result.js';
import type { BoundCoordination } from '../station.js';
import type { Advice, AdvisedLink, SummedInterference } from './advice.js';
import { ASSUMPTIONS } from './assumptions.js';
import { type Exposure, exposureOf } from './exposure.js';
import { advisedLink, worstLinkFirst } from './links.js';
import { powerSumDbm } from './power-sum.js';
import { safestOf } from './safest.js';
import { NOTICE } from './sentence.js';
import { everyNeighbour, type Steps } from './steps.js';

export interface AdviceInput extends Surroundings {
  /** Stations with this id are the applicant's own, and are left out. */
  stationId: string;
  particulars: Particulars;
  coordinations: BoundCoordination[];
  /** The one to advise on. */
  candidate: Candidate;
  /** Those that the rule allows, in its order. */
  usable: readonly Candidate[];
}

/** What the rule leaves to the licensee under 注1: every way that a wave travels in clear air, and stations adding up. */
export function* advise(input: AdviceInput): Steps<Advice> {
  const { stationId, particulars, coordinations, candidate, usable, stations, terrain, ruleBook } = input;
  const band = { stations, terrain, ruleBook };
  const tuned = (to: Candidate): Radio =>
    radioOf(asStation(stationId, particulars, to, coordinations, ruleBook), ruleBook);
  const own = tuned(candidate);
  const highPerformance = stations.filter((station) => station.class === 'high_performance');
  const radars = yield* everyNeighbour(own, { ...band, stations: highPerformance });

  const exposures: Exposure[] = [];
  const links: AdvisedLink[] = [];
  for (const radar of radars.filter(({ path }) => path.distanceKm <= ASSUMPTIONS.reachKm)) {
    const exposure = exposureOf(own, radar, band);
    exposures.push(exposure);
    const link = advisedLink(own, exposure);
    if (link) links.push(link);
    yield;
  }
  return {
    channel: candidate.channel,
    swapped: candidate.swapped,
    notice: NOTICE,
    assumptions: ASSUMPTIONS,
    links: links.sort(worstLinkFirst),
    aggregate: yield* sumsAt(radars, own, band),
    safest: yield* safestOf(usable, tuned, exposures, ruleBook),
  };
}

/** The sums are by the rule's method, and so is the choice of the radars at which the applicant could show in one. */
function* sumsAt(radars: readonly Neighbour[], own: Radio, band: Surroundings): Steps<SummedInterference[]> {
  const { ruleBook } = band;
  const others = band.stations.filter((each) => each.class === 'general_purpose' && each.id !== own.station.id);
  const stations = new Set(others.map(({ id }) => id)).size;
  const sums: SummedInterference[] = [];
  for (const radar of radars) {
    const link = linksWith(own, radar, ASSUMPTIONS.listedMarginDb, ruleBook).find(
      (each) => each.direction === 'outgoing',
    );
    yield;
    if (!link) continue;
    const withoutDbm = yield* powerSumDbm(radar.radio, { ...band, stations: others });
    sums.push({
      stationId: link.stationId,
      siteName: radar.radio.station.site.name,
      limitDbm: link.limitDbm,
      withoutDbm: stations > 0 ? withoutDbm : null,
      withDbm: decibels(powerRatioOf(withoutDbm) + powerRatioOf(link.receivedDbm)),
      stations,
    });
  }
  return sums.sort((a, b) => b.withDbm - b.limitDbm - (a.withDbm - a.limitDbm));
}
