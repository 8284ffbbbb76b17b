import { Problem } from '../../src/platform/problem.js';

/** The Problem with which `act` is refused. Anything else, success included, fails the test. */
export async function refusal(act: () => unknown): Promise<Problem> {
  const outcome = await outcomeOf(act);
  if (outcome instanceof Problem) return outcome;
  throw new Error(`Expected a refusal, got ${JSON.stringify(outcome)}`);
}

/** The detail of each fault, by its pointer. */
export async function faultsOf(act: () => unknown): Promise<Record<string, string>> {
  return Object.fromEntries((await refusal(act)).errors.map(({ pointer, detail }) => [pointer, detail]));
}

/** The result, or the client's Problem. Any other error is thrown on. */
export async function outcomeOf<T>(act: () => T | Promise<T>): Promise<T | Problem> {
  try {
    return await act();
  } catch (error) {
    if (error instanceof Problem && error.status < 500) return error;
    throw error;
  }
}
