import { Path } from '../radio/path.js';
import { type Terminal, terminalOf } from '../radio/terminal.js';
import type { Terrain } from '../radio/terrain.js';
import { contradicts, credibleGround } from './doubts.js';
import type { RuleBook } from './rule-book.js';
import type { Site } from './station.js';

/** Heights are typed to a tenth of a metre, so two that are closer are one height. */
const SAME_HEIGHT_M = 0.1;

/**
 * The ground that a mast stands on. From the second edition, a height that the terrain contradicts frees no channel,
 * whoever typed it: links are worked out both at that height and at the terrain's. Both ends of a link are treated
 * alike, or a later applicant could take a channel that then counts against the earlier station.
 */
export class Footing {
  /** The mast on the higher of the two grounds, doubted or not. No horizon of `terminals` is further. */
  readonly highest: Terminal;
  private readonly typed: Terminal;
  private readonly onTerrain: Terminal | undefined = undefined;
  private settled: readonly Terminal[] | undefined = undefined;

  constructor(
    private readonly site: Site,
    private readonly terrain: Terrain,
    private readonly ruleBook: RuleBook,
  ) {
    this.typed = terminalOf(site, ruleBook.propagation);
    const groundElevationM = ruleBook.edition === 1 ? NaN : terrain.heightM(site.latitude, site.longitude);
    if (Math.abs(groundElevationM - site.groundElevationM) >= SAME_HEIGHT_M)
      this.onTerrain = terminalOf({ ...site, groundElevationM }, ruleBook.propagation);
    this.highest = this.onTerrain && groundElevationM > site.groundElevationM ? this.onTerrain : this.typed;
  }

  /** The mast as typed and, if that is doubtful, on the terrain. The test reads a disc of terrain, so it waits until asked. */
  get terminals(): readonly Terminal[] {
    if (!this.settled) {
      const ground = this.onTerrain && credibleGround(this.site, this.terrain, this.ruleBook);
      this.settled = ground && contradicts(ground, this.site) ? [this.typed, this.onTerrain] : [this.typed];
    }
    return this.settled;
  }

  get isDoubtful(): boolean {
    return this.terminals.length > 1;
  }
}

const standingAs = (site: Site, { groundElevationM }: Terminal): Site => ({ ...site, groundElevationM });

/** The site on the highest ground that it may have. */
export function atItsHighest(site: Site, terrain: Terrain, ruleBook: RuleBook): Site {
  const footing = new Footing(site, terrain, ruleBook);
  return footing.isDoubtful ? standingAs(site, footing.highest) : site;
}

/** Two sites at the ground heights from which their links take the shielding, for drawing that profile. */
export function leastShielded(from: Site, to: Site, terrain: Terrain, ruleBook: RuleBook): [Site, Site] {
  const [starts, ends] = [from, to].map((site) => new Footing(site, terrain, ruleBook).terminals);
  const [{ a, b }] = starts
    .flatMap((a) => ends.map((b) => ({ a, b, ...new Path(a, b, terrain, ruleBook.propagation).shielding() })))
    .sort((one, other) => one.lossDb - other.lossDb);
  return [standingAs(from, a), standingAs(to, b)];
}
