import { Module } from '@nestjs/common';
import { LicencesModule, StationCases } from '../licences/index.js';
import { CasesController } from './cases.controller.js';
import { Dossiers } from './dossiers.js';
import { Impacts } from './impact.js';
import { IncumbentsSaga } from './incumbents.saga.js';
import { MeasureSaga, ProtectionSaga } from './protection.saga.js';
import { CasesOfStations } from './standing.js';

@Module({
  imports: [LicencesModule],
  controllers: [CasesController],
  providers: [
    Dossiers,
    Impacts,
    IncumbentsSaga,
    MeasureSaga,
    ProtectionSaga,
    { provide: StationCases, useClass: CasesOfStations },
  ],
  exports: [Impacts],
})
export class CasesModule {}
