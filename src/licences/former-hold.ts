import type { Services } from '../acts/index.js';
import { APPLICATION } from '../applications/index.js';
import { Aggregates } from '../platform/log/aggregates.js';
import { EventLog } from '../platform/log/event-log.js';
import { Band, BAND_LEDGER, type BandEvent, type Hold } from '../spectrum/index.js';
import type { Licence } from './licence.js';

/** A licence's hold as it was when the licence ended. */
export interface FormerHold {
  hold: Hold;
  /** Figures better than the reference count only if an examiner has seen them, or the paper licence gives them. */
  areFiguresSeen: boolean;
}

/** The band forgets a released hold, so the ledger is folded again up to its release. */
export async function formerHoldOf({ id, holdId }: Licence, services: Services): Promise<FormerHold> {
  const band = new Band();
  for (const event of await services.get(EventLog).readStream<BandEvent>(BAND_LEDGER)) {
    if (event.type === 'HoldReleased' && event.data.holdId === holdId) break;
    band.apply(event);
  }
  const hold = band.holdsOf(id).find((own) => own.id === holdId)!;
  const { grant } = (await services.get(Aggregates).find(APPLICATION, hold.applicationId)) ?? {};
  const isFound = grant?.findings.some(({ criterion }) => criterion === 'channel.declared-figures');
  return { hold, areFiguresSeen: Boolean(hold.isAdopted ?? isFound) };
}
