import { owns, type Caller } from '../platform/auth/caller.js';

/** How a filing reached the office, which sets its fee. Filings stored before charges existed have none. */
export type Medium = 'paper' | 'electronic';

/** What a party sends itself is electronic. What an examiner enters for it came on paper. */
export const mediumOf = (caller: Caller, file: { owner: string }): Medium =>
  owns(caller, file) ? 'electronic' : 'paper';
