import { ApplicantDto } from '../forms/application.dto.js';
import { CorporateNumber, Prefecture, StationId } from '../forms/radar-fields.js';
import { Day, fieldsOf, OneOf, Text, TextList } from '../platform/input/fields.js';
import { t } from '../platform/words.js';
import { APPLICANT_KINDS, type Applicant } from '../rules/particulars.js';

const KIND_NAMES = fieldsOf(ApplicantDto).get('kind')!.names!;
const KIND_ALIASES = Object.fromEntries(Object.entries(KIND_NAMES).map(([kind, { ja }]) => [ja, kind]));

const optional = true;
const AS_ON_PAPER = t('免許状に記載のとおりに入力します。', 'As the paper licence gives it.');
const UNLESS_REGISTERED = t('既設局の登録にないときは必須です。', "Required unless the incumbent's row has it.");

export class PaperLicenceDto {
  @Text({ max: 64, label: t('免許の番号', 'Licence number'), hint: AS_ON_PAPER }) licenceNumber!: string;
  @Day({
    label: t('免許の年月日', 'Date of the licence'),
    hint: t('再免許を受けているときは、最新の免許状の日付です。', 'After a renewal, that of the latest paper.'),
  })
  licensedOn!: string;
  @Day({
    optional,
    label: t('有効期間の初日', 'First day of the term'),
    hint: t(
      '再免許で、免許の年月日より後に始まるときだけ入力します。',
      'Only for a renewal whose term starts after its date.',
    ),
  })
  startsOn?: string;
  @Day({ label: t('有効期間の満了日', 'Last day of the term'), hint: AS_ON_PAPER }) expiresOn!: string;
  @OneOf(APPLICANT_KINDS, {
    names: KIND_NAMES,
    aliases: KIND_ALIASES,
    label: t('免許人の区分', 'Kind of licensee'),
    hint: t('個人の氏名は公表しません。', "An individual's name is not published."),
  })
  licenseeKind!: Applicant['kind'];
  @Text({ label: t('免許人の住所', "Licensee's address"), hint: AS_ON_PAPER }) address!: string;
  @Text({
    label: t('識別信号', 'Call name'),
    hint: t('他の無線局と同じものは登録できません。', 'No other station may have it.'),
  })
  callName!: string;
  @Text({
    optional,
    label: t('運用許容時間', 'Operating hours'),
    hint: t('省略すると「常時」になります。', '常時 (at all times) when left out.'),
  })
  operatingHours?: string;
  @TextList({
    optional,
    max: 20,
    each: { max: 1000, multiline: true },
    label: t('その他の附款', 'Other conditions'),
    hint: t(
      '注1 と注2 は必ず付きます。それ以外の附款があれば入力します。',
      'Any besides 注1 and 注2, which are always attached.',
    ),
  })
  conditions?: string[];
  @Prefecture({ optional, hint: UNLESS_REGISTERED }) prefecture?: string;
  @Text({ optional, label: t('市区町村', 'Municipality'), hint: UNLESS_REGISTERED }) municipality?: string;
  @CorporateNumber({
    optional,
    label: t('法人番号', 'Corporate number'),
    hint: t('分かるときに入力します。個人にはありません。', 'If it is known. An individual has none.'),
  })
  corporateNumber?: string;
  @Day({
    optional,
    label: t('再免許の申請日', 'Renewal applied for on'),
    hint: t(
      '書面で受け付けた再免許の申請が未処分のときに入力します。',
      'For a renewal that was filed on paper and is undecided.',
    ),
  })
  renewalRequestedOn?: string;
  @Text({
    optional,
    label: t('免許人のアカウント', "The licensee's account"),
    hint: t(
      'このアカウントが免許を管理します。省略すると、アカウントを指定するまでは審査担当者だけが扱えます。',
      'It will own the licence. Without one, only examiners see it until they name one.',
    ),
  })
  owner?: string;
}

/** A paper licence, and the incumbent that it is for. */
export class EntryDto extends PaperLicenceDto {
  @StationId({
    label: t('識別子', 'Station id'),
    hint: t(
      '既設局として登録した汎用型気象レーダーの識別子です。',
      'That of a general-purpose radar among the incumbents.',
    ),
  })
  stationId!: string;
}
