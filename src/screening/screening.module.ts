import { Module } from '@nestjs/common';
import { DryRunHandler } from './dry-run.js';
import { ScreeningSaga } from './screening.saga.js';
import { ScreeningsController } from './screenings.controller.js';

@Module({ controllers: [ScreeningsController], providers: [ScreeningSaga, DryRunHandler] })
export class ScreeningModule {}
