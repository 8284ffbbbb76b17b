import { Controller, Param } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { ReasonDto } from '../platform/http/reason.dto.js';
import { Context, ValidBody } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { EXAMPLE_PARTICULARS } from '../rules/example.js';
import { Policy } from '../spectrum/policy.js';
import { RequestChange, WithdrawChange } from './change.commands.js';
import { ExtendCompletionDeadline, NotifyCompletion, RecordInspection } from './construction.commands.js';
import { ChangeDto, DecisionDto, ExtensionDto, InspectionDto, SuccessionDto, TermRequestDto } from './dtos.js';
import { BY_EXAMINER, BY_LICENSEE, LicenceDesk } from './licence-desk.js';
import type { LicenceView } from './licence.view.js';
import { DecideRenewal, RequestRenewal } from './renewal.commands.js';
import { DecideSuccession, FileSuccession } from './succession.commands.js';
import { CloseStation } from './supervision.commands.js';

@ApiTags('Licences')
@Controller('v1/licences/:id')
export class LifecycleController {
  constructor(
    private readonly desk: LicenceDesk,
    private readonly policy: Policy,
  ) {}

  @Route('POST', 'extension', {
    ...BY_EXAMINER,
    summary: 'Extend the completion deadline (8条)',
    body: ExtensionDto,
    example: { completionDeadline: '2040-03-30', reason: '機器の納入が遅れているため' },
  })
  extendCompletionDeadline(
    @Param('id') id: string,
    @ValidBody(ExtensionDto) body: ExtensionDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new ExtendCompletionDeadline(id, body, context));
  }

  @Route('POST', 'completion', {
    ...BY_LICENSEE,
    summary: 'Give notice that the station, or a permitted change, is complete (10条, 18条)',
    body: TermRequestDto,
    example: { reason: '工事が落成したため' },
  })
  notifyCompletion(
    @Param('id') id: string,
    @ValidBody(TermRequestDto) body: TermRequestDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new NotifyCompletion(id, body, context));
  }

  @Route('POST', 'inspections', {
    ...BY_EXAMINER,
    summary: 'Record an inspection. A pass gives the licence, or puts the change into effect',
    body: InspectionDto,
    example: { passed: true, reason: '無線設備が工事設計に合致していることを確認した。' },
  })
  recordInspection(
    @Param('id') id: string,
    @ValidBody(InspectionDto) body: InspectionDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(
      new RecordInspection(id, { ...body, commonExpiryYear: this.policy.commonExpiryYear }, context),
    );
  }

  @Route('POST', 'changes', {
    ...BY_LICENSEE,
    summary: 'Request or order a change of design, site, equipment, frequency or power (9条, 17条, 19条, 71条)',
    description:
      'Each section given replaces that of the licence. The change becomes an application of its own, ' +
      '`change.applicationId`, which is screened, amended, granted, refused or withdrawn like any other.',
    body: ChangeDto,
    example: { site: { ...EXAMPLE_PARTICULARS.site, antennaHeightM: 28 }, reason: '鉄塔をかさ上げするため' },
  })
  requestChange(
    @Param('id') id: string,
    @ValidBody(ChangeDto) body: ChangeDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new RequestChange(id, body, context));
  }

  @Route('POST', 'change-withdrawal', {
    ...BY_LICENSEE,
    summary: 'Give up a permitted change that has not passed inspection',
    body: ReasonDto,
    example: { reason: '移設を取りやめたため' },
  })
  withdrawChange(
    @Param('id') id: string,
    @ValidBody(ReasonDto) body: ReasonDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new WithdrawChange(id, body, context));
  }

  @Route('POST', 'renewal', {
    ...BY_LICENSEE,
    summary: 'Apply for renewal (再免許), within the window',
    body: TermRequestDto,
    example: { reason: '引き続き観測を行うため' },
  })
  requestRenewal(
    @Param('id') id: string,
    @ValidBody(TermRequestDto) body: TermRequestDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new RequestRenewal(id, body, context));
  }

  @Route('POST', 'renewal-decision', {
    ...BY_EXAMINER,
    summary: 'Grant or refuse the renewal',
    body: DecisionDto,
    example: { granted: true, reason: '引き続き審査基準に適合している。' },
  })
  decideRenewal(
    @Param('id') id: string,
    @ValidBody(DecisionDto) body: DecisionDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(
      new DecideRenewal(id, { ...body, commonExpiryYear: this.policy.commonExpiryYear }, context),
    );
  }

  @Route('POST', 'succession', {
    ...BY_LICENSEE,
    summary: 'Give notice of an inheritance, or apply for a merger, split or transfer (20条)',
    body: SuccessionDto,
    example: {
      kind: 'transfer',
      successor: {
        ...EXAMPLE_PARTICULARS.applicant,
        name: '架空ホールディングス株式会社',
        corporateNumber: '7000000000002',
      },
      owner: 'invented-successor',
      reason: '事業を譲渡するため',
    },
  })
  fileSuccession(
    @Param('id') id: string,
    @ValidBody(SuccessionDto) body: SuccessionDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new FileSuccession(id, body, context));
  }

  @Route('POST', 'succession-decision', {
    ...BY_EXAMINER,
    summary: 'Permit or refuse the succession',
    body: DecisionDto,
    example: { granted: true, reason: '承継人は審査基準に適合している。' },
  })
  decideSuccession(
    @Param('id') id: string,
    @ValidBody(DecisionDto) body: DecisionDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new DecideSuccession(id, body, context));
  }

  @Route('POST', 'closure', {
    ...BY_LICENSEE,
    summary: 'Close the station (22条). The licence lapses and the channel is freed',
    body: ReasonDto,
    example: { reason: '観測を終了したため' },
  })
  closeStation(
    @Param('id') id: string,
    @ValidBody(ReasonDto) body: ReasonDto,
    @Context() context: CommandContext,
  ): Promise<LicenceView> {
    return this.desk.perform(new CloseStation(id, body, context));
  }
}
