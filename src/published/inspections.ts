import type { PublishedDay as Day } from './station.js';

/** Among `licence.<name>`: 定期検査 (電波法73条). */
export interface PublishedInspectionEvents {
  /** After a failure, `nextInspectionOn` stays as it was. */
  'periodically-inspected': { on: Day; passed: boolean; nextInspectionOn: Day };
  /** The bureau set the day, or put it off. */
  'inspection-date-set': { on: Day; nextInspectionOn: Day };
  /** On a registered inspector's certificate. */
  'inspection-omitted': { on: Day; nextInspectionOn: Day };
}
