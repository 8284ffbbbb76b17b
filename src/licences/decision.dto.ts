import { ReasonDto } from '../platform/http/reason.dto.js';
import { Flag } from '../platform/input/fields.js';
import { t } from '../platform/words.js';

export class DecisionDto extends ReasonDto {
  @Flag({
    label: t('申請を認める', 'Granted'),
    hint: t('認めないときは、拒否の処分になります。', 'If not, it is refused.'),
  })
  granted!: boolean;
}
