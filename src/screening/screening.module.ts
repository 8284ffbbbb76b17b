import { Module } from '@nestjs/common';
import { DryRunHandler } from './dry-run.js';
import { ScreeningSaga } from './screening.saga.js';
import { ScreeningsController } from './screenings.controller.js';
import { VacancySaga } from './vacancy.saga.js';

@Module({ controllers: [ScreeningsController], providers: [ScreeningSaga, VacancySaga, DryRunHandler] })
export class ScreeningModule {}
