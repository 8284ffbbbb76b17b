import { Injectable } from '@nestjs/common';
import { Files } from '../acts/index.js';
import { APPLICATION } from '../applications/index.js';
import { LICENCE } from '../licences/index.js';
import { Aggregates } from '../platform/log/aggregates.js';
import { Surveyor, type Band } from '../spectrum/index.js';
import { CASE } from './case.js';
import type { Dossier, Landscape } from './protection.js';

/** Gathers what the comparison in `protection.ts` takes. */
@Injectable()
export class Dossiers {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly files: Files,
    private readonly surveyor: Surveyor,
  ) {}

  landscapeOf(radars: Landscape['radars']): Landscape {
    return { radars, terrain: this.surveyor.terrain, ruleBook: this.surveyor.ruleBook };
  }

  async of(stationId: string, band: Band): Promise<Dossier> {
    // Cases first: one closed with a power limit is then seen before the licence that may have taken it up.
    const cases = await this.files.latest(CASE, { stationId });
    const licence = await this.aggregates.find(LICENCE, stationId);
    const holds: Dossier['holds'] = [];
    for (const hold of band.holdsOf(stationId)) {
      holds.push({ hold, application: await this.aggregates.find(APPLICATION, hold.applicationId) });
    }
    return { incumbent: band.incumbents.get(stationId)?.station, licence, holds, cases };
  }
}
