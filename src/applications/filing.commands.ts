import { isDeepStrictEqual } from 'node:util';
import { CommandHandler } from '@nestjs/cqrs';
import { CoordinationDto, parseApplication } from '../forms/application.dto.js';
import { hasRole } from '../platform/auth/caller.js';
import { parse } from '../platform/input/parse.js';
import { Aggregates, type Act } from '../platform/log/aggregates.js';
import { FileCommand } from '../platform/log/file-command.js';
import { conflict, invalid, Problem } from '../platform/problem.js';
import { distanceKm } from '../radio/geodesy.js';
import type { Particulars } from '../rules/particulars.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import type { Band } from '../spectrum/band.js';
import { requireExaminerIfOrdered, requirePossible } from './acts.js';
import { APPLICATION, type Application } from './application.js';
import { bind, coordinationsFor } from './coordinations.js';
import { checkDesignChange } from './design-change.js';
import type { ApplicationEvent } from './events.js';

// These commands carry the body as it was sent. Whether it names known stations depends on the band, and that fault
// belongs in one answer with all the others.

export class SubmitApplication extends FileCommand<Application, { body: unknown; onBehalfOf?: string }> {}
export class AmendApplication extends FileCommand<Application, unknown> {}
export class FileCoordination extends FileCommand<Application, unknown> {}

/** With them all, a hold still fits in one append. */
const MOST_COORDINATIONS = 200;

/** Validates a body against the band. `ownId` is the station that it describes, which it cannot coordinate with. */
export function particularsIn(body: unknown, band: Band, ownId: string): Particulars {
  return parseApplication(body, (id) => id !== ownId && band.stationsWithId(id).length > 0);
}

@CommandHandler(SubmitApplication)
export class SubmitApplicationHandler {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
  ) {}

  execute({ id, input: { body, onBehalfOf }, context }: SubmitApplication): Promise<Application> {
    return this.aggregates.create(APPLICATION, id, context, async ({ caller }): Promise<ApplicationEvent[]> => {
      const owner = onBehalfOf ?? caller.subject;
      if (owner !== caller.subject && !hasRole(caller, 'examiner')) {
        throw new Problem(403, 'Only an examiner can file for someone else.');
      }
      const band = await this.ledger.read();
      const particulars = particularsIn(body, band, id);
      const proposal = {
        stationId: id,
        particulars,
        coordinations: coordinationsFor(particulars, band),
        preference: null,
      };
      return [{ type: 'ApplicationSubmitted', data: { id, owner, kind: 'new_station', byOrder: false, ...proposal } }];
    });
  }
}

@CommandHandler(AmendApplication)
export class AmendApplicationHandler {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
  ) {}

  execute({ id, input, context }: AmendApplication): Promise<Application> {
    return this.aggregates.update(APPLICATION, id, context, async (application, act) =>
      amend(application, input, await this.ledger.read(), act),
    );
  }
}

@CommandHandler(FileCoordination)
export class FileCoordinationHandler {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
  ) {}

  execute({ id, input, context }: FileCoordination): Promise<Application> {
    return this.aggregates.update(APPLICATION, id, context, async (application) =>
      fileCoordination(application, input, await this.ledger.read()),
    );
  }
}

function amend(application: Application, body: unknown, band: Band, { caller }: Act): ApplicationEvent[] {
  const before = application.particulars;
  const particulars = particularsIn(body, band, application.stationId);
  requirePossible('amendments', application);
  requireExaminerIfOrdered(application.byOrder, caller);
  if (application.kind !== 'new_station' && !isDeepStrictEqual(particulars.applicant, before.applicant)) {
    throw invalid([{ pointer: '/applicant', detail: 'must stay as it is: only a succession changes the licensee' }]);
  }
  if (application.kind === 'design') checkDesignChange(before, particulars);
  // An examiner's reason for passing over a channel was about the old site.
  const hasMoved = distanceKm(before.site, particulars.site) > 0;
  const preference = hasMoved && application.channelChoice ? null : application.preference;
  const coordinations = coordinationsFor(particulars, band, application);
  return [{ type: 'ApplicationAmended', data: { particulars, coordinations, preference } }];
}

function fileCoordination(application: Application, body: unknown, band: Band): ApplicationEvent[] {
  const coordination = parse(CoordinationDto, body);
  requirePossible('coordinations', application);
  if (coordination.stationId === application.stationId || band.stationsWithId(coordination.stationId).length === 0) {
    throw invalid([{ pointer: '/stationId', detail: 'is not another station that holds a frequency in the band' }]);
  }
  if (application.coordinations.length >= MOST_COORDINATIONS) {
    throw conflict(`An application can have ${MOST_COORDINATIONS} coordinations at most.`);
  }
  return [{ type: 'CoordinationFiled', data: bind(coordination, application.particulars, band) }];
}
