import { Module } from '@nestjs/common';
import { BreachFinder } from './breach-finder.js';
import { CloseCaseHandler, OpenProtectionCaseHandler, ReportCsInterferenceHandler } from './case.commands.js';
import { CasesController } from './cases.controller.js';
import { AssessImpactHandler } from './impact.js';
import { IncumbentsSaga } from './incumbents.saga.js';
import { MeasureSaga } from './measure.saga.js';

@Module({
  controllers: [CasesController],
  providers: [
    AssessImpactHandler,
    BreachFinder,
    CloseCaseHandler,
    IncumbentsSaga,
    MeasureSaga,
    OpenProtectionCaseHandler,
    ReportCsInterferenceHandler,
  ],
})
export class CasesModule {}
