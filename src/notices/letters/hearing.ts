import type { AdverseProposal, Dated, Licence } from '../../licences/index.js';
import { t, type Words } from '../../platform/words.js';
import { ADVERSE_ACTS, COUNCIL_ANSWERS, REVOCATION_GROUNDS, type RevocationGround } from '../../rules/adverse-acts.js';
import { dayText } from '../../rules/day-text.js';
import { authorityAt, MINISTER } from '../authority.js';
import type { Item, Letter } from '../notice.js';
import type { Writers } from '../writers.js';
import { dated, procedureAct, radioAct } from './phrases.js';

const INTENDED = t('予定される処分', 'Intended act');
export const COMPENSATION = t(
  'この変更によって通常生ずべき損失は、国が補償します（電波法第71条第2項及び第3項）。',
  'The state compensates the loss that ordinarily results from this change (Radio Act, article 71(2) and (3)).',
);

const proposalIn = ({ proposals }: Licence, id?: string): AdverseProposal | undefined =>
  proposals.find((each) => each.id === id);

const deciderOf = ({ decidedBy }: AdverseProposal): string | undefined =>
  decidedBy === 'minister' ? MINISTER : undefined;

export const groundItem = (ground?: RevocationGround): Item | undefined =>
  ground && [t('取消しの事由', 'Ground'), REVOCATION_GROUNDS[ground]];

/** An examiner may write 76条1項 and leave the law's name out. */
const citation = (typed: string): string => (/^第?\d/.test(typed) ? `電波法${typed}` : typed);

function replyText({ reply, replyBy }: AdverseProposal): Words {
  return reply
    ? dated(
        reply.on,
        (day) => `${day}に弁明書の提出があった`,
        (day) => `You replied on ${day}`,
      )
    : dated(
        replyBy,
        (day) => `弁明書の提出はなかった（提出期限 ${day}）`,
        (day) => `No reply came (it was due by ${day})`,
      );
}

/** What an adverse act says of the proposal before it, and its reasons with the facts that were put to the licensee (行政手続法14条). */
export function afterHearing(
  licence: Licence,
  { proposalId, reason }: { proposalId?: string; reason?: string },
): Pick<Letter, 'background' | 'reasons'> {
  const proposal = proposalIn(licence, proposalId);
  if (!proposal) return { reasons: [reason] };
  const { on, facts, referral } = proposal;
  const answer = referral?.answer && COUNCIL_ANSWERS[referral.answer];
  return {
    background: [
      [t('処分の予告', 'Proposed on'), dayText(on)],
      [t('弁明', 'Reply'), replyText(proposal)],
      answer && [
        t('電波監理審議会', 'The council (電波監理審議会)'),
        dated(
          referral.answeredOn!,
          (day) => `${answer.ja}（${day}）`,
          (day) => `${answer.en} (${day})`,
        ),
      ],
    ],
    reasons: [t(`予告した事実：${facts}`, `The facts put to you: ${facts}`), reason !== facts && reason],
  };
}

export const HEARING_LETTERS: Writers<Licence> = {
  AdverseActProposed({ id }: { id: string }, { after }) {
    const proposal = proposalIn(after, id)!;
    const { act, terms, article, facts, ground, replyBy, replyTo } = proposal;
    const { title, council } = ADVERSE_ACTS[act];
    const bureau = authorityAt(after.particulars.site).replace(/長$/, '');
    return {
      kind: 'proposal',
      title: t('弁明の機会の付与通知書', 'Notice of a proposed act, and of your chance to reply'),
      article: procedureAct(30),
      authority: deciderOf(proposal),
      statement: t(
        '下記の無線局について、下記の処分を予定しています。処分はまだ決まっていません。決定の前に御意見を伺いますので、期限までに弁明書を提出してください。',
        'The act below is proposed for the station below. Nothing is decided yet. We wish to hear you first, so please reply by the deadline.',
      ),
      terms: [
        [INTENDED, terms ? t(`${title.ja}\n${terms}`, `${title.en}\n${terms}`) : title],
        [t('処分の根拠となる条項', 'Its provision'), citation(article)],
        groundItem(ground),
        [t('弁明書の提出期限', 'Reply by'), dayText(replyBy)],
        [t('弁明書の提出先', 'Where to reply'), replyTo ?? bureau],
      ],
      reasonsTitle: t('処分の原因となる事実', 'The facts'),
      reasons: [facts],
      guidance: [
        t(
          '弁明書は、この免許の画面からも提出できます。証拠となる書類を添えることができます（行政手続法第29条）。',
          "You can also reply on this licence's page, and attach documents as evidence (Administrative Procedure Act, article 29).",
        ),
        t(
          '期限までに弁明がないときは、弁明を待たずに処分することがあります。',
          'If no reply comes in time, the act may be taken without one.',
        ),
        council === 'always' &&
          t(
            'この処分は電波監理審議会に諮問し、同審議会が意見の聴取を行います（電波法第99条の11及び第99条の12）。',
            'The matter goes to the council (電波監理審議会), which holds a hearing (Radio Act, articles 99-11 and 99-12).',
          ),
        council === 'unless_minor' &&
          t(
            'この処分は、電波監理審議会が軽微なものと認める場合を除き、同審議会に諮問します（電波法第99条の11）。',
            'The matter goes to the council (電波監理審議会), unless it deems it minor (Radio Act, article 99-11).',
          ),
        act === 'order' && COMPENSATION,
      ],
    };
  },

  ProposalReferred({ proposalId }: { proposalId: string }, { before, after }) {
    const proposal = proposalIn(after, proposalId)!;
    const { hearingOn, referredOn, answer } = proposal.referral!;
    // The licensee needs to know of a hearing that is still to come, and of each change to its day.
    if (!hearingOn || answer || hearingOn === proposalIn(before, proposalId)!.referral?.hearingOn) return false;
    return {
      kind: 'hearing',
      title: t('意見の聴取の期日のお知らせ', "The day of the council's hearing"),
      article: radioAct('第99条の11', '第99条の12'),
      authority: deciderOf(proposal),
      statement: dated(
        proposal.on,
        (day) =>
          `${day}付けで予告した処分について、電波監理審議会に諮問しました。意見の聴取の期日は、下記のとおりです。`,
        (day) =>
          `The act that was proposed on ${day} has been referred to the council (電波監理審議会). Its hearing is on the day below.`,
      ),
      terms: [
        [INTENDED, ADVERSE_ACTS[proposal.act].title],
        [t('諮問の日', 'Referred on'), dayText(referredOn)],
        [t('意見の聴取の期日', 'Hearing on'), dayText(hearingOn)],
      ],
    };
  },

  ProposalWithdrawn({ proposalId, reason }: Dated & { proposalId: string }, { after }) {
    const proposal = proposalIn(after, proposalId)!;
    return {
      kind: 'proposal_withdrawal',
      title: t('処分を行わない旨の通知書', 'A proposed act is not taken'),
      article: procedureAct(13),
      authority: deciderOf(proposal),
      statement: dated(
        proposal.on,
        (day) => `${day}付けで予告した下記の処分は、行わないこととしました。この件について、必要な手続はありません。`,
        (day) => `The act below, which was proposed on ${day}, will not be taken. You need do nothing more about it.`,
      ),
      terms: [[t('予告した処分', 'Proposed act'), ADVERSE_ACTS[proposal.act].title]],
      reasons: [reason],
    };
  },
};
