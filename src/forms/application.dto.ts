import { Flag, ListOf, Nested, Num, NumList, OneOf, Text, TextList } from '../platform/input/fields.js';
import { type Draft, parse } from '../platform/input/parse.js';
import { LIMITS } from '../platform/limits.js';
import type { Fault } from '../platform/problem.js';
import {
  type Applicant,
  APPLICANT_KINDS,
  type Operation,
  type Particulars,
  SWITCHOVERS,
} from '../rules/particulars.js';
import { AntennaDto, ReceiverDto, TransmitterDto } from './equipment.dto.js';
import { CorporateNumber, StationId } from './radar-fields.js';
import { SiteDto, toSite } from './site.dto.js';

export { AntennaDto, ReceiverDto, SiteDto, toSite, TransmitterDto };

export class ApplicantDto {
  @Text() name!: string;
  @OneOf(APPLICANT_KINDS) kind!: Applicant['kind'];
  @CorporateNumber({ optional: true, description: '法人番号. A company must have one; an individual has none.' })
  corporateNumber?: string;
  @Text() address!: string;
  @Flag() observesWeatherAsBusiness!: boolean;
  @Flag({ description: 'Under 電波法5条' }) disqualified!: boolean;

  static *check({ kind, corporateNumber }: Draft<ApplicantDto>): Iterable<Fault> {
    const pointer = '/corporateNumber';
    if (kind === 'company' && !corporateNumber) yield { pointer, detail: 'is required for a company' };
    if (kind === 'individual' && corporateNumber) yield { pointer, detail: 'must be left out for an individual' };
  }
}

export class OperationDto {
  @Flag() faultAlert!: boolean;
  @Flag() unmanned!: boolean;
  @Num({ min: 0, max: 10_000 }) operatorArrivalHours!: number;
  @OneOf(SWITCHOVERS) switchover!: Operation['switchover'];
  @Flag() restrictedAccess!: boolean;
  @Flag() remoteControlled!: boolean;
  @Flag() controlLine!: boolean;
}

export class CsProtectionDto {
  @Flag({ description: 'The area where CS reception could suffer was checked' }) areaChecked!: boolean;
  @TextList() coordinationDocuments!: string[];
  @Flag() powerLimitAvailable!: boolean;
}

export class CoordinationDto {
  @StationId() stationId!: string;
  @NumList({
    optional: true,
    min: 1,
    each: { min: 1, max: 19, integer: true },
    description: "The applicant's channels that the consent covers; all when left out",
  })
  channels?: number[];
  @Text({ description: 'The document that records the consent' }) reference!: string;
}

export class ApplicationDto {
  @Nested(() => ApplicantDto) applicant!: ApplicantDto;
  @Text({ description: '無線局の目的' }) purpose!: string;
  @Text({ description: '通信事項' }) communicationMatter!: string;
  @Nested(() => SiteDto) site!: SiteDto;
  @Nested(() => TransmitterDto) transmitter!: TransmitterDto;
  @Nested(() => AntennaDto) antenna!: AntennaDto;
  @Nested(() => ReceiverDto) receiver!: ReceiverDto;
  @Nested(() => OperationDto) operation!: OperationDto;
  @Nested(() => CsProtectionDto) csProtection!: CsProtectionDto;
  @ListOf(() => CoordinationDto, { default: [] }) coordinations!: CoordinationDto[];

  static *check(application: Draft<ApplicationDto>): Iterable<Fault> {
    if (Buffer.byteLength(JSON.stringify(application)) > LIMITS.storedFormBytes) {
      yield { pointer: '', detail: `must be at most ${LIMITS.storedFormBytes / 1024} KiB as JSON` };
    }
  }
}

/** Takes whatever is possible, lawful or not: the screening judges the law. */
export function parseApplication(input: unknown, isKnownStation: (id: string) => boolean = () => true): Particulars {
  const application = parse(ApplicationDto, input, function* ({ coordinations = [] }) {
    for (const [index, coordination] of coordinations.entries()) {
      if (coordination?.stationId === undefined || isKnownStation(coordination.stationId)) continue;
      yield { pointer: `/coordinations/${index}/stationId`, detail: 'is not a known station' };
    }
  });
  return { ...application, site: toSite(application.site) };
}
