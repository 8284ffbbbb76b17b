import { Query, QueryHandler } from '@nestjs/cqrs';
import { APPLICATION } from '../applications/application.js';
import { coordinationsFor } from '../applications/coordinations.js';
import { particularsIn } from '../applications/filing.commands.js';
import type { Caller } from '../platform/auth/caller.js';
import { Aggregates } from '../platform/log/aggregates.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import { Surveyor, type Screening } from '../spectrum/surveyor.js';

/** Screens an application body and stores nothing. With `applicationId`, as if it amended that application. */
export class DryRun extends Query<Screening> {
  constructor(
    readonly body: unknown,
    readonly caller: Caller,
    readonly applicationId?: string,
  ) {
    super();
  }
}

@QueryHandler(DryRun)
export class DryRunHandler {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
  ) {}

  async execute({ body, caller, applicationId }: DryRun): Promise<Screening> {
    const before = applicationId ? await this.aggregates.get(APPLICATION, applicationId, caller) : undefined;
    const stationId = before?.stationId ?? '';
    const band = await this.ledger.read();
    const particulars = particularsIn(body, band, stationId);
    const coordinations = coordinationsFor(particulars, band, before);
    return this.surveyor.screen({ stationId, particulars, coordinations, preference: null }, band);
  }
}
