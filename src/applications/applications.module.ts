import { Module } from '@nestjs/common';
import { handlersFor } from '../platform/log/file-command.js';
import { APPLICATION } from './application.js';
import { ApplicationsController } from './applications.controller.js';
import { DecisionsController } from './decisions.controller.js';
import {
  AttachCondition,
  ChooseChannelHandler,
  RefuseApplication,
  ReopenScreening,
  RequestCorrection,
  WithdrawApplication,
} from './examination.commands.js';
import { AmendApplicationHandler, FileCoordinationHandler, SubmitApplicationHandler } from './filing.commands.js';
import { GrantApplicationHandler } from './grant.command.js';
import { NoteOverdueCorrection, ReviewAssignmentHandler, ScreenApplicationHandler } from './screening.commands.js';

@Module({
  controllers: [ApplicationsController, DecisionsController],
  providers: [
    SubmitApplicationHandler,
    AmendApplicationHandler,
    FileCoordinationHandler,
    ScreenApplicationHandler,
    ReviewAssignmentHandler,
    ChooseChannelHandler,
    GrantApplicationHandler,
    ...handlersFor(APPLICATION, [
      AttachCondition,
      NoteOverdueCorrection,
      RefuseApplication,
      ReopenScreening,
      RequestCorrection,
      WithdrawApplication,
    ]),
  ],
})
export class ApplicationsModule {}
