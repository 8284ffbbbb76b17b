import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { t } from '../../platform/words.js';
import { movedTo } from '../application.js';
import { APPLICATION } from '../kind.js';

export const Withdrawn = APPLICATION.event<{ reason: string }>('ApplicationWithdrawn', {
  evolve: (withdrawal, _, signature) => ({
    ...movedTo('withdrawn'),
    withdrawal: { ...withdrawal, ...signature },
    doubt: null,
    holdId: null,
    assignment: null,
  }),
  timeline: t('申請を取り下げた', 'Withdrawn'),
  publish: () => ['withdrawn', {}],
});

export const WithdrawApplication = act(APPLICATION, {
  name: 'WithdrawApplication',
  path: 'withdrawal',
  order: 90,
  by: ['applicant', 'examiner'],
  isExaminers: ({ byOrder }) => byOrder,
  title: t('申請の取下げ', 'Withdraw'),
  consequence: t(
    '申請は終了し、確保していたチャンネルは解放されます。元には戻せません。',
    'The application is closed for good, and any channel is freed.',
  ),
  input: ReasonDto,
  example: { reason: '計画を見直すため' },
  overKafka: true,
  decide: (_, { reason }) => [Withdrawn({ reason })],
});
