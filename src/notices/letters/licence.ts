import type { Finding } from '../../applications/index.js';
import type { Dated, Licence } from '../../licences/index.js';
import { t, type Words } from '../../platform/words.js';
import { lastDayForCompletionNotice } from '../../rules/calendar-of-licence.js';
import { dayText } from '../../rules/day-text.js';
import type { RefusalReason } from '../../rules/refusal.js';
import type { Item } from '../notice.js';
import type { Writers } from '../writers.js';
import { stillInForce } from './in-force.js';
import {
  CALL_NAME,
  COMPLETION_DEADLINE,
  completionAdvice,
  dated,
  emissionItems,
  findingText,
  HOURS,
  radioAct,
  TERM,
  termText,
} from './phrases.js';

export function licensedItems({ issue, assignment, particulars, callName, operatingHours }: Licence): Item[] {
  return [
    [t('免許の年月日', 'Date of the licence'), dayText(issue!.licensedOn)],
    [TERM, termText(issue!.term)],
    [CALL_NAME, callName],
    ...emissionItems(assignment, particulars),
    [HOURS, operatingHours],
  ];
}

export function renewalAdvice({ issue }: Licence): Words {
  const { opensOn, closesOn } = issue!.renewalWindow;
  const window = termText({ startsOn: opensOn, expiresOn: closesOn });
  return t(
    `有効期間の後も運用を続けるときは、${window.ja}の間に再免許を申請してください。`,
    `To go on operating after the term, apply for renewal in the period ${window.en}.`,
  );
}

export function licenseeAdvice(licence: Licence): (Words | false)[] {
  return [
    t(
      '紙の免許状は交付しません。有効期間中はいつでも免許記録を閲覧でき、免許事項証明書の交付を請求することもできます（電波法第14条及び第14条の2）。',
      'There is no paper licence. You can view the licence record throughout the term, and ask for a certificate of it (Radio Act, articles 14 and 14-2).',
    ),
    !licence.renewal && renewalAdvice(licence),
  ];
}

export const AFTER_THE_END = t(
  '免許が効力を失ったときは、遅滞なく、空中線の撤去その他の電波の発射を防止するために必要な措置を講じてください（電波法第78条）。',
  'Once the licence has ended, remove the antenna or otherwise prevent emission without delay (Radio Act, article 78).',
);

const RENEWAL = t(
  '電波法第13条第1項、無線局免許手続規則第19条',
  'Radio Act, article 13(1); 無線局免許手続規則, article 19',
);

/** From the provisional licence to the end of the last term. */
export const LICENCE_LETTERS: Writers<Licence> = {
  CompletionDeadlineExtended: ({ reason }: Dated, { before, after }) => ({
    kind: 'extension',
    title: t('工事落成期限変更通知書', 'New completion deadline'),
    article: radioAct('第8条第2項'),
    statement:
      after.completionDeadline > before.completionDeadline
        ? t('下記の無線局の工事落成の期限を延長します。', 'The completion deadline of the station below is extended.')
        : t(
            '下記の無線局の工事落成の期限を指定し直します。',
            'The completion deadline of the station below is set anew.',
          ),
    terms: [
      [COMPLETION_DEADLINE, dayText(after.completionDeadline)],
      [t('従前の期限', 'Former deadline'), dayText(before.completionDeadline)],
    ],
    reasons: [reason],
    guidance: [completionAdvice(lastDayForCompletionNotice(after.completionDeadline))],
    adverse: after.completionDeadline < before.completionDeadline,
  }),

  LicenceIssued: (_, { after }) => ({
    kind: 'licence',
    title: t('免許通知書', 'Notice of licence'),
    article: radioAct('第12条'),
    statement: t('下記の無線局に免許を与えます。', 'The station below is licensed.'),
    terms: licensedItems(after),
    conditions: after.conditions,
    reasons: [t('落成後の検査に合格したため。', 'It passed the inspection after completion.')],
    guidance: [stillInForce(after), ...licenseeAdvice(after)],
  }),

  LicenceRefused({ on }: Dated, { before: { completionDeadline } }) {
    const [deadline, lastDay] = [completionDeadline, lastDayForCompletionNotice(completionDeadline)].map(dayText);
    return {
      kind: 'licence_refusal',
      title: t('免許拒否通知書', 'Refusal of the licence'),
      article: radioAct('第11条'),
      date: on,
      statement: t(
        '予備免許を与えた下記の無線局については、免許を拒否します。予備免許で指定した周波数は、使用できなくなります。',
        'The station below, which held a provisional licence, is refused its licence. Its frequency is no longer kept for it.',
      ),
      reasons: [
        t(
          `工事落成の期限（${deadline.ja}）の経過後2週間以内（${lastDay.ja}まで）に、落成の届出がなかったため。`,
          `No notice of completion came by ${lastDay.en}, two weeks after the deadline of ${deadline.en}.`,
        ),
      ],
      guidance: [t('開設を希望するときは、改めて免許を申請してください。', 'To open the station, apply again.')],
      adverse: true,
    };
  },

  LicenceRenewed: ({ reason, findings = [] }: Dated & { findings?: Finding[] }, { after }) => ({
    kind: 'renewal',
    title: t('再免許通知書', 'Notice of renewal'),
    article: RENEWAL,
    statement: t('下記の無線局に再免許を与えます。', 'The licence of the station below is renewed.'),
    terms: licensedItems(after),
    conditions: after.conditions,
    reasons: [reason, ...findings.map(findingText)],
    guidance: [stillInForce(after), ...licenseeAdvice(after)],
  }),

  RenewalRefused: ({ reason, reasons = [] }: Dated & { reasons?: RefusalReason[] }, { before }) => ({
    kind: 'renewal_refusal',
    title: t('再免許拒否通知書', 'Refusal of renewal'),
    article: RENEWAL,
    statement: dated(
      before.renewal!.requestedOn,
      (day) => `${day}付けの再免許の申請については、下記の理由により拒否することとしたので、通知します。`,
      (day) => `Your application of ${day} for renewal is refused, for the reasons below.`,
    ),
    reasons: [reason, ...reasons.map(({ text }) => text)],
    guidance: [
      dated(
        before.issue!.term.expiresOn,
        (day) => `現在の免許の有効期間は${day}までです。その翌日以降は、運用することができません。`,
        (day) => `The last day of the present term is ${day}. The station may not operate after it.`,
      ),
      AFTER_THE_END,
    ],
    adverse: true,
  }),

  TermLapsed: ({ on }: Dated, { after }) => ({
    kind: 'term_lapsed',
    title: t('有効期間満了のお知らせ（再免許の審査中）', 'The term has ended while renewal is undecided'),
    article: radioAct('第13条第1項'),
    date: on,
    statement: t(
      '下記の無線局は、再免許の審査が終わらないまま免許の有効期間が満了しました。御迷惑をおかけしますが、再免許までの間は運用を止めてください。',
      'The term of the station below has ended before your renewal was decided. We are sorry: please do not operate it until it is renewed.',
    ),
    terms: [[TERM, termText(after.issue!.term)]],
    guidance: [
      t(
        '周波数は確保したまま審査を続けます。改めて申請する必要はありません。',
        'Its frequency is kept and the examination goes on. You need not apply again.',
      ),
    ],
  }),

  LicenceExpired: ({ on }: Dated, { after, on: today, before }) => ({
    kind: 'expiry',
    title: t('免許失効のお知らせ', 'The licence has expired'),
    article: radioAct('第13条第1項'),
    // After a lapse, it ends on the day on which its renewal is refused.
    date: before.hasLapsed ? today : on,
    statement: t(
      '下記の無線局の免許は、有効期間の満了により効力を失いました。この無線局は、運用することができません。',
      'The licence of the station below has ended with its term. The station may not operate.',
    ),
    terms: [[TERM, termText(after.issue!.term)]],
    guidance: [AFTER_THE_END],
  }),

  StationClosed: ({ on }: Dated, { before }) => ({
    kind: 'closure',
    title: t('廃止届受理通知書', 'Acknowledgement of closure'),
    article: radioAct('第22条', '第23条'),
    statement: dated(
      on,
      (day) =>
        `下記の無線局の廃止の届出を受理しました。${before.issue ? '免許' : '予備免許'}は、${day}に効力を失いました。`,
      (day) => `The closure of the station below is recorded. Its licence ended on ${day}.`,
    ),
    guidance: [AFTER_THE_END],
  }),

  CallNameChanged: ({ reason }: Dated, { before, after }) => ({
    kind: 'call_name',
    title: t('識別信号指定変更通知書', 'Change of call name'),
    article: radioAct('第19条'),
    statement: t('下記の無線局の識別信号の指定を変更します。', 'The call name of the station below is changed.'),
    terms: [
      [CALL_NAME, after.callName],
      [t('従前の識別信号', 'Former call name'), before.callName],
    ],
    reasons: [reason],
  }),
};
