import { Controller, Param } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import { ReasonDto } from '../platform/http/reason.dto.js';
import { Context, ValidBody } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { Aggregates } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import type { FileCommand } from '../platform/log/file-command.js';
import { conflict } from '../platform/problem.js';
import { Sagas } from '../platform/work/sagas.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import { isSameCandidate } from '../spectrum/proposal.js';
import { APPLICATION, type Application } from './application.js';
import { applicationView, type ApplicationView } from './application.view.js';
import { ChannelDto, ConditionDto, CorrectionRequestDto, GrantDto } from './dtos.js';
import {
  AttachCondition,
  ChooseChannel,
  RefuseApplication,
  RequestCorrection,
  WithdrawApplication,
} from './examination.commands.js';
import { GrantApplication } from './grant.command.js';

const BY_EXAMINER = { access: ['examiner'], returns: 'ApplicationView' } as const;

const EXAMPLE_GRANT = {
  screeningId: 'last-read',
  findings: [
    { criterion: 'site', accepted: true, reason: '高性能型気象レーダーの観測範囲を補完する位置である。' },
    { criterion: 'site.elevation', accepted: true, reason: '地盤高を測量図で確認した。' },
    { criterion: 'protection.cs', accepted: true, reason: '運用調整に関する資料を確認した。' },
  ],
};

@ApiTags('Applications')
@Controller('v1/applications/:id')
export class DecisionsController {
  constructor(
    private readonly bus: CommandBus,
    private readonly aggregates: Aggregates,
    private readonly ledger: BandLedger,
    private readonly sagas: Sagas,
  ) {}

  @Route('POST', 'channel', {
    ...BY_EXAMINER,
    summary: 'Assign another usable channel, for a cause outside the register',
    body: ChannelDto,
    example: { channel: 17, swapped: false, reason: '登録外の実験試験局がCH18及びCH19を使用しているため' },
  })
  async assignChannel(
    @Param('id') id: string,
    @ValidBody(ChannelDto) { channel, swapped = false, reason }: ChannelDto,
    @Context() context: CommandContext,
  ): Promise<ApplicationView> {
    const view = await this.settled(new ChooseChannel(id, { channel, swapped, reason }, context));
    if (view.status !== 'submitted' && !isSameCandidate(view.assignment, { channel, swapped })) {
      throw conflict(
        `Another station took CH${channel} first. The application was screened again from that channel on.`,
      );
    }
    return view;
  }

  @Route('POST', 'conditions', {
    ...BY_EXAMINER,
    summary: 'Attach a condition of your own (電波法104条の2)',
    body: ConditionDto,
    example: {
      text: '方位角170度から190度までの方向には電波を発射しないこと。',
      reason: '空港の無線設備を保護するため',
    },
  })
  async attachCondition(
    @Param('id') id: string,
    @ValidBody(ConditionDto) body: ConditionDto,
    @Context() context: CommandContext,
  ): Promise<ApplicationView> {
    return this.view(await this.bus.execute(new AttachCondition(id, body, context)));
  }

  @Route('POST', 'correction-request', {
    ...BY_EXAMINER,
    summary: 'Set another deadline for the correction (補正)',
    body: CorrectionRequestDto,
    example: { deadline: '2040-03-30', reason: '調整に時間を要するため' },
  })
  async requestCorrection(
    @Param('id') id: string,
    @ValidBody(CorrectionRequestDto) body: CorrectionRequestDto,
    @Context() context: CommandContext,
  ): Promise<ApplicationView> {
    return this.view(await this.bus.execute(new RequestCorrection(id, body, context)));
  }

  @Route('POST', 'grant', {
    ...BY_EXAMINER,
    summary: 'Grant: a provisional licence (予備免許), or permission for a change',
    description:
      'Read the application first. Give `screening.id` as `screeningId`, and an accepting finding for each criterion ' +
      'in `needsReview`. In the console, `last-read` stands for the screening that it last showed you.',
    body: GrantDto,
    example: EXAMPLE_GRANT,
  })
  grantApplication(
    @Param('id') id: string,
    @ValidBody(GrantDto) body: GrantDto,
    @Context() context: CommandContext,
  ): Promise<ApplicationView> {
    return this.settled(new GrantApplication(id, body, context));
  }

  @Route('POST', 'refusal', {
    ...BY_EXAMINER,
    summary: 'Refuse, with reasons drafted from the unmet criteria',
    body: ReasonDto,
    example: { reason: '期限までに補正されなかったため' },
  })
  refuseApplication(
    @Param('id') id: string,
    @ValidBody(ReasonDto) body: ReasonDto,
    @Context() context: CommandContext,
  ): Promise<ApplicationView> {
    return this.settled(new RefuseApplication(id, body, context));
  }

  @Route('POST', 'withdrawal', {
    access: ['applicant', 'examiner'],
    returns: 'ApplicationView',
    summary: 'Withdraw',
    body: ReasonDto,
    example: { reason: '計画を見直すため' },
  })
  withdrawApplication(
    @Param('id') id: string,
    @ValidBody(ReasonDto) body: ReasonDto,
    @Context() context: CommandContext,
  ): Promise<ApplicationView> {
    return this.settled(new WithdrawApplication(id, body, context));
  }

  /** Answers once what follows from the command shows too: the channel assigned or freed, the licence opened. */
  private async settled(command: FileCommand<Application, unknown>): Promise<ApplicationView> {
    const stored = await this.bus.execute(command);
    await this.sagas.settle(APPLICATION.name, command.id, command.context);
    return this.view((await this.aggregates.find(APPLICATION, command.id)) ?? stored);
  }

  private async view(application: Application): Promise<ApplicationView> {
    return applicationView(application, await this.ledger.read());
  }
}
