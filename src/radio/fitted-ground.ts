/** The two ends of the least-squares line through a profile: hst and hsr of ITU-R P.452-18, Attachment 2, §5.1.6. */
export function fittedGround(d: readonly number[], h: readonly number[]): { startM: number; endM: number } {
  const last = d.length - 1;
  const lengthKm = d[last];
  let area = 0;
  let moment = 0;
  for (let i = 1; i <= last; i++) {
    const stepKm = d[i] - d[i - 1];
    area += stepKm * (h[i] + h[i - 1]);
    moment += stepKm * (h[i] * (2 * d[i] + d[i - 1]) + h[i - 1] * (d[i] + 2 * d[i - 1]));
  }
  // A NaN would pass every comparison unseen, but it cannot hide from a sum.
  if (!Number.isFinite(area)) throw new RangeError('Every point of a profile needs a finite distance and height');
  return { startM: (2 * area * lengthKm - moment) / lengthKm ** 2, endM: (moment - area * lengthKm) / lengthKm ** 2 };
}
