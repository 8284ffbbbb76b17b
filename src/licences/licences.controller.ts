import { Controller, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Caller } from '../platform/auth/caller.js';
import { CallerOf, ValidQuery } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { Aggregates, streamOf } from '../platform/log/aggregates.js';
import { EventLog } from '../platform/log/event-log.js';
import { historyOf, type History } from '../platform/log/feed.js';
import { ReadModels } from '../platform/read-models/read-models.js';
import { LicencesQuery } from './dtos.js';
import { LICENCE } from './evolve.js';
import { BY_LICENSEE, LicenceDesk } from './licence-desk.js';
import { listLicences, type LicencePage } from './licence-list.js';
import { licenceView, type LicenceView } from './licence.view.js';

@ApiTags('Licences')
@Controller('v1/licences')
export class LicencesController {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly log: EventLog,
    private readonly readModels: ReadModels,
    private readonly desk: LicenceDesk,
  ) {}

  @Route('GET', '', { ...BY_LICENSEE, summary: 'List licences', returns: 'LicencePage' })
  listLicences(@ValidQuery(LicencesQuery) query: LicencesQuery, @CallerOf() caller: Caller): Promise<LicencePage> {
    return listLicences(this.readModels, query, caller, this.desk.today);
  }

  @Route('GET', ':id', { ...BY_LICENSEE, summary: 'Read a licence, its record (免許記録) and what is possible now' })
  async readLicence(@Param('id') id: string, @CallerOf() caller: Caller): Promise<LicenceView> {
    return licenceView(await this.aggregates.get(LICENCE, id, caller), this.desk.today);
  }

  @Route('GET', ':id/events', { ...BY_LICENSEE, summary: "A licence's history", returns: 'History' })
  async readLicenceHistory(@Param('id') id: string, @CallerOf() caller: Caller): Promise<History> {
    await this.aggregates.get(LICENCE, id, caller);
    return historyOf(await this.log.readStream(streamOf(LICENCE, id)));
  }
}
