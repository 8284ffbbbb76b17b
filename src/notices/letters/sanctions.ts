import type { Dated, Licence, Restriction, Timed } from '../../licences/index.js';
import { t } from '../../platform/words.js';
import type { RevocationGround } from '../../rules/adverse-acts.js';
import { dayOf } from '../../rules/calendar.js';
import { MINISTER } from '../authority.js';
import type { Letter } from '../notice.js';
import type { Moment, Writers } from '../writers.js';
import { afterHearing, groundItem } from './hearing.js';
import { AFTER_THE_END } from './licence.js';
import { whatRemains } from './in-force.js';
import { dated, HOURS, listed, radioAct, termText } from './phrases.js';

export const POWER_LIMIT = t('空中線電力の上限', 'Power limit');

function limitsOf({ operatingHours, emissionTypes, maxPowerW }: Restriction): NonNullable<Letter['terms']> {
  return [
    operatingHours !== undefined && [HOURS, operatingHours],
    emissionTypes && [t('使用できる電波の型式', 'Emissions still allowed'), listed(emissionTypes)],
    maxPowerW !== undefined && [POWER_LIMIT, `${maxPowerW} W`],
  ];
}

const KEEPS_FREQUENCY = t('免許と周波数の指定は、失われません。', 'You keep the licence and its frequency.');

function endOfRestriction(
  id: string,
  { before, after, caseIds }: Moment<Licence>,
): Omit<Letter, 'kind' | 'title' | 'statement'> {
  return {
    article: radioAct(caseIds.includes(id) ? '第104条の2' : '第76条第1項'),
    terms: limitsOf(before.restrictions.find((each) => each.id === id)!),
    guidance: [whatRemains(after)],
  };
}

export const SANCTION_LETTERS: Writers<Licence> = {
  EmissionStopped: ({ reason }: Dated) => ({
    kind: 'emission_stop',
    title: t('電波発射停止命令書', 'Order to stop emission'),
    article: radioAct('第72条第1項'),
    statement: t(
      '下記の無線局に対し、臨時に電波の発射の停止を命じます。直ちに発射を止め、解除の通知があるまで再開しないでください。',
      'The station below is ordered to stop emitting. Stop at once, and do not resume until you are told that the order is lifted.',
    ),
    reasons: [reason],
    guidance: [
      t(
        '電波の質が技術基準に適合するようになったときは、申し出てください。試験的に発射していただき、適合していれば直ちに停止を解除します（電波法第72条第2項及び第3項）。',
        'Tell us when the emission meets the technical standard again. We then have it tested and, if it does, lift the order at once (Radio Act, article 72(2) and (3)).',
      ),
    ],
    adverse: true,
  }),

  EmissionStopLifted: ({ reason }: Dated, { before, after }) => ({
    kind: 'emission_stop_lifting',
    title: t('電波発射停止解除通知書', 'Lifting of the stop of emission'),
    article: radioAct('第72条第3項'),
    statement: dated(
      before.emissionStop!.on,
      (day) => `下記の無線局に対して${day}付けで命じた電波の発射の停止を、解除します。`,
      (day) => `The order of ${day} that the station below stop emitting is lifted.`,
    ),
    reasons: [reason],
    guidance: [whatRemains(after)],
  }),

  LicenceSuspended: (suspension: Dated & { until: string }, { after }) => ({
    kind: 'suspension',
    title: t('運用停止命令書', 'Order of suspension'),
    article: radioAct('第76条第1項'),
    statement: t(
      '下記の無線局について、下記の期間、運用の停止を命じます。',
      'The station below is ordered not to operate for the period below.',
    ),
    terms: [[t('停止の期間', 'Period'), termText({ startsOn: suspension.on, expiresOn: suspension.until })]],
    ...afterHearing(after, suspension),
    guidance: [
      KEEPS_FREQUENCY,
      t(
        '期間が過ぎると、停止は手続なしに終わります。期間中に運用すると、免許を取り消されることがあります（電波法第76条第4項）。',
        'The suspension ends by itself when the period has passed. Operating during it is a ground for revocation (Radio Act, article 76(4)).',
      ),
    ],
    adverse: true,
  }),

  SuspensionEnded: ({ effectiveAt }: Timed, { before, after }) => ({
    kind: 'suspension_end',
    title: t('運用停止終了のお知らせ', 'The suspension has ended'),
    article: radioAct('第76条第1項'),
    date: dayOf(effectiveAt),
    statement:
      dayOf(effectiveAt) > before.suspension!.until
        ? dated(
            before.suspension!.until,
            (day) => `下記の無線局の運用の停止は、${day}をもって終了しました。`,
            (day) => `The suspension of the station below ended with ${day}.`,
          )
        : t(
            '下記の無線局の運用の停止は、裁決により取り消され、本日終了しました。',
            'A ruling has set aside the suspension of the station below, which ends today.',
          ),
    guidance: [whatRemains(after)],
  }),

  RestrictionImposed: (restriction: Restriction, { after, on, caseIds }) =>
    // The power limit that closes a case has that case's notice.
    !caseIds.includes(restriction.id) && {
      kind: 'restriction',
      title: t('運用制限命令書', 'Order of restriction'),
      article: radioAct('第76条第1項'),
      statement: t(
        '下記の無線局の運用を、下記のとおり制限します。この範囲内でだけ運用してください。',
        'The station below is restricted. Operate it only within the limits below.',
      ),
      terms: [
        ...limitsOf(restriction),
        [
          t('制限の期間', 'Period'),
          restriction.until
            ? termText({ startsOn: on, expiresOn: restriction.until })
            : dated(
                on,
                (day) => `${day}から解除の通知があるまで`,
                (day) => `From ${day} until it is lifted`,
              ),
        ],
      ],
      ...afterHearing(after, restriction),
      guidance: [KEEPS_FREQUENCY],
      adverse: true,
    },

  RestrictionLifted: ({ id, reason }: Restriction, moment) => ({
    kind: 'restriction_lifting',
    title: t('運用制限解除通知書', 'Lifting of a restriction'),
    statement: t('下記の無線局に対する下記の制限を、解除します。', 'The restriction below is lifted.'),
    reasons: [reason],
    ...endOfRestriction(id, moment),
  }),

  RestrictionEnded: ({ id, effectiveAt }: Timed & { id: string }, moment) => ({
    kind: 'restriction_end',
    title: t('運用制限期間終了のお知らせ', 'A restriction has ended'),
    date: dayOf(effectiveAt),
    statement: t(
      '下記の無線局に対する下記の制限は、期間の経過により終了しました。',
      'The restriction below has run its period.',
    ),
    ...endOfRestriction(id, moment),
  }),

  LicenceRevoked: (revocation: Dated & { ground?: RevocationGround }, { before: { issue }, after }) => ({
    kind: 'revocation',
    title: t('免許取消通知書', 'Notice of revocation'),
    article: radioAct('第76条第4項'),
    authority: MINISTER,
    statement: t(
      `下記の無線局の${issue ? '免許' : '予備免許'}を、本日付けで取り消します。この無線局は、運用することができません。`,
      `The ${issue ? '' : 'provisional '}licence of the station below is revoked as of today. The station may not operate.`,
    ),
    terms: [groundItem(revocation.ground)],
    ...afterHearing(after, revocation),
    guidance: [AFTER_THE_END],
    adverse: true,
  }),
};
