import { Module } from '@nestjs/common';
import { IncumbentsTemplateController } from './tables/template.controller.js';

@Module({ controllers: [IncumbentsTemplateController] })
export class IncumbentsModule {}
