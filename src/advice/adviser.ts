import { Mutex } from 'async-mutex';
import { inTurns } from '../platform/input/in-turns.js';
import type { Advice } from '../rules/advice/advice.js';
import { advise } from '../rules/advice/advise.js';
import type { Surroundings } from '../rules/neighbours.js';
import type { Candidate } from '../rules/screening-result.js';
import { type Subject } from '../screening/index.js';
import { type Band, type Proposal, type Surveyor } from '../spectrum/index.js';

/** One at a time, so that however many ask for advice, any other request waits for one short turn at most. */
const advising = new Mutex();

export const surroundingsOf = ({ stations }: Band, { terrain, ruleBook }: Surveyor): Surroundings => ({
  stations,
  terrain,
  ruleBook,
});

/** Advice on what was screened in these surroundings: for the candidate that the screening assigns, else its best. */
export function adviceOn(
  { stationId, particulars, coordinations, screening }: Subject,
  surroundings: Surroundings,
  candidate: Candidate = screening.linksOf,
): Promise<Advice> {
  const usable = screening.candidates.filter((each) => each.usable);
  return advising.runExclusive(async () => {
    let advice: Advice | undefined;
    const steps = (function* (): Generator<void> {
      advice = yield* advise({ ...surroundings, stationId, particulars, coordinations, candidate, usable });
    })();
    const turns = inTurns(steps);
    while (!(await turns.next()).done);
    return advice!;
  });
}

/** Advice on an application against the band as it is now. */
export function adviceOnApplication(
  application: Proposal & { status: string; assignment: Candidate | null },
  band: Band,
  surveyor: Surveyor,
): Promise<Advice> {
  const { stationId, particulars, coordinations, preference, status, assignment } = application;
  const proposal = { stationId, particulars, coordinations, preference };
  // While it waits for another screening, its channel is still that of the earlier particulars.
  const assigned = status === 'submitted' ? undefined : (assignment ?? undefined);
  return adviceOn(
    { ...proposal, screening: surveyor.screen(proposal, band) },
    surroundingsOf(band, surveyor),
    assigned,
  );
}
