import { shown } from './limits.js';
import type { Encounter } from './neighbours.js';
import type { Bilingual, Party } from './screening-result.js';

const LISTED = 20;
const NAMED = 3;

export function partyOf({ link, neighbour }: Encounter): Party {
  const { site, licensee } = neighbour.radio.station;
  return {
    stationId: link.stationId,
    siteName: site.name,
    licensee,
    direction: link.direction,
    marginDb: link.marginDb,
  };
}

/** For evidence: the worst, and a count of the rest. */
export function partiesOf(encounters: readonly Encounter[]): { stations: Party[]; stationsOmitted: number } {
  return {
    stations: encounters.slice(0, LISTED).map(partyOf),
    stationsOmitted: Math.max(0, encounters.length - LISTED),
  };
}

/** For a message: the worst few stations, each with its licensee and how far its link is over the limit. */
export function excessesOf(encounters: readonly Encounter[]): Bilingual {
  const named = encounters.slice(0, NAMED).map(partyOf);
  const more = encounters.length - named.length;
  const ja = named.map((party) => `「${party.siteName}」（${party.licensee}、${shown(-party.marginDb)} dB 超過）`);
  const en = named.map((party) => `${party.siteName} (${party.licensee}; ${shown(-party.marginDb)} dB over)`);
  return {
    ja: ja.join('、') + (more > 0 ? `ほか ${more} 局` : ''),
    en: en.join(', ') + (more > 0 ? ` and ${more} more` : ''),
  };
}
