import { Body, Controller } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import { ApplicationDto } from '../forms/application.dto.js';
import type { Caller } from '../platform/auth/caller.js';
import { CallerOf, ValidQuery } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { Text } from '../platform/input/fields.js';
import { t } from '../platform/words.js';
import { EXAMPLE_PARTICULARS } from '../rules/example.js';
import type { Screening } from '../spectrum/index.js';
import { DryRun } from './dry-run.js';

class DryRunQuery {
  @Text({
    optional: true,
    label: t('補正する申請', 'As an amendment of'),
    hint: t(
      'その申請のチャンネルと調整結果を引き継ぎます。',
      'The id of an application. Its own channel is left out, and its coordinations are kept.',
    ),
  })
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
