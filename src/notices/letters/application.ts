import { isDeepStrictEqual } from 'node:util';
import { sectionsRebuilt, type Application, type Grant, type Refusal } from '../../applications/index.js';
import { t, type Words } from '../../platform/words.js';
import { lastDayForCompletionNotice } from '../../rules/calendar-of-licence.js';
import { dayOf } from '../../rules/calendar.js';
import { titleOf } from '../../rules/criteria/catalogue.js';
import { dayText } from '../../rules/day-text.js';
import { draftReasons } from '../../rules/refusal.js';
import { MINISTER } from '../authority.js';
import type { Item, Letter } from '../notice.js';
import type { Moment, Writers } from '../writers.js';
import { afterHearing, COMPENSATION } from './hearing.js';
import { stillInForce } from './in-force.js';
import {
  CALL_NAME,
  COMPLETION_DEADLINE,
  completionAdvice,
  dated,
  emissionItems,
  findingText,
  HOURS,
  listed,
  positionItem,
  procedureAct,
  radioAct,
} from './phrases.js';

/** "Your application of … for …", to begin a sentence. */
const yourApplication = ({ submittedAt, kind }: Application): Words =>
  dated(
    dayOf(submittedAt),
    (day) => `${day}付けの無線局の${kind === 'new_station' ? '免許' : '変更'}の申請`,
    (day) => `Your application of ${day} ${kind === 'new_station' ? 'for a radio station licence' : 'for a change'}`,
  );

const about = (application: Application, ja: string, en: string): Words =>
  t(yourApplication(application).ja + ja, `${yourApplication(application).en} ${en}`);

const rebuilds = ({ after, licence }: Moment<Application>): boolean =>
  sectionsRebuilt(licence!.particulars, after.particulars).length > 0;

/** 9条 and 17条 govern site and equipment, before and after the licence; 19条 governs frequency and power. */
function articleOfChange(moment: Moment<Application>): Words {
  const { after, licence } = moment;
  if (after.kind === 'design') return radioAct('第9条');
  const building = licence!.issue ? '第17条第1項' : '第9条';
  if (!rebuilds(moment)) return radioAct('第19条');
  const { assignment, particulars } = licence!;
  const chosen = after.assignment ?? after.preference ?? assignment;
  const isRetuned = chosen.channel !== assignment.channel || chosen.swapped !== assignment.swapped;
  const powersOf = ({ transmitter }: typeof particulars): string =>
    transmitter.emissions.map(({ type, peakPowerW }) => type + peakPowerW).join();
  return isRetuned || powersOf(particulars) !== powersOf(after.particulars)
    ? radioAct(building, '第19条')
    : radioAct(building);
}

function correctionRequest(application: Application): Letter {
  const { deadline, reason, criteria } = application.correction!;
  const unmet = draftReasons(application.screening?.criteria ?? []);
  const doubted = criteria.filter((id) => !unmet.some(({ criterion }) => criterion === id)).map(titleOf);
  const isDoubt = unmet.length === 0;
  return {
    kind: 'correction_request',
    title: t('補正通知書', 'Request for correction'),
    article: procedureAct(7),
    statement: isDoubt
      ? about(
          application,
          'について、確認したい点があります。期限までに、書類又は説明を提出してください。',
          'leaves a question. Please give a document or an explanation by the deadline.',
        )
      : about(
          application,
          'には、このままでは認められない点があります。期限までに補正してください。',
          'cannot be granted as it stands. Please correct it by the deadline.',
        ),
    terms: [
      [t('期限', 'Deadline'), dayText(deadline)],
      doubted.length > 0 && [t('確認したい審査項目', 'Criteria in question'), listed(doubted)],
    ],
    reasonsTitle: t('対応を求める事項', 'What needs attention'),
    reasons: [reason, ...unmet.map(({ text }) => text)],
    guidance: [
      isDoubt
        ? t('この間も、チャンネルは確保しています。', 'Your channel stays held meanwhile.')
        : t(
            '計算の根拠と、チャンネルがない場合に考えられる方策は、審査結果書に記載しています。',
            'The screening report gives the calculations and, where no channel is usable, what would give one.',
          ),
      t(
        '期限までに対応がないときは、申請を拒否することがあります。間に合わないときは、期限の前に御相談ください。',
        'The application may be refused if no answer comes in time. If you need longer, please tell us before the deadline.',
      ),
    ],
  };
}

const MEETS_CRITERIA = t(
  '審査の結果、電波法第7条第1項各号及び電波法関係審査基準に適合していると認められるため。',
  'On examination it meets article 7(1) of the Radio Act and the examination criteria.',
);

/** An examiner's own condition, or a later channel of their choosing, is less than was asked for. */
const isQualified = ({ conditions, preference }: Application): boolean =>
  conditions.some(({ code }) => !code.startsWith('注')) || preference?.otherwise === 'later';

function reasonsToGrant({ channelChoice: choice }: Application, { findings }: Grant): Letter['reasons'] {
  return [
    MEETS_CRITERIA,
    choice && t(`周波数の選定：${choice.reason}`, `Choice of frequency: ${choice.reason}`),
    ...findings.map(findingText),
  ];
}

function provisionalLicence(grant: Grant, { after }: Moment<Application>): Letter {
  const { completionDeadline, callName, operatingHours } = grant.provisional!.designations;
  return {
    kind: 'provisional_licence',
    title: t('予備免許通知書', 'Notice of provisional licence'),
    article: radioAct('第8条第1項'),
    statement: about(
      after,
      'については、下記のとおり指定して、予備免許を与えます。',
      'is granted a provisional licence, with the designations below.',
    ),
    terms: [
      [COMPLETION_DEADLINE, dayText(completionDeadline)],
      ...emissionItems(grant.assignment, after.particulars),
      [CALL_NAME, callName],
      [HOURS, operatingHours],
    ],
    conditions: grant.conditions,
    reasons: reasonsToGrant(after, grant),
    guidance: [
      t(
        '予備免許は免許ではありません。免許を受けるまでは、無線局を運用することができません。',
        'This is not yet a licence. The station may not operate until it is licensed.',
      ),
      completionAdvice(lastDayForCompletionNotice(completionDeadline)),
    ],
    adverse: isQualified(after),
  };
}

function permission(grant: Grant, moment: Moment<Application>): Letter {
  const { after, licence } = moment;
  const awaitsInspection = licence!.issue !== null && rebuilds(moment);
  return {
    kind: 'change_permission',
    title: t('変更許可通知書', 'Permission of a change'),
    article: articleOfChange(moment),
    statement: about(after, 'については、下記のとおり許可します。', 'is permitted, as set out below.'),
    terms: [positionItem(after.particulars), ...emissionItems(grant.assignment, after.particulars)],
    conditions: grant.conditions,
    reasons: reasonsToGrant(after, grant),
    guidance: [
      awaitsInspection
        ? t(
            '工事が完了したときは、その旨を届け出て、変更検査を受けてください。合格するまでは、変更に係る無線設備を運用することができません（電波法第18条）。',
            'When the work is complete, give notice and have it inspected. The changed equipment may not operate until it has passed (Radio Act, article 18).',
          )
        : t('この変更は、本日から効力を生じます。', 'The change takes effect today.'),
      t('これまでに付した条件は、引き続き効力を有します。', 'The conditions attached earlier still apply.'),
      stillInForce(licence!),
    ],
    adverse: isQualified(after),
  };
}

function order(grant: Grant, { after, licence }: Moment<Application>): Letter {
  const formerly = emissionItems(licence!.assignment, licence!.particulars);
  return {
    kind: 'order',
    title: t('指定変更命令書', 'Order to change frequency or power'),
    article: radioAct('第71条第1項'),
    authority: after.decidedBy === 'minister' ? MINISTER : undefined,
    statement: t(
      '下記の無線局について、周波数又は空中線電力の指定を下記のとおり変更します。',
      'The frequency or power designated for the station below is changed as follows.',
    ),
    terms: emissionItems(grant.assignment, after.particulars).flatMap(([{ ja, en }, value], index): Item[] =>
      isDeepStrictEqual(value, formerly[index][1])
        ? [[t(`${ja}（変更なし）`, `${en}, unchanged`), value]]
        : [
            [t(`${ja}（変更前）`, `${en}, before`), formerly[index][1]],
            [t(`${ja}（変更後）`, `${en}, after`), value],
          ],
    ),
    conditions: grant.conditions,
    ...afterHearing(licence!, { proposalId: after.proposalId, reason: licence!.change?.reason }),
    guidance: [
      t('この変更は、本日から効力を生じます。', 'The change takes effect today.'),
      COMPENSATION,
      stillInForce(licence!),
    ],
    adverse: true,
  };
}

const orderDropped = (reason: string): Letter => ({
  kind: 'order_dropped',
  title: t('指定変更を行わない旨の通知書', 'No change is ordered'),
  article: radioAct('第71条第1項'),
  statement: t(
    '下記の無線局について検討していた指定の変更は、行わないこととしました。現在の指定事項に変更はありません。',
    'The change that was under consideration for the station below will not be ordered. Its designations stay as they are.',
  ),
  reasons: [reason],
});

// An order is examined as an application, but the licensee has filed nothing: only its outcome is sent.
export const APPLICATION_LETTERS: Writers<Application> = {
  ApplicationSubmitted: (_, moment) =>
    !moment.after.byOrder && {
      kind: 'receipt',
      title: t('受付通知書', 'Receipt'),
      article: moment.after.kind === 'new_station' ? radioAct('第6条第1項') : articleOfChange(moment),
      statement: about(moment.after, 'を、下記のとおり受け付けました。', 'has been received.'),
      guidance: [
        t(
          '受付順に審査し、結果は改めて通知します。この通知は、免許又は許可を与えるものではありません。',
          'Applications are examined in the order received, and you will be told the result. This is neither a licence nor a permission.',
        ),
        t('お問合せの際は、受付番号をお知らせください。', 'Please give the receipt number when you contact us.'),
      ],
    },

  CorrectionRequested: (_, { after }) => !after.byOrder && correctionRequest(after),

  ApplicationGranted: (grant: Grant, moment) =>
    (grant.provisional ? provisionalLicence : moment.after.byOrder ? order : permission)(grant, moment),

  ApplicationRefused({ reason, reasons }: Refusal, moment) {
    const { after } = moment;
    const isNew = after.kind === 'new_station';
    const [law, duty] = [isNew ? radioAct('第7条第1項') : articleOfChange(moment), procedureAct(8)];
    if (after.byOrder) return orderDropped(reason);
    return {
      kind: 'refusal',
      title: t('拒否通知書', 'Refusal notice'),
      article: t(`${law.ja}、${duty.ja}`, `${law.en}; ${duty.en}`),
      statement: about(
        after,
        `については、下記の理由により${isNew ? '拒否する' : '許可しない'}こととしたので、通知します。`,
        'is refused, for the reasons below.',
      ),
      reasons: [reason, ...reasons.map(({ text }) => text)],
      guidance: [
        !isNew && t('現在の指定事項に変更はありません。', 'What is now designated for the station stays as it is.'),
        t('内容を見直して、改めて申請することができます。', 'You may revise the plan and apply again.'),
      ],
      adverse: true,
    };
  },
};
