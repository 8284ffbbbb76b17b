import { APPLICATION, Screened as ApplicationScreened, type Application } from '../../applications/index.js';
import type { DomainEvent, Recorded } from '../../platform/log/event-schemas.js';
import type { Screening } from '../../spectrum/index.js';

/** An application as it stood when one of its screenings was recorded. */
export interface Screened extends Application {
  screening: Screening;
  /** Something was filed afterwards that calls for another screening. */
  superseded: boolean;
}

/** Oldest first. An amendment changes the particulars before they are screened, so the present state will not do. */
export function screeningsIn(history: readonly Recorded<DomainEvent>[]): Screened[] {
  const screenings: Screened[] = [];
  let state: Application | undefined;
  for (const event of history) {
    state = APPLICATION.evolve(state, event);
    const last = screenings.at(-1);
    if (last && state.screeningDue) last.superseded = true;
    if (ApplicationScreened.is(event))
      screenings.push({ ...state, screening: event.data.screening, superseded: false });
  }
  return screenings;
}
