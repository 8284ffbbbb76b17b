import { act } from '../../acts/index.js';
import { Day } from '../../platform/input/fields.js';
import { invalidAt } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { longestSuspensionFrom } from '../../rules/calendar-of-licence.js';
import { addDays, startOf } from '../../rules/calendar.js';
import { LICENCE } from '../kind.js';
import type { Dated, Timed } from '../licence.js';
import { AdverseActDto, carriedOut, hearingSkipped, type Proposed } from '../proposals.js';

class SuspensionDto extends AdverseActDto {
  @Day({
    optional: true,
    label: t('停止の最終日', 'Last day'),
    hint: t('省略すると、最長の3か月になります。', 'The full three months when left out.'),
  })
  until?: string;
}

export const Suspended = LICENCE.event<Dated & Proposed & { until: string }>('LicenceSuspended', {
  evolve: (suspension, licence, { at }) => ({ suspension, ...carriedOut(licence, suspension, at) }),
  timeline: ({ until }) => t(`${until} までの運用の停止を命じた`, `Suspended until ${until}`),
  publish: ({ on, until, proposalId }) => ['suspended', { on, until, proposalId }],
});

export const SuspensionEnded = LICENCE.event<Timed>('SuspensionEnded', {
  evolve: () => ({ suspension: null }),
  timeline: t('運用の停止の期間が終わった', 'The suspension ended'),
  publish: ({ effectiveAt }) => ['suspension-ended', { effectiveAt }],
});

LICENCE.owes(({ suspension }) => {
  const on = suspension && addDays(suspension.until, 1);
  return on ? [{ on, event: SuspensionEnded({ effectiveAt: startOf(on) }) }] : [];
});

export const SuspendLicence = act(LICENCE, {
  name: 'SuspendLicence',
  path: 'suspension',
  order: 120,
  article: '76条1項',
  tag: 'Supervision',
  by: ['examiner'],
  title: t('運用の停止', 'Suspend'),
  consequence: t(
    '最終日まで、この無線局は運用できません。チャンネルは確保されたままです。',
    'The station may not operate until the last day has passed. It keeps its channel.',
  ),
  input: SuspensionDto,
  example: { reason: '附款に違反して運用したため' },
  when: ({ issue, suspension }) => issue !== null && !suspension,
  skips: (licence, input, { today }) => [hearingSkipped(licence, 'suspension', input, today)],
  decide(_, input, { today: on }) {
    const latest = longestSuspensionFrom(on);
    const { until = latest, ...grounds } = input;
    if (until < on || until > latest) {
      throw invalidAt(
        '/until',
        t(
          `${on} から ${latest} まで（3か月以内）の日付にしてください。`,
          `must be from ${on} to ${latest}: three months at most`,
        ),
      );
    }
    return [Suspended({ on, until, ...grounds })];
  },
});
