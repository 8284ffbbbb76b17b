import { APPEAL_OUTCOMES, APPEALABLE, DOCUMENTS, type Appealable, type AppealOutcome } from '../applications/index.js';
import { REASON, ReasonDto } from '../platform/http/reason.dto.js';
import { Day, OneOf, Text, TextList } from '../platform/input/fields.js';
import { t } from '../platform/words.js';

const optional = true;
const hint = t('省略すると本日になります。', 'Today when left out.');

export class AppealDto {
  @Text({
    ...REASON,
    label: t('審査請求の趣旨及び理由', 'Grounds'),
    hint: t('何を求めるか、なぜ処分に不服があるかを書いてください。', 'What is sought, and why the decision is wrong.'),
  })
  grounds!: string;
  @OneOf(Object.keys(APPEALABLE), {
    optional,
    names: APPEALABLE,
    label: t('対象の処分', 'Decision appealed'),
    hint: t('効力のある処分が1つだけのときは省略できます。', 'It may be left out when just one stands.'),
  })
  against?: Appealable;
  @Text({
    optional,
    label: t('対象の制限', 'Restriction'),
    hint: t('制限が複数あるときに指定します。', 'Which one, when there are several.'),
  })
  restrictionId?: string;
  @Day({ optional, label: t('審査請求の日', 'Filed on'), hint }) filedOn?: string;
  @Text({
    optional,
    label: t('審査請求人', 'Appellant'),
    hint: t('申請者・免許人以外の者であるときに入力します。', "Only when it is not the file's own party."),
  })
  appellant?: string;
  @TextList(DOCUMENTS) documents?: string[];
}

export class AppealParams {
  @Text({ label: t('審査請求', 'Appeal'), hint: t('対象の審査請求の番号です。', 'The id of the appeal.') })
  appealId!: string;
}

export class AppealReferralDto {
  @Day({ optional, label: t('付議の日', 'Referred on'), hint }) referredOn?: string;
}

export class RulingDto extends ReasonDto {
  @OneOf(Object.keys(APPEAL_OUTCOMES), {
    names: APPEAL_OUTCOMES,
    label: t('結果', 'Outcome'),
    hint: t('総務大臣の裁決、又は取下げです。', "The Minister's ruling, or the appeal's withdrawal."),
  })
  outcome!: AppealOutcome;
  @Day({ optional, label: t('裁決の日', 'Ruled on'), hint }) ruledOn?: string;
}
