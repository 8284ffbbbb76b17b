import { Flag, ListOf, Nested, Num, NumList, OneOf, Text, TextList } from '../platform/input/fields.js';
import { type Draft, parse } from '../platform/input/parse.js';
import { LIMITS } from '../platform/limits.js';
import type { Fault } from '../platform/problem.js';
import { t } from '../platform/words.js';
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

const KIND_NAMES = {
  company: t('会社', 'Company'),
  individual: t('個人', 'Individual'),
  other_body: t('その他の法人又は団体', 'Other body'),
  national_government: t('政府機関', 'National government'),
  local_government: t('地方公共団体', 'Local government'),
};
const SWITCHOVER_NAMES = {
  automatic: t('自動', 'Automatic'),
  remote: t('遠隔制御', 'By remote control'),
  none: t('なし', 'None'),
};

export class ApplicantDto {
  @Text({
    label: t('氏名又は名称', 'Name'),
    hint: t(
      '法人は登記上の名称。免許記録にこのまま記載します。',
      'For a corporation, its registered name. The licence record shows it as typed.',
    ),
  })
  name!: string;

  @OneOf(APPLICANT_KINDS, {
    names: KIND_NAMES,
    label: t('申請者の区分', 'Kind of applicant'),
    hint: t(
      '政府機関及び地方公共団体は、汎用型気象レーダーを開設できません。',
      'National and local government may not open a general-purpose radar.',
    ),
  })
  kind!: Applicant['kind'];

  @CorporateNumber({
    optional: true,
    label: t('法人番号', 'Corporate number'),
    hint: t(
      '国税庁が指定する 13 桁の番号。会社は必須で、個人は記入しません。',
      'The 13 digits from the National Tax Agency. A company must have one; an individual has none.',
    ),
  })
  corporateNumber?: string;

  @Text({
    label: t('住所', 'Address'),
    hint: t('法人は本店又は主たる事務所の所在地。', 'For a body, that of its head office.'),
  })
  address!: string;

  @Flag({
    label: t('気象の観測を業としている', 'Observes the weather as a business'),
    hint: t(
      '開設できるのは、気象の観測を業とする者に限られます。',
      'Only such an applicant may open this kind of station.',
    ),
  })
  observesWeatherAsBusiness!: boolean;

  @Flag({
    label: t('欠格事由に該当する', 'A ground of disqualification applies'),
    hint: t(
      '電波法第5条。外国の国籍や法人であること、電波法違反による処罰や免許の取消しから 2 年を経過しないことなど。',
      'Under 電波法5条: being a foreign person or body, say, or within two years of a sentence under the Act or of a revocation.',
    ),
  })
  disqualified!: boolean;

  @Flag({
    optional: true,
    label: t('代表者が外国人等である', 'Its representative is foreign'),
    hint: t(
      '法人又は団体のみ。外国人等とは、日本の国籍を有しない人、外国政府又はその代表者、外国の法人又は団体をいいます。',
      'For a body only. Foreign means a person without Japanese nationality, a foreign government or its representative, or a foreign body.',
    ),
  })
  foreignRepresentative?: boolean;

  @Num({
    optional: true,
    min: 0,
    max: 1,
    label: t('役員に占める外国人等の割合', 'Foreign share of its officers'),
    hint: t(
      '法人又は団体のみ。0～1 で入力します（25 % は 0.25）。3分の1以上は欠格事由に当たります。',
      'For a body only, from 0 to 1: 25 % is 0.25. A third or more disqualifies it.',
    ),
  })
  foreignOfficersShare?: number;

  @Num({
    optional: true,
    min: 0,
    max: 1,
    label: t('議決権に占める外国人等の割合', 'Foreign share of its voting rights'),
    hint: t(
      '法人又は団体のみ。0～1 で入力します（25 % は 0.25）。3分の1以上は欠格事由に当たります。',
      'For a body only, from 0 to 1: 25 % is 0.25. A third or more disqualifies it.',
    ),
  })
  foreignVotingShare?: number;

  static *check({ kind, corporateNumber }: Draft<ApplicantDto>): Iterable<Fault> {
    const pointer = '/corporateNumber';
    if (kind === 'company' && !corporateNumber)
      yield { pointer, detail: t('会社の場合は、法人番号を入力してください。', 'is required for a company') };
    if (kind === 'individual' && corporateNumber)
      yield {
        pointer,
        detail: t('個人の場合は、法人番号を空欄にしてください。', 'must be left out for an individual'),
      };
  }
}

export class OperationDto {
  @Flag({
    label: t('障害を無線従事者に速報する手段がある', 'The radio operator is alerted to a fault at once'),
    hint: t(
      '自動通報など。有人、無人を問わず必要です。',
      'By an automatic message, say. Required whether or not the station is attended.',
    ),
  })
  faultAlert!: boolean;

  @Flag({
    label: t('無人方式である', 'The station is unmanned'),
    hint: t('無線従事者が設置場所に常駐しない場合。', 'No radio operator is stationed at the site.'),
  })
  unmanned!: boolean;

  @Num({
    min: 0,
    max: 10_000,
    label: t('無線従事者の到着に要する時間', 'Time for the radio operator to arrive'),
    unit: t('時間', 'hours'),
    hint: t(
      '選任された無線従事者が設置場所に着くまでの時間。常駐する場合は 0。',
      'For the appointed operator to reach the site; 0 if stationed there.',
    ),
  })
  operatorArrivalHours!: number;

  @OneOf(SWITCHOVERS, {
    names: SWITCHOVER_NAMES,
    label: t('予備の設備又は回線への切換え', 'Switchover to spare equipment or a spare line'),
    hint: t(
      '無人方式で到着に 3 時間を超える場合は、自動又は遠隔制御が必要です。',
      'An unmanned station over 3 hours away needs it, automatic or remote.',
    ),
  })
  switchover!: Operation['switchover'];

  @Flag({
    label: t('取扱者以外の立入りを制限している', 'Only its staff can enter'),
    hint: t('柵や施錠など。無人方式の場合に必要です。', 'By a fence or a lock, say. Required of an unmanned station.'),
  })
  restrictedAccess!: boolean;

  @Flag({
    label: t('遠隔操作を行う', 'The station is remote-controlled'),
    hint: t(
      '設置場所以外から無線設備を操作する場合。',
      'The equipment is operated from somewhere other than its site.',
    ),
  })
  remoteControlled!: boolean;

  @Flag({
    label: t('遠隔操作に必要な連絡線等を設置できる', 'The site can have a control line'),
    hint: t('遠隔操作を行う場合に必要です。', 'Required of a remote-controlled station.'),
  })
  controlLine!: boolean;
}

export class CsProtectionDto {
  @Flag({
    label: t('妨害を与えるおそれのある範囲を確認した', 'The area where reception could suffer was checked'),
    hint: t(
      'この周波数帯の電波は、CS 放送の受信設備にイメージ妨害を与えることがあります。',
      'CS converters can take this band for a broadcast, as an image frequency.',
    ),
  })
  areaChecked!: boolean;

  @TextList({
    label: t('運用調整に関する資料', 'Documents on the coordination of operation'),
    hint: t(
      '資料の名称を 1 件以上。内容は審査官が確認します。',
      'The title of each, and at least one. An examiner reads them.',
    ),
  })
  coordinationDocuments!: string[];

  @Flag({
    label: t('妨害が生じた場合に送信電力を制限できる', 'Power can be limited if reception suffers'),
    hint: t('CS 放送の受信を保護するために必要です。', 'Required, to protect CS reception.'),
  })
  powerLimitAvailable!: boolean;
}

export class CoordinationDto {
  @StationId({
    label: t('相手局の識別子', 'Id of the other station'),
    hint: t('審査結果書に示される、調整の相手となる局の識別子。', 'As the screening report gives it.'),
  })
  stationId!: string;

  @NumList({
    optional: true,
    min: 1,
    each: { min: 1, max: 19, integer: true },
    label: t('同意を得たチャンネル', 'Channels consented to'),
    hint: t(
      '申請する局のチャンネルの番号（1～19）。省略するとすべてのチャンネルとします。',
      "The applicant's own channels, 1 to 19; all when left out.",
    ),
  })
  channels?: number[];

  @Text({
    label: t('同意を示す書類', 'Document that records the consent'),
    hint: t(
      '名称、日付、文書番号など。審査官が確認します。',
      'Its title, date or number. An examiner will ask to see it.',
    ),
  })
  reference!: string;
}

export class ApplicationDto {
  @Nested(() => ApplicantDto, {
    label: t('申請者', 'Applicant'),
    hint: t('免許人となる者。', 'Whoever will hold the licence.'),
  })
  applicant!: ApplicantDto;

  @Text({
    label: t('無線局の目的', 'Purpose of the station'),
    hint: t('認められるのは「公共業務用」です。', 'Only 公共業務用 (public service) is allowed.'),
  })
  purpose!: string;

  @Text({
    label: t('通信事項', 'Communication matter'),
    hint: t(
      '認められるのは「気象業務に関する事項（気象警報に関する事項を除く。）」です。',
      'Only 気象業務に関する事項（気象警報に関する事項を除く。） is allowed: weather services, without warnings.',
    ),
  })
  communicationMatter!: string;

  @Nested(() => SiteDto, {
    label: t('無線設備の設置場所', 'Site'),
    hint: t(
      '空中線の位置と高さ。他の局との干渉は、これにより計算します。',
      'Where the antenna stands. Interference with other stations is worked out from it.',
    ),
  })
  site!: SiteDto;

  @Nested(() => TransmitterDto, {
    label: t('送信装置', 'Transmitter'),
    hint: t('無線設備規則第49条の4の2の2により審査します。', 'Judged by 無線設備規則 第49条の4の2の2.'),
  })
  transmitter!: TransmitterDto;

  @Nested(() => AntennaDto, {
    label: t('空中線系', 'Antenna and feeder'),
    hint: t('製造者の仕様書又は測定結果の値。', "From the maker's data sheet, or as measured."),
  })
  antenna!: AntennaDto;

  @Nested(() => ReceiverDto, {
    label: t('受信装置', 'Receiver'),
    hint: t(
      '30 km 先の 1 mm/h の降水を観測できるかの計算にも用います。',
      'Also used to work out whether rain of 1 mm/h can be seen at 30 km.',
    ),
  })
  receiver!: ReceiverDto;

  @Nested(() => OperationDto, {
    label: t('運用体制', 'Operation'),
    hint: t('無線従事者の配置と、障害への備え。', 'How the station is staffed, and what happens on a fault.'),
  })
  operation!: OperationDto;

  @Nested(() => CsProtectionDto, {
    label: t('CS 放送の受信の保護', 'Protection of CS broadcasts'),
    hint: t(
      '免許には、CS 放送の受信設備に妨害を与えない場合に限る旨の条件が付きます。',
      'Every licence is on condition that CS reception does not suffer.',
    ),
  })
  csProtection!: CsProtectionDto;

  @ListOf(() => CoordinationDto, {
    default: [],
    label: t('他の免許人との調整', 'Coordinations with other licensees'),
    hint: t(
      '干渉が許容値を超える局の免許人から、同意を得ている場合に記入します。',
      'Consents from the licensees of stations with which interference is over the limit, if there are any.',
    ),
  })
  coordinations!: CoordinationDto[];

  static *check(application: Draft<ApplicationDto>): Iterable<Fault> {
    if (Buffer.byteLength(JSON.stringify(application)) > LIMITS.storedFormBytes) {
      const kib = LIMITS.storedFormBytes / 1024;
      yield {
        pointer: '',
        detail: t(`申請の内容は、全体で ${kib} KiB 以内にしてください。`, `must be at most ${kib} KiB as JSON`),
      };
    }
  }
}

/** Takes whatever is possible, lawful or not: the screening judges the law. */
export function parseApplication(input: unknown, isKnownStation: (id: string) => boolean = () => true): Particulars {
  const application = parse(ApplicationDto, input, function* ({ coordinations = [] }) {
    for (const [index, coordination] of coordinations.entries()) {
      if (coordination?.stationId === undefined || isKnownStation(coordination.stationId)) continue;
      yield {
        pointer: `/coordinations/${index}/stationId`,
        detail: t('この識別子の無線局はありません。', 'is not a known station'),
      };
    }
  });
  return { ...application, site: toSite(application.site) };
}
