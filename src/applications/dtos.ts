import { PageQuery } from '../platform/http/paging.js';
import { REASON, ReasonDto } from '../platform/http/reason.dto.js';
import { Day, Flag, ListOf, Num, OneOf, Text } from '../platform/input/fields.js';
import { APPLICATION_STATUSES, type ApplicationStatus } from './application.js';

export class SubmissionQuery {
  @Text({ optional: true, description: 'For examiners: the token subject of the applicant who will own the file' })
  onBehalfOf?: string;
}

export class ApplicationsQuery extends PageQuery {
  @OneOf(APPLICATION_STATUSES, { optional: true }) status?: ApplicationStatus;
}

export class ChannelDto extends ReasonDto {
  @Num({ integer: true, min: 1, max: 19 }) channel!: number;
  @Flag({ optional: true, description: 'P0N below the centre and Q0N above it' }) swapped?: boolean;
}

export class ConditionDto extends ReasonDto {
  @Text({ max: 2000, multiline: true }) text!: string;
}

export class CorrectionRequestDto extends ReasonDto {
  @Day({ description: 'Moves to the next working day if the office is closed' }) deadline!: string;
}

class FindingDto {
  @Text({ description: 'The id of a criterion' }) criterion!: string;
  @Flag() accepted!: boolean;
  @Text(REASON) reason!: string;
}

export class GrantDto {
  @Text({ description: 'The screening that you read' }) screeningId!: string;
  @ListOf(() => FindingDto, { optional: true, max: 50 }) findings?: FindingDto[];
  @Day({ optional: true, description: '工事落成の期限. One year when left out' }) completionDeadline?: string;
  @Text({ optional: true, description: '識別信号. A unique one when left out' }) callName?: string;
  @Text({ optional: true, description: '運用許容時間. 常時 when left out' }) operatingHours?: string;
}
