import { ReasonDto } from '../platform/http/reason.dto.js';
import { Day } from '../platform/input/fields.js';
import { t } from '../platform/words.js';

/** A notice of completion, or a request for renewal. */
export class TermRequestDto extends ReasonDto {
  @Day({
    optional: true,
    label: t('希望する免許の有効期間の満了日', 'Requested expiry'),
    hint: t('法定の期間（最長5年）より短くしたいときだけ入力します。', 'Only for a shorter term than the law allows.'),
  })
  requestedExpiresOn?: string;
}
