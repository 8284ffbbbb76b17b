import { APPLICATION, STATUS_AFTER, type Application } from '../../applications/application.js';
import type { ApplicationEvent } from '../../applications/events.js';
import type { Recorded } from '../../platform/log/event-schemas.js';
import type { Screening } from '../../spectrum/surveyor.js';

/** An application as it stood when one of its screenings was recorded. */
export interface Screened extends Application {
  screening: Screening;
  /** Something was filed afterwards that calls for another screening. */
  superseded: boolean;
}

/** Oldest first. An amendment changes the particulars before they are screened, so the present state will not do. */
export function screeningsIn(history: readonly Recorded<ApplicationEvent>[]): Screened[] {
  const screenings: Screened[] = [];
  let state: Application | undefined;
  for (const event of history) {
    state = APPLICATION.evolve(state, event);
    const last = screenings.at(-1);
    if (last && STATUS_AFTER[event.type] === 'submitted') last.superseded = true;
    if (event.type === 'ApplicationScreened')
      screenings.push({ ...state, screening: event.data.screening, superseded: false });
  }
  return screenings;
}
