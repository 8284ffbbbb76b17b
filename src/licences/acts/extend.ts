import { act } from '../../acts/index.js';
import { requireAfter, requireDeadline } from '../../applications/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Day } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import { dayOf, isTooFarOff } from '../../rules/calendar.js';
import { LICENCE } from '../kind.js';
import type { Licence } from '../licence.js';

class ExtensionDto extends ReasonDto {
  @Day({
    label: t('新しい工事落成の期限', 'New completion deadline'),
    hint: t('現在の期限より後の日付です。', 'After the present deadline.'),
  })
  completionDeadline!: string;
}

export const DeadlineExtended = LICENCE.event<{ completionDeadline: string; reason: string }>(
  'CompletionDeadlineExtended',
  {
    evolve: ({ completionDeadline }) => ({ completionDeadline }),
    timeline: ({ completionDeadline }) =>
      t(`工事落成の期限を ${completionDeadline} とした`, `Moved the completion deadline to ${completionDeadline}`),
    publish: ({ completionDeadline }) => ['completion-deadline-extended', { completionDeadline }],
  },
);

const isBeingBuilt = ({ issue, completion, ending }: Licence): boolean => !issue && !completion && !ending;

/** A stored grant may have a deadline that will never come, and so would hold its channel unseen. */
const isOpenEnded = ({ completionDeadline, grantedAt }: Licence): boolean =>
  isTooFarOff(completionDeadline, dayOf(grantedAt));

LICENCE.owes((licence) => [
  isBeingBuilt(licence) &&
    isOpenEnded(licence) && {
      kind: 'open_ended_deadline',
      group: 'decision',
      title: t('工事落成の期限の指定し直し', 'Set a completion deadline that will come'),
      act: 'extension',
    },
]);

export const ExtendCompletionDeadline = act(LICENCE, {
  name: 'ExtendCompletionDeadline',
  path: 'extension',
  order: 10,
  article: '8条2項',
  by: ['examiner'],
  title: t('工事落成の期限の延長', 'Extend the completion deadline'),
  consequence: t(
    '落成の届出は、新しい期限の2週間後まで受け付けます。',
    'The notice of completion is then due two weeks after the new deadline.',
  ),
  input: ExtensionDto,
  example: { completionDeadline: '2040-03-30', reason: '機器の納入が遅れているため' },
  when: isBeingBuilt,
  decide(licence, { completionDeadline, reason }, { today }) {
    if (!isOpenEnded(licence)) requireAfter('/completionDeadline', completionDeadline, licence.completionDeadline);
    requireDeadline('/completionDeadline', completionDeadline, today);
    return [DeadlineExtended({ completionDeadline, reason })];
  },
});
