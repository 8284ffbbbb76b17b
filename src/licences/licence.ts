import type { RenewalWindow, Term } from '../rules/calendar-of-licence.js';
import type { Day } from '../rules/calendar.js';
import type { Authorisation, ChangeRequest, ProvisionalGrant, Restriction, Succession } from './events.js';

export const LICENCE_STATUSES = [
  'provisional',
  'licensed',
  'suspended',
  'refused',
  'expired',
  'closed',
  'revoked',
] as const;

export type LicenceStatus = (typeof LICENCE_STATUSES)[number];

/** A licence shares its id with its station and with the application that it came from. */
export interface Licence extends ProvisionalGrant {
  revision: number;
  /** The notice of completion of the work in hand: the new station, or a permitted change. */
  completion: { notifiedOn: Day; requestedExpiresOn?: Day; awaitsInspection: boolean } | null;
  inspections: { on: Day; passed: boolean; reason: string }[];
  /** Null while provisional. */
  issue: Issue | null;
  renewal: { requestedOn: Day; requestedExpiresOn?: Day } | null;
  /** Once it is `permitted`, the old and the new are both protected until it passes inspection. */
  change: (ChangeRequest & { permitted: Authorisation | null }) | null;
  succession: Succession | null;
  /** The latest renewal or succession that was refused. */
  refusal: { of: 'renewal' | 'succession'; on: Day; reason: string } | null;
  emissionStop: { on: Day; reason: string } | null;
  suspension: { on: Day; until: Day; reason: string } | null;
  restrictions: Restriction[];
  /** Of every restriction ever imposed, so that a lifted one is not imposed again by a replay. */
  restrictionIds: string[];
  ending: { status: 'refused' | 'expired' | 'closed' | 'revoked'; on: Day; reason: string } | null;
  /** The band ledger may release these, and no others. */
  givenUpHoldIds: string[];
}

export interface Issue {
  licenceNumber: string;
  /** The day of the licence, or of its latest renewal. */
  licensedOn: Day;
  /** The latest term granted. After a renewal it may not have started yet. */
  term: Term;
  earlierTerms: Term[];
  renewalWindow: RenewalWindow & { announced: boolean };
}

export function statusOf({ ending, issue, suspension }: Licence): LicenceStatus {
  return ending?.status ?? (!issue ? 'provisional' : suspension ? 'suspended' : 'licensed');
}
