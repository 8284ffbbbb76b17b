import type { Trial } from '../channel-search.js';
import type { Encounter } from '../neighbours.js';

/** What the channel search found, for the criteria that depend on it. */
export interface Choice {
  /** The candidates that could be assigned, in order. */
  trials: readonly Trial[];
  /** The assigned candidate or, with none, the best. */
  judged: Trial;
  assigned: boolean;
  /** All links of the judged candidate under the reported margin, worst first. */
  encounters: readonly Encounter[];
}
