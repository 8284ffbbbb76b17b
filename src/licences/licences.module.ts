import { Module } from '@nestjs/common';
import { handlersFor } from '../platform/log/file-command.js';
import { RequestChangeHandler, WithdrawChange } from './change.commands.js';
import { ExtendCompletionDeadline, NotifyCompletion, RecordInspection } from './construction.commands.js';
import { LICENCE } from './evolve.js';
import { LicenceDesk } from './licence-desk.js';
import { LicenceSaga } from './licence.saga.js';
import { LicencesController } from './licences.controller.js';
import { LifecycleController } from './lifecycle.controller.js';
import { DecideRenewal, RequestRenewal } from './renewal.commands.js';
import {
  ApplyDeadlines,
  ImposeMeasure,
  OpenChangeApplicationHandler,
  OpenLicenceHandler,
  SettleChange,
} from './saga.commands.js';
import { DecideSuccession, FileSuccession } from './succession.commands.js';
import {
  CloseStation,
  LiftRestriction,
  RestrictLicence,
  ResumeEmission,
  RevokeLicence,
  StopEmission,
  SuspendLicence,
} from './supervision.commands.js';
import { SupervisionController } from './supervision.controller.js';

@Module({
  controllers: [LicencesController, LifecycleController, SupervisionController],
  providers: [
    LicenceDesk,
    LicenceSaga,
    OpenLicenceHandler,
    OpenChangeApplicationHandler,
    RequestChangeHandler,
    ...handlersFor(LICENCE, [
      ApplyDeadlines,
      CloseStation,
      DecideRenewal,
      DecideSuccession,
      ExtendCompletionDeadline,
      FileSuccession,
      ImposeMeasure,
      LiftRestriction,
      NotifyCompletion,
      RecordInspection,
      RequestRenewal,
      RestrictLicence,
      ResumeEmission,
      RevokeLicence,
      SettleChange,
      StopEmission,
      SuspendLicence,
      WithdrawChange,
    ]),
  ],
})
export class LicencesModule {}
