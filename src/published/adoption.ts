import type { Day } from '../rules/calendar.js';
import type { Assignment } from '../rules/screening-result.js';
import type { PublishedTerm } from './events.js';

/** An incumbent's paper licence is kept here from now on, under the same station id. `on` is the date on the paper. */
export type PublishedAdoption = PublishedTerm & { on: Day; licenceNumber: string; assignment: Assignment };
