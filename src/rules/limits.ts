/** A limit includes its own value, and binary arithmetic must not push a figure that equals it over. */
const TOLERANCE = 1e-9;

export const atMost = (value: number, limit: number): boolean => value <= limit + TOLERANCE;
export const atLeast = (value: number, limit: number): boolean => value >= limit - TOLERANCE;
export const exactly = (value: number, limit: number): boolean => atMost(value, limit) && atLeast(value, limit);

/** A figure for a message: two decimals, or as many as it takes not to pass for the limit, or for zero. */
export function shown(value: number, limit = 0): string {
  for (let decimals = 2; decimals < 10; decimals++) {
    const rounded = Number(value.toFixed(decimals));
    const passesFor = (mark: number): boolean => rounded === mark && !exactly(value, mark);
    if (!passesFor(limit) && !passesFor(0)) return String(rounded).replace('-', '−');
  }
  return String(value).replace('-', '−');
}
