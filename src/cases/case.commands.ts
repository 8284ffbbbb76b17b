import { CommandHandler } from '@nestjs/cqrs';
import { notPossible } from '../applications/acts.js';
import { LICENCE } from '../licences/evolve.js';
import { Aggregates } from '../platform/log/aggregates.js';
import { FileCommand } from '../platform/log/file-command.js';
import { conflict, invalid } from '../platform/problem.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import { BreachFinder } from './breach-finder.js';
import { CASE, type Breach, type Case, type CaseEvent, type CsReport, type Measure } from './case.js';

export class OpenProtectionCase extends FileCommand<Case, Breach> {}
export class ReportCsInterference extends FileCommand<Case, Omit<CsReport, 'licenceId'>> {}
export class CloseCase extends FileCommand<Case, Measure> {}

/** These claim to bring the link within its limit, which can be checked. The others rest on the examiner's word. */
const COMPUTABLE: Measure['measure'][] = ['power_limit', 'station_changed', 'radar_changed'];

@CommandHandler(OpenProtectionCase)
export class OpenProtectionCaseHandler {
  constructor(private readonly aggregates: Aggregates) {}

  execute({ id, input, context }: OpenProtectionCase): Promise<Case> {
    return this.aggregates.create(CASE, id, context, (): CaseEvent[] => [
      { type: 'CaseOpened', data: { id, note: '注1', ...input } },
    ]);
  }
}

@CommandHandler(ReportCsInterference)
export class ReportCsInterferenceHandler {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
  ) {}

  execute({ id, input, context }: ReportCsInterference): Promise<Case> {
    return this.aggregates.create(CASE, id, context, async (): Promise<CaseEvent[]> => {
      const licence = await this.aggregates.find(LICENCE, input.stationId);
      const incumbent = (await this.ledger.read()).incumbents.get(input.stationId);
      if (licence ? licence.ending : incumbent?.station.class !== 'general_purpose') {
        throw invalid([{ pointer: '/stationId', detail: 'is not a general-purpose station in the current register' }]);
      }
      return [{ type: 'CaseOpened', data: { id, note: '注2', ...input, licenceId: licence?.id ?? null } }];
    });
  }
}

@CommandHandler(CloseCase)
export class CloseCaseHandler {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly finder: BreachFinder,
  ) {}

  execute({ id, input, context }: CloseCase): Promise<Case> {
    return this.aggregates.update(CASE, id, context, async (file): Promise<CaseEvent[]> => {
      if (file.status === 'closed') throw notPossible('closure', 'case is closed', []);
      if (file.note === '注1' && COMPUTABLE.includes(input.measure)) {
        const link = await this.finder.remainingExcess(
          file.stationId,
          file.radarId,
          await this.ledger.read(),
          input.maxPowerW,
        );
        if (link)
          throw conflict(
            `With that measure ${file.radarId} is still ${(-link.marginDb).toFixed(2)} dB over its limit.`,
          );
      }
      return [{ type: 'CaseClosed', data: input }];
    });
  }
}
