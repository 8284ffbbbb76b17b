/** The radio-climatic zones B, A1 and A2 of ITU-R P.452-18. */
export type Zone = 'sea' | 'coastal' | 'inland';

export interface Zones {
  /** ω */
  seaShare: number;
  /** dtm: the longest unbroken run of land, coastal or inland. */
  longestLandKm: number;
  /** dlm */
  longestInlandKm: number;
}

/** Each point of a profile stands for the path up to half a step to either side of it. */
export function zonesAlong(distancesKm: readonly number[], zones: readonly Zone[]): Zones {
  const last = distancesKm.length - 1;
  let seaKm = 0;
  let landKm = 0;
  let inlandKm = 0;
  let longestLandKm = 0;
  let longestInlandKm = 0;
  for (let i = 0; i <= last; i++) {
    const spanKm = (distancesKm[Math.min(i + 1, last)] - distancesKm[Math.max(i - 1, 0)]) / 2;
    if (zones[i] === 'sea') seaKm += spanKm;
    landKm = zones[i] === 'sea' ? 0 : landKm + spanKm;
    inlandKm = zones[i] === 'inland' ? inlandKm + spanKm : 0;
    if (landKm > longestLandKm) longestLandKm = landKm;
    if (inlandKm > longestInlandKm) longestInlandKm = inlandKm;
  }
  return { seaShare: Math.min(1, seaKm / distancesKm[last]), longestLandKm, longestInlandKm };
}
