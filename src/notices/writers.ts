import type { Licence } from '../licences/index.js';
import type { Day } from '../rules/calendar.js';
import type { Letter } from './notice.js';

/** A file at one of its events. It holds nothing from later, so a notice reads the same whenever it is opened. */
export interface Moment<State> {
  before: State;
  after: State;
  on: Day;
  /** For an application to change a station, and for a case: the station's licence at that moment. */
  licence: Licence | undefined;
  /** For a licence: the cases against its station. */
  caseIds: string[];
}

export interface Writer<State> {
  write(data: never, moment: Moment<State>): Letter | false | undefined;
}

/** By the stored type of the event that each gives notice of. An event has one notice at most. */
export type Writers<State> = Partial<Record<string, Writer<State>['write']>>;
