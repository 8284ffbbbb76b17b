import type { Day } from '../rules/calendar.js';
import type { Particulars } from '../rules/particulars.js';

/** What a correction can change: nothing that bears on a link or a criterion. */
export interface Names {
  name: string;
  address: string;
  siteName: string;
}

/** 電波法21条. Both sides hold only the fields that differ. */
export interface Correction {
  on: Day;
  reason: string;
  before: Partial<Names>;
  after: Partial<Names>;
  /** The change that was under way, and so was filed under the old names. */
  applicationId?: string;
}

export const namesIn = ({ applicant, site }: Particulars): Names => ({
  name: applicant.name,
  address: applicant.address,
  siteName: site.name,
});

export function withNames(particulars: Particulars, names: Partial<Names>): Particulars {
  const { name, address, siteName } = { ...namesIn(particulars), ...names };
  return {
    ...particulars,
    applicant: { ...particulars.applicant, name, address },
    site: { ...particulars.site, name: siteName },
  };
}

/** The particulars of a change, so that it does not bring back a name that was corrected while it was under way. */
export function asCorrected(
  particulars: Particulars,
  corrections: readonly Correction[],
  applicationId: string,
): Particulars {
  const names = namesIn(particulars);
  for (const { before, after } of corrections.filter((each) => each.applicationId === applicationId)) {
    for (const field of Object.keys(after) as (keyof Names)[])
      if (names[field] === before[field]) names[field] = after[field]!;
  }
  return withNames(particulars, names);
}
