import {
  AntennaDto,
  ApplicantDto,
  CoordinationDto,
  CsProtectionDto,
  OperationDto,
  ReceiverDto,
  SiteDto,
  TransmitterDto,
} from '../forms/application.dto.js';
import { EMISSION_ALIASES } from '../forms/radar-fields.js';
import { PageQuery } from '../platform/http/paging.js';
import { ReasonDto } from '../platform/http/reason.dto.js';
import { Day, Flag, ListOf, Nested, Num, OneOf, OneOfList, Text } from '../platform/input/fields.js';
import { EMISSION_TYPES, type EmissionType } from '../rules/station.js';
import { SUCCESSION_KINDS, type Succession } from './events.js';
import { LICENCE_STATUSES, type LicenceStatus } from './licence.js';

const optional = true;

export class LicencesQuery extends PageQuery {
  @OneOf(LICENCE_STATUSES, { optional }) status?: LicenceStatus;
}

export class ExtensionDto extends ReasonDto {
  @Day() completionDeadline!: string;
}

/** A notice of completion, or a request for renewal. */
export class TermRequestDto extends ReasonDto {
  @Day({ optional, description: 'For a shorter term than the law allows' }) requestedExpiresOn?: string;
}

export class InspectionDto extends ReasonDto {
  @Flag() passed!: boolean;
}

export class DecisionDto extends ReasonDto {
  @Flag() granted!: boolean;
}

export class ChangeDto extends ReasonDto {
  @Nested(() => SiteDto, { optional }) site?: SiteDto;
  @Nested(() => TransmitterDto, { optional }) transmitter?: TransmitterDto;
  @Nested(() => AntennaDto, { optional }) antenna?: AntennaDto;
  @Nested(() => ReceiverDto, { optional }) receiver?: ReceiverDto;
  @Nested(() => OperationDto, { optional }) operation?: OperationDto;
  @Nested(() => CsProtectionDto, { optional }) csProtection?: CsProtectionDto;
  @ListOf(() => CoordinationDto, { optional }) coordinations?: CoordinationDto[];
  @Num({ optional, integer: true, min: 1, max: 19, description: 'For a change of frequency' }) channel?: number;
  @Flag({ optional }) swapped?: boolean;
  @Flag({ optional, description: 'For examiners: an order under 電波法71条' }) byOrder?: boolean;
}

export class SuccessionDto extends ReasonDto {
  @OneOf(SUCCESSION_KINDS) kind!: Succession['kind'];
  @Nested(() => ApplicantDto) successor!: ApplicantDto;
  @Text({ description: "The successor's token subject, which will own the licence" }) owner!: string;
}

export class SuspensionDto extends ReasonDto {
  @Day({ optional, description: 'Its last day. The full three months when left out' }) until?: string;
}

export class RestrictionDto extends ReasonDto {
  @Text({ optional }) operatingHours?: string;
  @OneOfList(EMISSION_TYPES, {
    optional,
    aliases: EMISSION_ALIASES,
    min: 1,
    max: 2,
    description: 'The emissions that may still be used',
  })
  emissionTypes?: EmissionType[];
  @Num({ optional, above: 0, max: 400 }) maxPowerW?: number;
  @Day({ optional, description: 'Its last day. Until lifted when left out' }) until?: string;
}

export class LiftingDto extends ReasonDto {
  @Text({ optional, description: 'May be left out when there is only one' }) restrictionId?: string;
}
