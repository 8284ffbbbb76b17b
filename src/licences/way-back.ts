import type { Scene } from '../acts/index.js';
import { t, type Words } from '../platform/words.js';
import { footprintOf, type AssumedStation } from '../rules/coordination.js';
import { limitedTo } from '../rules/least-change.js';
import { heldToReference } from '../rules/protection.js';
import type { Station } from '../rules/station.js';
import type { Band } from '../spectrum/index.js';
import type { FormerHold } from './former-hold.js';
import type { Obstacle, Restriction } from './licence.js';

// Whether a station that has left the band can have its channel back.

/** It comes back as a newcomer: an excess that was only tolerated, or a consent to other frequencies, does not. */
export function returning({ hold: { station, since } }: FormerHold, band: Band): Station {
  const coordinations = station.coordinations?.filter(
    ({ stationId, tolerated, theirTuning }) =>
      !tolerated && (theirTuning !== undefined || (band.incumbents.get(stationId)?.tunedSince ?? 0) <= since),
  );
  return { ...station, coordinations };
}

/**
 * Those with whom a link would be over its limit. A lasting power limit counts toward high-performance radars alone:
 * if it is lifted they get a 注1 case, and the others would get nothing.
 */
export function obstacleIn(
  { band, surveyor }: Pick<Scene, 'band' | 'surveyor'>,
  former: FormerHold,
  restrictions: readonly Restriction[],
): Obstacle | undefined {
  const declared = returning(former, band);
  const station = former.areFiguresSeen ? declared : heldToReference(declared, surveyor.ruleBook);
  const limitW = Math.min(...restrictions.map(({ until, maxPowerW = Infinity }) => (until ? Infinity : maxPowerW)));
  const limited: AssumedStation = { ...limitedTo(station, limitW), declaredFootprint: footprintOf(declared) };
  const others = band.stations.filter(({ id }) => id !== station.id);
  const isRadar = (other: Station): boolean => other.class === 'high_performance';
  const links = [
    ...surveyor.conflictsOf(limited, others.filter(isRadar)),
    ...surveyor.conflictsOf(
      station,
      others.filter((other) => !isRadar(other)),
    ),
  ].sort((a, b) => a.marginDb - b.marginDb);
  if (links.length === 0) return undefined;
  const blockedBy = [...new Set(links.map(({ stationId }) => stationId))].slice(0, 100);
  return {
    why: inTheWay(
      blockedBy.map((id) => band.stationsWithId(id)[0]),
      station.channel!,
      -links[0].marginDb,
    ),
    blockedBy,
  };
}

function inTheWay(stations: Station[], channel: number, overDb: number): Words {
  const ja = stations.map(({ site, licensee }) => `${site.name}（${licensee}）`).join('、');
  const en = stations.map(({ site, licensee }) => `${site.name} (${licensee})`).join(', ');
  return t(
    `CH${channel} には戻せません。${ja}との干渉が、許容値を最大 ${overDb.toFixed(2)} dB 超えます。`,
    `It cannot have CH${channel} back. Its link with ${en} would be up to ${overDb.toFixed(2)} dB over the limit.`,
  );
}
