import { Body, Controller } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import { ApplicationDto } from '../forms/application.dto.js';
import type { Caller } from '../platform/auth/caller.js';
import { CallerOf, ValidQuery } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { Text } from '../platform/input/fields.js';
import { EXAMPLE_PARTICULARS } from '../rules/example.js';
import type { Screening } from '../spectrum/surveyor.js';
import { DryRun } from './dry-run.js';

class DryRunQuery {
  @Text({ optional: true, description: "Leaves out this application's own channel, and keeps its coordinations" })
  applicationId?: string;
}

@ApiTags('Dry runs')
@Controller('v1/screenings')
export class ScreeningsController {
  constructor(private readonly queries: QueryBus) {}

  @Route('POST', '', {
    access: ['applicant', 'examiner'],
    changesNothing: true,
    summary: 'Screen an application without filing it',
    body: ApplicationDto,
    example: EXAMPLE_PARTICULARS,
    returns: 'Screening',
  })
  dryRun(
    @Body() body: unknown,
    @ValidQuery(DryRunQuery) { applicationId }: DryRunQuery,
    @CallerOf() caller: Caller,
  ): Promise<Screening> {
    return this.queries.execute(new DryRun(body, caller, applicationId));
  }
}
