import { Body, Controller, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { APPLICATION } from '../applications/index.js';
import { ApplicationDto } from '../forms/application.dto.js';
import type { Caller } from '../platform/auth/caller.js';
import { CallerOf } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { Aggregates } from '../platform/log/aggregates.js';
import type { Advice } from '../rules/advice/advice.js';
import { EXAMPLE_PARTICULARS } from '../rules/example.js';
import { dryRunOf } from '../screening/index.js';
import { BandLedger, Surveyor } from '../spectrum/index.js';
import { adviceOn, adviceOnApplication, surroundingsOf } from './adviser.js';

const ADVICE = {
  access: ['applicant', 'examiner'],
  returns: 'Advice',
  description:
    'Troposcatter, ducting and summed interference, against the band as it is now. No part of the criteria: it stores nothing and changes no outcome.',
} as const;

@ApiTags('Dry runs')
@Controller('v1')
export class AdviceController {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
  ) {}

  @Route('GET', 'applications/:id/advice', { ...ADVICE, summary: "Advice on an application's risk under 注1" })
  async readAdvice(@Param('id') id: string, @CallerOf() caller: Caller): Promise<Advice> {
    const application = await this.aggregates.get(APPLICATION, id, caller);
    return adviceOnApplication(application, await this.ledger.read(), this.surveyor);
  }

  @Route('POST', 'screenings/advice', {
    ...ADVICE,
    changesNothing: true,
    summary: 'Advice on the risk under 注1, without filing',
    body: ApplicationDto,
    example: EXAMPLE_PARTICULARS,
  })
  async dryRunAdvice(@Body() body: unknown): Promise<Advice> {
    const band = await this.ledger.read();
    return adviceOn(dryRunOf(body, band, this.surveyor), surroundingsOf(band, this.surveyor));
  }
}
