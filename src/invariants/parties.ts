import { APPLICATION } from '../applications/index.js';
import { LICENCE } from '../licences/index.js';
import type { Snapshot } from './snapshot.js';
import type { Violation } from './violation.js';

/** Invariant 7, as far as state shows it: all that a station has in hand is its present licensee's, and agrees. */
export function* outOfDate(office: Snapshot): Generator<Violation> {
  for (const licence of office.files(LICENCE).values()) {
    const { id, ending, particulars, assignment, holdId, change, issue, refusals } = licence;
    if (ending) continue;
    const found = { invariant: 7, subject: `licence-${id}` } as const;
    const { name } = particulars.applicant;
    const held = office.ledger.holds.get(holdId)?.station;
    const asked = change && !change.permitted ? office.files(APPLICATION).get(change.applicationId) : undefined;
    if ((held?.licensee ?? name) !== name || (asked?.particulars.applicant.name ?? name) !== name) {
      yield { ...found, detail: 'the ledger or its change still names a former licensee', mendedBy: 'saga' };
    }
    const { latitude, longitude } = particulars.site;
    if (
      held &&
      (held.channel !== assignment.channel || held.site.latitude !== latitude || held.site.longitude !== longitude)
    ) {
      yield { ...found, detail: 'the ledger protects another channel or site than it shows' };
    }
    if (issue && refusals.some(({ of, on }) => of === 'renewal' && on < issue.licensedOn)) {
      yield { ...found, detail: 'it shows a refusal that a later renewal overtook' };
    }
  }
}
