import { LICENCE_STATES, type Dated, type Licence } from '../../licences/index.js';
import { t, type Words } from '../../platform/words.js';
import { lastDayForCompletionNotice } from '../../rules/calendar-of-licence.js';
import { dayText } from '../../rules/day-text.js';
import { MINISTER } from '../authority.js';
import type { Item } from '../notice.js';
import type { Writers } from '../writers.js';
import { licensedItems, renewalAdvice } from './licence.js';
import { CALL_NAME, COMPLETION_DEADLINE, completionAdvice, emissionItems, radioAct } from './phrases.js';
import { whatRemains } from './in-force.js';

const CORRECTABLE = {
  name: t('免許人の氏名又は名称', "Licensee's name"),
  address: t('免許人の住所', "Licensee's address"),
  siteName: t('設置場所の名称', 'Site name'),
};

const SETTING_ASIDE = t(
  '処分の取消し（職権又は裁決による）',
  "Setting aside, of the office's own motion or on a ruling",
);

function restoredItems(licence: Licence): Item[] {
  const { issue, completionDeadline, assignment, particulars, callName } = licence;
  if (issue) return licensedItems(licence);
  return [
    [COMPLETION_DEADLINE, dayText(completionDeadline)],
    [CALL_NAME, callName],
    ...emissionItems(assignment, particulars),
  ];
}

export const PUTTING_RIGHT_LETTERS: Writers<Licence> = {
  LicenceCorrected({ before, after, reason }: Licence['corrections'][number]) {
    const fields = Object.keys(after) as (keyof typeof CORRECTABLE)[];
    return {
      kind: 'record_correction',
      title: t('免許記録変更通知書', 'Correction of the licence record'),
      article: t('電波法第21条、無線局免許手続規則第22条', 'Radio Act, article 21; 無線局免許手続規則, article 22'),
      statement: t(
        '下記の無線局の免許記録を、下記のとおり改めました。その他の事項に変更はありません。',
        'The licence record of the station below is corrected as follows. Nothing else changes.',
      ),
      terms: fields.map((field) => [
        CORRECTABLE[field],
        t(`新：${after[field]}\n旧：${before[field]}`, `Now: ${after[field]}\nFormerly: ${before[field]}`),
      ]),
      reasons: [reason],
    };
  },

  LicenceReinstated({ reason }: Dated, { before, after, on }) {
    const { status, on: endedOn } = before.ending!;
    const [ending, day] = [LICENCE_STATES[status], dayText(endedOn)];
    const mayRenew = after.issue && !after.renewal && after.issue.renewalWindow.closesOn >= on;
    return {
      kind: 'reinstatement',
      title: t('免許回復通知書', 'Notice of reinstatement'),
      article: SETTING_ASIDE,
      // Whoever took a decision sets it aside.
      authority: status === 'revoked' ? MINISTER : undefined,
      statement: t(
        `下記の無線局の${after.issue ? '免許' : '予備免許'}を、下記のとおり回復します。`,
        'The licence of the station below is reinstated, as follows.',
      ),
      terms: [
        [t('取り消す処分等', 'What is set aside'), t(`${ending.ja}（${day.ja}）`, `${ending.en} on ${day.en}`)],
        ...restoredItems(after),
      ],
      conditions: after.conditions,
      reasons: [reason],
      guidance: [
        whatRemains(after),
        mayRenew && renewalAdvice(after),
        !after.issue && !after.completion && completionAdvice(lastDayForCompletionNotice(after.completionDeadline)),
      ],
    };
  },

  ReinstatementFailed: ({ why }: { why: Words }) => ({
    kind: 'reinstatement_failure',
    title: t('免許を回復できない旨の通知書', 'The licence cannot be reinstated'),
    article: radioAct('第7条第1項'),
    statement: t(
      '下記の無線局の免許は、下記の理由により、従前の内容で回復することができませんでした。',
      'The licence of the station below could not be reinstated as it was, for the reason below.',
    ),
    reasons: [why],
    guidance: [t('別の周波数で、改めて免許を申請することができます。', 'You may apply anew for another frequency.')],
    adverse: true,
  }),
};
