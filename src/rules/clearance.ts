import type { Terrain } from '../radio/terrain.js';
import { retuned } from './as-station.js';
import { CANDIDATES } from './channel-plan.js';
import { firstClear } from './channel-search.js';
import { leastChange, powerLadder } from './least-change.js';
import { radioOf } from './link-budget.js';
import { neighboursOf } from './neighbours.js';
import type { RuleBook } from './rule-book.js';
import type { Candidate } from './screening-result.js';
import type { Station } from './station.js';

/** Two ways for a station to stop exceeding a victim's limit. Each is null where there is none. */
export interface Clearance {
  /** The first candidate that is usable against the whole band, the victim included. */
  candidate: Candidate | null;
  /** The largest power of any emission, on the present frequencies, that keeps within the victim's limit. */
  maxPowerW: number | null;
}

/** What would settle a 注1 case. `stations` may include the holder and the victim. */
export function clearanceFor(
  holder: Station,
  victim: Station,
  stations: readonly Station[],
  terrain: Terrain,
  ruleBook: RuleBook,
): Clearance {
  const tunings = CANDIDATES.map((candidate) => radioOf(retuned(holder, candidate, ruleBook), ruleBook));
  const candidate = firstClear(tunings, { stations: [...stations, victim], terrain, ruleBook });

  // 注1 is about what the victim receives, which is all that the holder's power can change.
  const [neighbour] = neighboursOf([radioOf(holder, ruleBook)], 0, { stations: [victim], terrain, ruleBook });
  const neighbours = neighbour ? [{ ...neighbour, radio: { ...neighbour.radio, carriers: [] } }] : [];
  const power = leastChange(powerLadder(holder), [{ station: holder, neighbours }], ruleBook);
  return { candidate, maxPowerW: power?.value ?? null };
}
