import { act } from '../../acts/index.js';
import { OneOf } from '../../platform/input/fields.js';
import { invalidAt } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { REVOCATION_GROUNDS, type RevocationGround } from '../../rules/adverse-acts.js';
import { LICENCE } from '../kind.js';
import { endedAs, type Dated } from '../licence.js';
import { AdverseActDto, carriedOut, hearingSkipped, proposalFor, type Proposed } from '../proposals.js';

export const GROUND = {
  optional: true,
  names: REVOCATION_GROUNDS,
  label: t('取消しの事由', 'Ground of revocation'),
  hint: t('電波法76条4項のどの事由に当たるかを選びます。', 'Which ground of article 76(4) applies.'),
};

class RevocationDto extends AdverseActDto {
  @OneOf(Object.keys(REVOCATION_GROUNDS), GROUND) ground?: RevocationGround;
}

export const Revoked = LICENCE.event<Dated & Proposed & { ground?: RevocationGround }>('LicenceRevoked', {
  evolve: (revocation, licence, { at }) => ({
    ...endedAs('revoked')(revocation, { ...licence, ...carriedOut(licence, revocation, at) }),
    ending: { status: 'revoked', ...revocation },
  }),
  timeline: t('免許を取り消した', 'Revoked'),
  publish: ({ on, ground, proposalId }) => ['revoked', { on, ground, proposalId }],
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
  input: RevocationDto,
  example: { reason: '正当な理由なく6月以上運用を休止したため' },
  skips: (licence, input, { today }) => [hearingSkipped(licence, 'revocation', input, today)],
  decide(licence, revocation, { today }) {
    const proposed = proposalFor(licence, 'revocation', revocation.proposalId)?.ground;
    if (proposed && (revocation.ground ?? proposed) !== proposed) {
      throw invalidAt(
        '/ground',
        t('予告した事由と異なる事由では取り消せません。', `must be the ground that was proposed: ${proposed}`),
      );
    }
    return [Revoked({ on: today, ...revocation, ...(proposed && { ground: proposed }) })];
  },
});
