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
import { InOneAppend } from './in-one-append.js';
import {
  AssignChannel,
  NoteOverdueCorrection,
  RequestDecision,
  ReviewAssignmentHandler,
  ScreenApplicationHandler,
} from './screening.commands.js';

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
      AssignChannel,
      AttachCondition,
      InOneAppend,
      NoteOverdueCorrection,
      RefuseApplication,
      ReopenScreening,
      RequestCorrection,
      RequestDecision,
      WithdrawApplication,
    ]),
  ],
})
export class ApplicationsModule {}
