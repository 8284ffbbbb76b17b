import { Module } from '@nestjs/common';
import { AdviceController } from './advice.controller.js';

@Module({ controllers: [AdviceController] })
export class AdviceModule {}
