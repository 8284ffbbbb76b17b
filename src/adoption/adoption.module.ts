import { Module } from '@nestjs/common';
import { AdoptionSaga } from './adoption.saga.js';

@Module({ providers: [AdoptionSaga] })
export class AdoptionModule {}
