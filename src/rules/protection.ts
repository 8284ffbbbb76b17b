import type { Terrain } from '../radio/terrain.js';
import { type AssumedStation, footprintOf } from './coordination.js';
import { radioOf } from './link-budget.js';
import { blocks, encountersOf, neighboursOf } from './neighbours.js';
import type { RuleBook } from './rule-book.js';
import type { Link } from './screening-result.js';
import type { Station } from './station.js';

/** The uncoordinated links over their limit between a station and others, seen from that station, worst first. */
export function conflictsOf(holder: Station, others: readonly Station[], terrain: Terrain, ruleBook: RuleBook): Link[] {
  const radio = radioOf(holder, ruleBook);
  const neighbours = neighboursOf([radio], 0, { stations: others, terrain, ruleBook });
  return encountersOf(radio, neighbours, 0, ruleBook)
    .map(({ link }) => link)
    .filter(blocks);
}

/**
 * The station without the benefit of any figure that is better than the reference. Its coordinations still hold.
 * A station that claims no such figure is returned as it is.
 */
export function heldToReference(station: Station, ruleBook: RuleBook): Station {
  const reference = ruleBook.equipment.mask;
  const { antenna, emissions, mask = reference } = station;
  const sideLobeDbi = antenna.gainDbi - ruleBook.interference.referenceSideLobeDb;
  const claimsMore =
    mask.adjacentDb > reference.adjacentDb ||
    mask.alternateDb > reference.alternateDb ||
    antenna.gainBeyond15DegDbi < sideLobeDbi ||
    emissions.some(({ spectrum }) => spectrum?.length);
  if (!claimsMore) return station;

  const held: AssumedStation = {
    ...station,
    declaredFootprint: footprintOf(station),
    emissions: emissions.map(({ spectrum, ...emission }) => emission),
    antenna: { ...antenna, gainBeyond15DegDbi: Math.max(antenna.gainBeyond15DegDbi, sideLobeDbi) },
    mask: {
      adjacentDb: Math.min(mask.adjacentDb, reference.adjacentDb),
      alternateDb: Math.min(mask.alternateDb, reference.alternateDb),
    },
  };
  return held;
}
