const START_MS = Date.parse('2027-01-12T01:00:00Z');
const DAYS_PER_SECOND = 2;

/** Runs fast from `epochMs` on, alike in every process, so that deadlines fall due within a test. */
export const fastClock = (epochMs: number) => ({
  now: () => new Date(START_MS + (Date.now() - epochMs) * 86_400 * DAYS_PER_SECOND),
});
