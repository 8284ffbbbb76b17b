import { act } from '../../acts/index.js';
import { DOCUMENTS, requireDocuments } from '../../applications/index.js';
import { hasRole, owns } from '../../platform/auth/caller.js';
import { Text, TextList } from '../../platform/input/fields.js';
import { conflict, Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { LICENCE } from '../kind.js';
import { openProposal, openProposals, ProposalParams, STATEMENT, withProposal, type Reply } from '../proposals.js';

class ReplyDto {
  @Text({
    ...STATEMENT,
    label: t('弁明', 'Statement'),
    hint: t('予告された事実と処分についての意見です。', 'What you say to the facts, and to the act proposed.'),
  })
  statement!: string;
  @TextList(DOCUMENTS) documents?: string[];
}

export const Replied = LICENCE.event<Reply & { proposalId: string }>('ProposalAnswered', {
  evolve: ({ proposalId, ...reply }, licence) => withProposal(licence, proposalId, { reply }),
  timeline: ({ late }) =>
    late ? t('期限の後に弁明書を提出した', 'Replied, after the deadline') : t('弁明書を提出した', 'Replied'),
  publish: ({ proposalId, on, late }) => ['proposal-answered', { proposalId, on, late }],
});

/** A reply ends the time for reply, so the office cannot enter one for the licensee. */
export const ReplyToProposal = act(LICENCE, {
  name: 'ReplyToProposal',
  path: 'proposals/:proposalId/reply',
  order: 114,
  article: '行政手続法29条',
  tag: 'Supervision',
  by: ['applicant'],
  title: t('弁明書の提出', 'Reply to a proposal'),
  consequence: t(
    '弁明は1回だけ提出できます。提出した後は、期限の前でも処分されることがあります。',
    'You reply once. The act may then be decided without waiting for the deadline.',
  ),
  input: ReplyDto,
  query: ProposalParams,
  overKafka: true,
  example: { statement: '制御装置の故障によるもので、すでに修理を終えています。' },
  when: (licence) => openProposals(licence).some(({ reply }) => !reply),
  decide(licence, { proposalId, statement, documents = [] }, { today, caller }) {
    if (!owns(caller, licence) && !hasRole(caller, 'admin')) {
      throw new Problem(403, t('弁明できるのは免許人だけです。', 'Only the licensee can reply.'));
    }
    const { reply, replyBy } = openProposal(licence, proposalId);
    if (reply) throw conflict(t('この予告には、すでに弁明書が提出されています。', 'That proposal has had its reply.'));
    requireDocuments(licence, documents);
    return [Replied({ proposalId, on: today, statement, documents, late: today > replyBy })];
  },
});
