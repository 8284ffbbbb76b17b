import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { t } from '../../platform/words.js';
import { LICENCE } from '../kind.js';
import { ChangeDropped } from './settle-change.js';

export const WithdrawChange = act(LICENCE, {
  name: 'WithdrawChange',
  path: 'change-withdrawal',
  order: 50,
  by: ['applicant', 'examiner'],
  isExaminers: ({ change }) => change?.byOrder === true,
  title: t('許可された変更の取りやめ', 'Give up a permitted change'),
  consequence: t(
    '変更後の内容のために確保したチャンネルを解放します。免許は現在の内容のまま続きます。',
    'The channel held for the change is freed, and the licence goes on as it is.',
  ),
  input: ReasonDto,
  example: { reason: '移設を取りやめたため' },
  overKafka: true,
  when: ({ change }) => Boolean(change?.permitted),
  decide: ({ change }, { reason }) => [
    ChangeDropped({ applicationId: change!.applicationId, holdId: change!.permitted!.holdId, reason }),
  ],
});
