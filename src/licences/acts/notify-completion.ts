import { act } from '../../acts/index.js';
import { mediumOf, requireAfter, type Medium } from '../../applications/index.js';
import { Flag } from '../../platform/input/fields.js';
import { invalidAt } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { lastDayForCompletionNotice } from '../../rules/calendar-of-licence.js';
import { addDays, addMonths, startOf, type Day } from '../../rules/calendar.js';
import { BY_REGISTERED_INSPECTOR } from '../inspection.dto.js';
import { LICENCE } from '../kind.js';
import { endedAs, type Dated, type Licence, type Timed } from '../licence.js';
import { TermRequestDto as TermRequest } from '../term-request.dto.js';

// Generated clients know the notice's body by this name.
class TermRequestDto extends TermRequest {
  @Flag(BY_REGISTERED_INSPECTOR) byRegisteredInspector?: boolean;
}

interface Notice extends Dated {
  requestedExpiresOn?: Day;
  byRegisteredInspector?: boolean;
  medium?: Medium;
}

/** There is work to complete and inspect: a new station with no change open, or a permitted change. */
export const hasWorkInHand = ({ issue, change, hasLapsed }: Licence): boolean =>
  issue ? Boolean(change?.permitted) && !hasLapsed : !change;

export const CompletionNotified = LICENCE.event<Notice>('CompletionNotified', {
  evolve: ({ on, requestedExpiresOn, byRegisteredInspector }) => ({
    completion: { notifiedOn: on, requestedExpiresOn, byRegisteredInspector, awaitsInspection: true },
  }),
  timeline: t('工事の落成を届け出た', 'Gave notice of completion'),
  publish: ({ on }) => ['completion-notified', { on }],
});

export const LicenceRefused = LICENCE.event<Dated & Timed>('LicenceRefused', {
  evolve: endedAs('refused'),
  timeline: t('落成の届出がなく、免許を拒否した', 'Refused, for want of a notice of completion'),
  publish: ({ on }) => ['refused', { on }],
});

const NO_NOTICE =
  '工事落成の期限経過後2週間以内に落成の届出がなかったため（電波法11条） / No notice of completion within two weeks after the deadline (Radio Act, article 11)';

// 電波法11条.
LICENCE.owes(({ ending, issue, completion, completionDeadline, change }) => {
  if (ending || issue || completion) return [];
  const dueOn = lastDayForCompletionNotice(completionDeadline);
  const on = addDays(dueOn, 1);
  return [
    { on, event: LicenceRefused({ on, reason: NO_NOTICE, effectiveAt: startOf(on) }) },
    {
      kind: 'completion',
      title: t('工事を終え、落成を届け出る', 'Build the station, and give notice of completion'),
      act: 'completion',
      dueOn,
      warning: change
        ? t(
            '変更の申請が処分されるまで落成を届け出られません。期限までに届出がないと免許は拒否されるため、必要なら期限の延長を求めてください。',
            'No notice can be given until the change is decided, and without one in time the licence is refused. Ask for an extension if need be.',
          )
        : t('期限までに届出がないと、免許は拒否されます。', 'Without a notice in time, the licence is refused.'),
    },
    change && {
      kind: 'change_blocks_completion',
      group: 'decision',
      title: t(
        '落成期限の近い無線局の変更の処分又は期限の延長',
        'Decide the change, or extend the completion deadline',
      ),
      act: 'extension',
      from: addMonths(dueOn, -2),
      dueOn,
      warning: t(
        '変更の申請が処分されるまで、免許人は落成を届け出られません。',
        'The licensee cannot give notice of completion until the change is decided.',
      ),
    },
  ];
});

// The law sets no deadline for a permitted change, but it holds a second channel. After a year an examiner looks.
LICENCE.owes(({ issue, change, completion }) => {
  if (!issue || !change?.permittedOn || completion) return [];
  return [
    {
      kind: 'completion',
      title: t('変更の工事を終え、完了を届け出る', 'Complete the change, and give notice'),
      act: 'completion',
    },
    {
      kind: 'change_not_completed',
      group: 'inspection',
      title: t('許可から1年を過ぎても完了しない変更の確認', 'Look into a change not completed within a year'),
      act: 'change-withdrawal',
      from: addMonths(change.permittedOn, 12),
    },
  ];
});

export const NotifyCompletion = act(LICENCE, {
  name: 'NotifyCompletion',
  path: 'completion',
  order: 20,
  article: '10条、18条',
  by: ['applicant', 'examiner'],
  title: t('落成の届出', 'Give notice of completion'),
  consequence: t(
    '新設又は変更の工事が終わったことを届け出ます。続いて検査が行われます。',
    'The station, or its permitted change, is built. An inspection follows.',
  ),
  input: TermRequestDto,
  example: { reason: '工事が落成したため' },
  overKafka: true,
  when: (licence) => hasWorkInHand(licence) && !licence.completion?.awaitsInspection,
  decide({ issue, owner }, notice, { today, caller }) {
    const { requestedExpiresOn } = notice;
    if (requestedExpiresOn && issue) {
      throw invalidAt(
        '/requestedExpiresOn',
        t(
          '変更によって有効期間は変わりません。空欄にしてください。',
          'must be left out: a change does not alter the term',
        ),
      );
    }
    if (requestedExpiresOn) requireAfter('/requestedExpiresOn', requestedExpiresOn, today);
    return [CompletionNotified({ on: today, ...notice, medium: mediumOf(caller, { owner }) })];
  },
});
