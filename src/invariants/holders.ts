import { isWaived } from './consents.js';
import type { Held, Ledger } from './ledger.js';
import { isOver, type Links } from './links.js';
import type { Violation } from './violation.js';

/**
 * Invariant 3: no channel is given twice. Each pair is judged as the later of the two was screened, which `linksOf`
 * gives, since a new terrain or rule book moves nobody. A hold for which it gives nothing is not judged.
 */
export function* conflictingHolders(ledger: Ledger, linksOf: (hold: Held) => Links | undefined): Generator<Violation> {
  const holds = [...ledger.holds.values()].filter(({ isDisplaced }) => !isDisplaced);
  for (const [links, judged] of Map.groupBy(holds, linksOf)) {
    if (!links) continue;
    const near = links.reach(holds);
    for (const { station: later, heldAt } of judged.filter(({ isAdopted, isRestored }) => !isAdopted || isRestored)) {
      for (const { station: earlier } of near(later).filter((other) => other.heldAt < heldAt)) {
        const marginDb = links.worstDb(later, earlier);
        if (!isOver(marginDb) || isWaived(later, earlier)) continue;
        yield {
          invariant: 3,
          subject: `station ${later.id}`,
          detail: `on CH${later.channel} it is ${(-marginDb).toFixed(1)} dB over the limit with ${earlier.id} on CH${earlier.channel}, without consent`,
        };
      }
    }
  }
}
