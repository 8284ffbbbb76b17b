import { Query, QueryHandler } from '@nestjs/cqrs';
import type { Station } from '../rules/station.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import { BreachFinder } from './breach-finder.js';
import type { Breach } from './case.js';

export interface Impact {
  /** The 注1 cases that registering these stations would open. */
  cases: Breach[];
  /** Undecided applications whose channel would be checked again. */
  applicationsAtRisk: string[];
}

/** A dry run of `RegisterIncumbents`. */
export class AssessImpact extends Query<Impact> {
  constructor(readonly stations: Station[]) {
    super();
  }
}

@QueryHandler(AssessImpact)
export class AssessImpactHandler {
  constructor(
    private readonly ledger: BandLedger,
    private readonly finder: BreachFinder,
  ) {}

  async execute({ stations }: AssessImpact): Promise<Impact> {
    const band = await this.ledger.read();
    const newcomers = stations.filter((station) => band.isNews(station));
    const replaced = new Set(newcomers.map(({ id }) => id));
    const staying = band.stations.filter(({ id }) => !replaced.has(id));
    const incumbents = staying.filter(({ channel }) => channel === undefined);

    const holds = await this.finder.holdsAtRisk(band.holds, newcomers);
    const applicationsAtRisk: string[] = [];
    for (const hold of holds) if (await this.finder.isUndecided(hold)) applicationsAtRisk.push(hold.applicationId);
    const afterwards = staying.concat(newcomers);
    const excesses = this.finder.excesses(holds, incumbents, newcomers);
    const cases = await Array.fromAsync(excesses, (excess) => this.finder.breachOf(excess, afterwards));
    return { cases, applicationsAtRisk };
  }
}
