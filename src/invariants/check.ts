import type { Day } from '../rules/calendar.js';
import { beyondTheirArticles } from './articles.js';
import { staleScreenings } from './channels.js';
import { conflictingHolders } from './holders.js';
import type { Links } from './links.js';
import { outOfDate } from './parties.js';
import { unprotectedRadars } from './protection.js';
import type { Basis, Snapshot } from './snapshot.js';
import type { Violation } from './violation.js';
import { unseen } from './waiting.js';

export interface Circumstances {
  today: Day;
  /** On today's terrain and rule book. */
  links: Links;
  /** On those of a past screening, where they are at hand. */
  linksOn: (basis: Basis | undefined) => Links | undefined;
}

/** Tests every invariant that can be read from state. */
export function* violationsIn(office: Snapshot, { today, links, linksOn }: Circumstances): Generator<Violation> {
  yield* office.unreadable.values();
  yield* unprotectedRadars(office, links);
  yield* conflictingHolders(office.ledger, ({ id }) => linksOn(office.bases.get(id)));
  yield* staleScreenings(office, ({ screening }) => linksOn(screening!));
  yield* beyondTheirArticles(office);
  yield* unseen(office, today);
  yield* outOfDate(office);
}
