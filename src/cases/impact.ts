import { Injectable } from '@nestjs/common';
import { Files } from '../acts/index.js';
import { APPLICATION, OPEN_STATUSES } from '../applications/index.js';
import { inTurns } from '../platform/input/in-turns.js';
import { tuningOf } from '../rules/coordination.js';
import { heldToReference } from '../rules/protection.js';
import type { Station } from '../rules/station.js';
import { BandLedger, Surveyor, type Band } from '../spectrum/index.js';
import { breachOf } from './breach.js';
import type { Breach } from './case.js';
import { Dossiers } from './dossiers.js';
import { casesOwed, isAtRisk, type Landscape } from './protection.js';

export interface Impact {
  /** The 注1 cases that registering these stations would open. */
  cases: Breach[];
  /** Undecided applications whose channel would be checked again. */
  applicationsAtRisk: string[];
}

/** A dry run of `RegisterIncumbents`, by the same comparison that follows the real one. */
@Injectable()
export class Impacts {
  constructor(
    private readonly ledger: BandLedger,
    private readonly files: Files,
    private readonly dossiers: Dossiers,
    private readonly surveyor: Surveyor,
  ) {}

  async of(stations: Station[]): Promise<Impact> {
    const band = await this.ledger.read();
    const newcomers = stations.filter((station) => band.isNews(station));
    return {
      cases: await this.cases(newcomers, band),
      applicationsAtRisk: await this.applicationsAtRisk(newcomers, band),
    };
  }

  private async cases(newcomers: Station[], band: Band): Promise<Breach[]> {
    const replacing = new Map(newcomers.map((station) => [station.id, station]));
    const afterwards = band.stations.filter(({ id }) => !replacing.has(id)).concat(newcomers);
    const arriving = newcomers
      .filter((station) => station.class === 'high_performance')
      .map((station) => radarOf(station, band));
    const newRadars = this.dossiers.landscapeOf(arriving);
    const everyRadar = this.dossiers.landscapeOf([
      ...band.radars.filter(({ station }) => !replacing.has(station.id)),
      ...arriving,
    ]);

    const breaches = new Map<string, Breach[]>();
    for await (const station of inTurns(afterwards)) {
      const newcomer = replacing.get(station.id);
      const landscape = newcomer ? everyRadar : newRadars;
      if (breaches.has(station.id) || !isAtRisk(station, landscape)) continue;
      const dossier = await this.dossiers.of(station.id, band);
      const owed = casesOwed({ ...dossier, incumbent: newcomer ?? dossier.incumbent }, landscape);
      breaches.set(
        station.id,
        owed.map((excess) => breachOf(excess, afterwards, landscape)),
      );
    }
    return [...breaches.values()].flat();
  }

  private async applicationsAtRisk(newcomers: Station[], band: Band): Promise<string[]> {
    const atRisk: string[] = [];
    for await (const { id, stationId, holdId } of inTurns(
      await this.files.matching(APPLICATION, { status: OPEN_STATUSES }),
    )) {
      const hold = band.holdsOf(stationId).find((own) => own.id === holdId);
      const held = hold && heldToReference(hold.station, this.surveyor.ruleBook);
      if (held && this.surveyor.conflictsOf(held, newcomers).length > 0) atRisk.push(id);
    }
    return atRisk;
  }
}

function radarOf(station: Station, band: Band): Landscape['radars'][number] {
  const before = band.incumbents.get(station.id);
  return {
    station,
    tunedSince: before && tuningOf(before.station) === tuningOf(station) ? before.tunedSince : Infinity,
  };
}
