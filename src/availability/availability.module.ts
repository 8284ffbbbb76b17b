import { Module } from '@nestjs/common';
import { AvailabilityJobs } from './availability-jobs.js';
import { AvailabilityController } from './availability.controller.js';

@Module({ controllers: [AvailabilityController], providers: [AvailabilityJobs] })
export class AvailabilityModule {}
