import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { t } from '../../platform/words.js';
import { LICENCE } from '../kind.js';
import type { Dated } from '../licence.js';

export const EmissionStopped = LICENCE.event<Dated>('EmissionStopped', {
  evolve: (emissionStop) => ({ emissionStop }),
  timeline: t('電波の発射の停止を命じた', 'Ordered emission stopped'),
  publish: ({ on }) => ['emission-stopped', { on }],
});

export const EmissionStopLifted = LICENCE.event<Dated>('EmissionStopLifted', {
  evolve: () => ({ emissionStop: null }),
  timeline: t('電波の発射の停止を解除した', 'Lifted the stop of emission'),
  publish: ({ on }) => ['emission-stop-lifted', { on }],
});

export const StopEmission = act(LICENCE, {
  name: 'StopEmission',
  path: 'emission-stop',
  order: 100,
  article: '72条1項',
  tag: 'Supervision',
  by: ['examiner'],
  title: t('電波の発射の停止', 'Order emission stopped'),
  consequence: t(
    '解除するまで、この無線局は電波を発射できません。',
    'The station may not emit until the order is lifted.',
  ),
  input: ReasonDto,
  example: { reason: '電波の質が技術基準に適合しないため' },
  when: ({ emissionStop }) => !emissionStop,
  decide: (_, { reason }, { today }) => [EmissionStopped({ on: today, reason })],
});

export const ResumeEmission = act(LICENCE, {
  name: 'ResumeEmission',
  path: 'emission-resumption',
  order: 110,
  article: '72条3項',
  tag: 'Supervision',
  by: ['examiner'],
  title: t('電波の発射の停止の解除', 'Lift the stop of emission'),
  consequence: t('この無線局は、再び電波を発射できるようになります。', 'The station may emit again.'),
  input: ReasonDto,
  example: { reason: '試験の結果、技術基準に適合したため' },
  when: ({ emissionStop }) => emissionStop !== null,
  decide: (_, { reason }, { today }) => [EmissionStopLifted({ on: today, reason })],
});
