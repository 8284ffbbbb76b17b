import type { Dated, Licence, Succession } from '../../licences/index.js';
import { t, type Words } from '../../platform/words.js';
import type { Applicant } from '../../rules/particulars.js';
import type { Item } from '../notice.js';
import type { Writers } from '../writers.js';
import { radioAct } from './phrases.js';

const CAUSES: Record<Succession['kind'], { name: Words; paragraph: string }> = {
  inheritance: { name: t('相続', 'Inheritance'), paragraph: '第20条第1項' },
  merger: { name: t('合併', 'Merger'), paragraph: '第20条第2項' },
  split: { name: t('分割', 'Split'), paragraph: '第20条第2項' },
  transfer: { name: t('事業の譲渡', 'Transfer of the business'), paragraph: '第20条第3項' },
};

/** 20条10項 applies the article to a provisional licence. */
const articleOf = (kind: Succession['kind'], { issue }: Licence): Words =>
  radioAct(CAUSES[kind].paragraph, ...(issue ? [] : ['第20条第10項']));

const partiesOf = (kind: Succession['kind'], from: Applicant, to: Applicant): Item[] => [
  [t('承継の原因', 'Cause'), CAUSES[kind].name],
  [t('被承継人', 'Predecessor'), from.name],
  [t('承継人', 'Successor'), to.name],
];

const TAKES_ALL = t(
  '免許の有効期間、指定事項及び条件並びに現に受けている処分は、そのまま引き継がれます。',
  'The term, the designations, the conditions and any sanction in force pass to you as they are.',
);

/** Each goes to the successor, who is the one to apply or to give notice. */
export const SUCCESSION_LETTERS: Writers<Licence> = {
  LicenceSucceeded: ({ kind, successor, reason }: Succession, { before, after }) =>
    // An heir succeeds by law. The decision is the examiner's review of the notice.
    kind !== 'inheritance' && {
      kind: 'succession',
      title: t('承継許可通知書', 'Permission of succession'),
      article: articleOf(kind, before),
      statement: t(
        '下記の無線局について、免許人の地位の承継を許可します。',
        'You are permitted to succeed to the licence of the station below.',
      ),
      terms: partiesOf(kind, before.particulars.applicant, successor),
      conditions: after.conditions,
      reasons: [reason],
      guidance: [TAKES_ALL],
    },

  SuccessionRefused({ reason }: Dated, { before }) {
    const { kind, successor } = before.succession!;
    return {
      kind: 'succession_refusal',
      title: t('承継不許可通知書', 'Refusal of succession'),
      article: articleOf(kind, before),
      addressee: successor,
      statement: t(
        '下記の無線局に係る免許人の地位の承継については、下記の理由により許可しないこととしたので、通知します。免許人に変更はありません。',
        'Succession to the licence of the station below is refused, for the reasons below. The licensee stays the same.',
      ),
      terms: partiesOf(kind, before.particulars.applicant, successor),
      reasons: [reason],
      adverse: true,
    };
  },

  InheritanceReviewed: ({ confirmed, reason }: Dated & { confirmed: boolean }, { before }) => ({
    kind: confirmed ? 'inheritance' : 'inheritance_refusal',
    title: t('相続確認結果通知書', "Review of an heir's notice"),
    article: articleOf('inheritance', before),
    addressee: before.particulars.applicant,
    statement: confirmed
      ? t(
          '届出のあった相続について、下記の無線局の免許人の地位を承継されたことを確認しました。',
          'We have confirmed that you have succeeded by inheritance to the licence of the station below.',
        )
      : t(
          '届出のあった相続については、その事実を確認できなかったため、下記の無線局の免許人の記録を従前のものに戻しました。',
          'We could not confirm the inheritance of which you gave notice, and have restored the former licensee of the station below.',
        ),
    terms: partiesOf('inheritance', before.inheritance!.predecessor.applicant, before.particulars.applicant),
    reasons: [reason],
    guidance: [confirmed && TAKES_ALL],
    adverse: !confirmed,
  }),
};
