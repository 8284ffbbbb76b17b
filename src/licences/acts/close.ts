import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { t } from '../../platform/words.js';
import { LICENCE } from '../kind.js';
import { endedAs, type Dated } from '../licence.js';

export const Closed = LICENCE.event<Dated>('StationClosed', {
  evolve: endedAs('closed'),
  timeline: t('無線局を廃止した', 'Closed the station'),
  publish: ({ on }) => ['closed', { on }],
});

export const CloseStation = act(LICENCE, {
  name: 'CloseStation',
  path: 'closure',
  order: 150,
  article: '22条、23条',
  by: ['applicant', 'examiner'],
  title: t('無線局の廃止', 'Close the station'),
  consequence: t('免許は効力を失い、チャンネルは解放されます。', 'The licence lapses, and the channel is freed.'),
  input: ReasonDto,
  example: { reason: '観測を終了したため' },
  overKafka: true,
  decide: (_, { reason }, { today }) => [Closed({ on: today, reason })],
});
