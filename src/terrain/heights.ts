/** No land is lower than the Dead Sea or higher than Everest. */
const [LOWEST_LAND_M, HIGHEST_LAND_M] = [-500, 9000];
const DEEPEST_SEA_M = -11_000;
/** Japan's lowest polder, 大潟村, lies at −4 m. */
const LOWEST_POLDER_M = -10;
/** What writers put in a void without declaring it. Any value beyond a billion is the end of its type's range. */
const VOID_MARKS = new Set([-32768, -32767, -9999, -9998, -999, 9999, 32767, 65535, 99999]);

/** A value that no land has must not become a mountain on a path. */
export function plausibleHeightM(heightM: number): number {
  if (heightM >= LOWEST_LAND_M && heightM <= HIGHEST_LAND_M) return heightM;
  throw new Error(
    `${heightM} m is not a height of land (${LOWEST_LAND_M} to ${HIGHEST_LAND_M} m): ` +
      'the file is corrupt, is not an elevation model in metres, or does not declare its no-data value',
  );
}

/** A height, a depth, or NaN for an undeclared void. `stored` is the sample before any scaling. */
export function groundM(heightM: number, stored = heightM): number {
  if (heightM >= LOWEST_LAND_M && heightM <= HIGHEST_LAND_M) return heightM;
  if (VOID_MARKS.has(stored) || stored > 1e9 || heightM < DEEPEST_SEA_M) return NaN;
  return heightM < 0 ? heightM : plausibleHeightM(heightM);
}

/** Radio waves meet the sea's surface. A depth that no land has shows that the lesser depths near it are sea too. */
export function floodSeaFloor(heights: Float32Array): Float32Array {
  const isUnder = (levelM: number, heightM: number): boolean => heightM < levelM && heightM >= DEEPEST_SEA_M;
  if (!heights.some((heightM) => isUnder(LOWEST_LAND_M, heightM))) return heights;
  return heights.map((heightM) => (isUnder(LOWEST_POLDER_M, heightM) ? 0 : heightM));
}
