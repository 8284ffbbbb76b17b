import { formerStation, type Content } from '../../pages/index.js';
import type { Day } from '../../rules/calendar.js';
import type { Band } from '../../spectrum/index.js';

/** What a file page shows that depends on its kind. A kind without one still has its status, acts and timeline. */
export interface Panel {
  /** The number by which people speak of it. */
  number?: Content;
  body: Content;
  /** Long matter for reference, which follows the documents and notices. */
  annex?: Content;
  /** Reports and records that stand beside its notices. */
  papers?: Content[];
}

export interface Surroundings {
  band: Band;
  today: Day;
}

export const stationName = ({ band }: Surroundings, id: string): Content =>
  band.stationsWithId(id)[0]?.site.name ?? formerStation(id);
