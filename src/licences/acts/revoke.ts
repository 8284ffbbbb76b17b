import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { t } from '../../platform/words.js';
import { LICENCE } from '../kind.js';
import { endedAs, type Dated } from '../licence.js';

export const Revoked = LICENCE.event<Dated>('LicenceRevoked', {
  evolve: endedAs('revoked'),
  timeline: t('免許を取り消した', 'Revoked'),
  publish: ({ on }) => ['revoked', { on }],
});

export const RevokeLicence = act(LICENCE, {
  name: 'RevokeLicence',
  path: 'revocation',
  order: 160,
  article: '75条、76条4項',
  tag: 'Supervision',
  by: ['examiner'],
  title: t('免許の取消し', 'Revoke'),
  consequence: t(
    '免許は効力を失い、チャンネルは解放されます。この無線局は運用できなくなります。',
    'The licence ends, the channel is freed, and the station may no longer operate.',
  ),
  input: ReasonDto,
  example: { reason: '正当な理由なく6月以上運用を休止したため' },
  decide: (_, { reason }, { today }) => [Revoked({ on: today, reason })],
});
