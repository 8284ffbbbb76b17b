import { Text } from '../input/fields.js';
import { t } from '../words.js';

export const REASON = {
  max: 4000,
  multiline: true,
  label: t('理由', 'Reason'),
  hint: t('この手続の記録として残ります。', 'It is kept with the act.'),
};

export class ReasonDto {
  @Text(REASON) reason!: string;
}
