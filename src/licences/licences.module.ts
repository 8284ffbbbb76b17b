import { Module } from '@nestjs/common';
import { CallNames } from '../applications/index.js';
import { LicenceSaga } from './licence.saga.js';
import { LicencesController } from './licences.controller.js';
import { LicensedCallNames } from './licensed-call-names.js';

@Module({
  controllers: [LicencesController],
  providers: [LicenceSaga, LicensedCallNames, { provide: CallNames, useExisting: LicensedCallNames }],
  exports: [LicensedCallNames],
})
export class LicencesModule {}
