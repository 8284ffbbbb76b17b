import { floorsByGap, leastLossDb } from '../radio/horizon.js';
import { type Way, wayBetween } from '../radio/least-path.js';
import { ROUNDING_DB } from '../radio/path.js';
import type { Terminal } from '../radio/terminal.js';
import type { Terrain } from '../radio/terrain.js';
import { waiverBetween } from './coordination.js';
import { Footing } from './footing.js';
import { budgetOf, leastDetuningDb, neededLossDb, type Radio, radioOf } from './link-budget.js';
import type { RuleBook } from './rule-book.js';
import type { Link } from './screening-result.js';
import type { Station } from './station.js';

/** The band as one station finds it. */
export interface Surroundings {
  stations: readonly Station[];
  terrain: Terrain;
  ruleBook: RuleBook;
  /** Profile every path and work out every link. It gives the same answer, and exists to show that. */
  exhaustive?: boolean;
}

/** Another station, and the way to it. */
export interface Neighbour {
  radio: Radio;
  path: Way;
  groundInDoubt: boolean;
  /** No link with it, on any frequency, needs more shielding than this. */
  mostNeededDb: number;
}

/** A link with the station at its other end, since an id stands for two sites during a change. */
export interface Encounter {
  link: Link;
  neighbour: Neighbour;
}

interface Prepared {
  ruleBook: RuleBook;
  terrain: Terrain;
  radio: Radio;
  footing: Footing;
  /** The footing's, kept here because it is read for every station in the country. */
  highest: Terminal;
  /** With no detuning, a link needs its interferer's `sendsDb` plus its victim's `hearsDb` of loss. */
  sendsDb: number;
  hearsDb: number;
}

const PREPARED = new WeakMap<Station, Prepared>();

function prepared(station: Station, terrain: Terrain, ruleBook: RuleBook): Prepared {
  let entry = PREPARED.get(station);
  if (entry?.ruleBook !== ruleBook || entry.terrain !== terrain) {
    const radio = radioOf(station, ruleBook);
    const footing = new Footing(station.site, terrain, ruleBook);
    entry = {
      ruleBook,
      terrain,
      radio,
      footing,
      highest: footing.highest,
      sendsDb: sendsDb(radio),
      hearsDb: hearsDb(radio),
    };
    PREPARED.set(station, entry);
  }
  return entry;
}

const sendsDb = ({ carriers, transmitGainDbi, transmitLossDb }: Radio): number =>
  Math.max(...carriers.map((carrier) => carrier.powerDbm - carrier.frequencyLossDb)) + transmitGainDbi - transmitLossDb;

const hearsDb = (radio: Radio): number => radio.receiveGainDbi - radio.receiveLossDb - radio.limitDbm;

/**
 * The stations that may have a link with under `marginDb` of margin to one of `tunings`, nearest first. The tunings are
 * one station on different frequencies. A station is left out only when a floor of its shielding (see `Path`) clears
 * both directions with no detuning at all; detuning is never negative, so no frequency can do worse.
 */
export function neighboursOf(tunings: readonly Radio[], marginDb: number, band: Surroundings): Neighbour[] {
  const { id, site } = tunings[0].station;
  const { terrain, ruleBook, exhaustive } = band;
  const here = new Footing(site, terrain, ruleBook);
  const floorsDb = floorsByGap(ruleBook.propagation);
  const ownSendsDb = Math.max(...tunings.map(sendsDb));
  const ownHearsDb = Math.max(...tunings.map(hearsDb));
  const neighbours: Neighbour[] = [];
  for (const station of band.stations) {
    const other = prepared(station, terrain, ruleBook);
    const neededDb = exhaustive ? Infinity : Math.max(ownSendsDb + other.hearsDb, other.sendsDb + ownHearsDb);
    if (leastLossDb(here.highest, other.highest, floorsDb) > neededDb + marginDb + ROUNDING_DB) continue;
    const path = wayBetween(here.terminals, other.footing.terminals, terrain, ruleBook.propagation);
    const mostNeededDb = neededDb - path.rangeLossDb;
    if (path.knownToExceed(mostNeededDb + marginDb) || station.id === id) continue;
    const groundInDoubt = here.isDoubtful || other.footing.isDoubtful;
    neighbours.push({ radio: other.radio, path, groundInDoubt, mostNeededDb });
  }
  return neighbours.sort((a, b) => a.path.distanceKm - b.path.distanceKm);
}

/** Whether floors alone show that both directions have this much margin. The cheapest are tried first. */
function surelyClear(
  own: Radio,
  { radio, path, mostNeededDb }: Neighbour,
  marginDb: number,
  ruleBook: RuleBook,
): boolean {
  if (path.knownToExceed(mostNeededDb - leastDetuningDb(own, radio, ruleBook) + marginDb)) return true;
  if (mostNeededDb === Infinity) return false;
  const neededDb = Math.max(neededLossDb(own, radio, ruleBook), neededLossDb(radio, own, ruleBook));
  return path.provenToExceed(neededDb - path.rangeLossDb + marginDb);
}

function linksOf(own: Radio, { radio: other, path, groundInDoubt }: Neighbour, ruleBook: RuleBook): Link[] {
  const stationId = other.station.id;
  const coordinated = waiverBetween(own.station, other.station) !== undefined;
  const links: Link[] = [];
  if (own.carriers.length > 0)
    links.push({ stationId, direction: 'outgoing', coordinated, ...budgetOf(own, other, path, ruleBook) });
  if (other.carriers.length > 0)
    links.push({ stationId, direction: 'incoming', coordinated, ...budgetOf(other, own, path, ruleBook) });
  return groundInDoubt ? links.map((link) => ({ ...link, groundInDoubt })) : links;
}

const NONE: readonly Link[] = [];

/** The links between a station and one neighbour that have under `marginDb` of margin, coordinated or not. */
export function linksWith(own: Radio, neighbour: Neighbour, marginDb: number, ruleBook: RuleBook): readonly Link[] {
  return surelyClear(own, neighbour, marginDb, ruleBook) ? NONE : under(marginDb, linksOf(own, neighbour, ruleBook));
}

const under = (marginDb: number, links: Link[]): Link[] => links.filter((link) => link.marginDb < marginDb);

export const blocks = (link: Link): boolean => link.marginDb < 0 && !link.coordinated;

/** Clause (エ): every link is within its limit or coordinated. */
export const isClear = (own: Radio, neighbours: readonly Neighbour[], ruleBook: RuleBook): boolean =>
  !neighbours.some((neighbour) => linksWith(own, neighbour, 0, ruleBook).some(blocks));

export const worstFirst = (a: Encounter, b: Encounter): number => a.link.marginDb - b.link.marginDb;

/** Every link with under `marginDb` of margin, worst first. */
export function encountersOf(
  own: Radio,
  neighbours: readonly Neighbour[],
  marginDb: number,
  ruleBook: RuleBook,
): Encounter[] {
  const encounters: Encounter[] = [];
  for (const neighbour of neighbours) {
    for (const link of linksWith(own, neighbour, marginDb, ruleBook)) encounters.push({ link, neighbour });
  }
  return encounters.sort(worstFirst);
}
