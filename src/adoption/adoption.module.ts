import { Module } from '@nestjs/common';
import { AdoptionSaga } from './adoption.saga.js';
import { AdoptionsController } from './adoptions.controller.js';

@Module({ controllers: [AdoptionsController], providers: [AdoptionSaga] })
export class AdoptionModule {}
