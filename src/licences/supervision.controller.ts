import { Controller, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { ReasonDto } from '../platform/http/reason.dto.js';
import { Context, ValidBody } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { idFor } from '../platform/log/derived-id.js';
import { LiftingDto, RestrictionDto, SuspensionDto } from './dtos.js';
import { BY_EXAMINER, LicenceDesk } from './licence-desk.js';
import type { LicenceView } from './licence.view.js';
import {
  LiftRestriction,
  RestrictLicence,
  ResumeEmission,
  RevokeLicence,
  StopEmission,
  SuspendLicence,
} from './supervision.commands.js';

@ApiTags('Supervision')
@Controller('v1/licences/:id')
export class SupervisionController {
  constructor(private readonly desk: LicenceDesk) {}

  @Route('POST', 'emission-stop', {
    ...BY_EXAMINER,
    summary: 'Order emission stopped until lifted (72条)',
    body: ReasonDto,
    example: { reason: '電波の質が技術基準に適合しないため' },
  })
  stopEmission(
    @Param('id') id: string,
    @ValidBody(ReasonDto) body: ReasonDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new StopEmission(id, body, context));
  }

  @Route('POST', 'emission-resumption', {
    ...BY_EXAMINER,
    summary: 'Lift the stop of emission',
    body: ReasonDto,
    example: { reason: '試験の結果、技術基準に適合したため' },
  })
  resumeEmission(
    @Param('id') id: string,
    @ValidBody(ReasonDto) body: ReasonDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new ResumeEmission(id, body, context));
  }

  @Route('POST', 'suspension', {
    ...BY_EXAMINER,
    summary: 'Suspend for three months at most (76条). It ends by itself',
    body: SuspensionDto,
    example: { reason: '附款に違反して運用したため' },
  })
  suspendLicence(
    @Param('id') id: string,
    @ValidBody(SuspensionDto) body: SuspensionDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new SuspendLicence(id, body, context));
  }

  @Route('POST', 'restrictions', {
    ...BY_EXAMINER,
    summary: 'Restrict hours, frequency or power (76条)',
    body: RestrictionDto,
    example: { maxPowerW: 100, reason: '混信を与えたため' },
  })
  restrictLicence(
    @Param('id') id: string,
    @ValidBody(RestrictionDto) body: RestrictionDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new RestrictLicence(id, { id: idFor(context), ...body }, context));
  }

  @Route('POST', 'restriction-lifting', {
    ...BY_EXAMINER,
    summary: 'Lift a restriction',
    body: LiftingDto,
    example: { reason: '混信の原因が除かれたため' },
  })
  liftRestriction(
    @Param('id') id: string,
    @ValidBody(LiftingDto) body: LiftingDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new LiftRestriction(id, body, context));
  }

  @Route('POST', 'revocation', {
    ...BY_EXAMINER,
    summary: 'Revoke (75条, 76条). The channel is freed',
    body: ReasonDto,
    example: { reason: '正当な理由なく6月以上運用を休止したため' },
  })
  revokeLicence(
    @Param('id') id: string,
    @ValidBody(ReasonDto) body: ReasonDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new RevokeLicence(id, body, context));
  }
}
