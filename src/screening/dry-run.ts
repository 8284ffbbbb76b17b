import { Query, QueryHandler } from '@nestjs/cqrs';
import { APPLICATION, coordinationsFor, particularsIn } from '../applications/index.js';
import type { Caller } from '../platform/auth/caller.js';
import { Aggregates } from '../platform/log/aggregates.js';
import { BandLedger, Surveyor, type Band, type Proposal, type Screening } from '../spectrum/index.js';

/** A screening, and what was screened. */
export interface Subject extends Proposal {
  screening: Screening;
}

/** With `before`, as if the body amended that proposal. */
export function dryRunOf(body: unknown, band: Band, surveyor: Surveyor, before?: Proposal): Subject {
  const stationId = before?.stationId ?? '';
  const particulars = particularsIn(body, band, stationId);
  const coordinations = coordinationsFor(particulars, band, before);
  const proposal = { stationId, particulars, coordinations, preference: null, holdId: before?.holdId };
  return { ...proposal, screening: surveyor.screen(proposal, band) };
}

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
    return dryRunOf(body, await this.ledger.read(), this.surveyor, before).screening;
  }
}
