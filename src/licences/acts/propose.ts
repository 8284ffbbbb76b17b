import { act, type Duty, type Timer } from '../../acts/index.js';
import { createdBy, requireDeadline } from '../../applications/index.js';
import { REASON, ReasonDto } from '../../platform/http/reason.dto.js';
import { Day, OneOf, Text } from '../../platform/input/fields.js';
import { parse, type Draft } from '../../platform/input/parse.js';
import { invalidAt, type Fault } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { ADVERSE_ACTS, REVOCATION_GROUNDS, type AdverseAct, type RevocationGround } from '../../rules/adverse-acts.js';
import { addDays, startOf } from '../../rules/calendar.js';
import { LICENCE } from '../kind.js';
import type { Dated, Timed } from '../licence.js';
import {
  openProposal,
  openProposals,
  ProposalParams,
  withProposal,
  type AdverseProposal,
  type ProposalNotice,
} from '../proposals.js';
import { GROUND } from './revoke.js';

const MOST_OPEN_PROPOSALS = 20;
const optional = true;

class ProposalDto {
  @OneOf(Object.keys(ADVERSE_ACTS), {
    names: Object.fromEntries(Object.entries(ADVERSE_ACTS).map(([name, { title }]) => [name, title])),
    label: t('予定する処分', 'Intended act'),
    hint: t(
      '取消しと変更命令は、電波監理審議会への諮問も必要です。',
      'A revocation or an order also goes to the council.',
    ),
  })
  act!: AdverseAct;
  @Text({
    label: t('根拠となる法令の条項', 'Article'),
    hint: t(
      '停止と制限は76条1項、取消しは76条4項、変更命令は71条です。',
      '76条1項 to suspend or restrict, 76条4項 to revoke, 71条 for an order.',
    ),
  })
  article!: string;
  @Text({
    ...REASON,
    label: t('処分の原因となる事実', 'Facts'),
    hint: t(
      'いつ、何があったかを、免許人が反論できるように書いてください。',
      'What happened and when, so that the licensee can answer it.',
    ),
  })
  facts!: string;
  @Day({
    label: t('弁明書の提出期限', 'Reply by'),
    hint: t('準備に必要な相当の期間をおいてください。', 'Leave a reasonable time to prepare.'),
  })
  replyBy!: string;
  @Text({
    optional,
    label: t('処分の内容', 'Terms'),
    hint: t('予定する期間や制限の内容です。', 'The length or the limits that are intended.'),
  })
  terms?: string;
  @OneOf(Object.keys(REVOCATION_GROUNDS), GROUND) ground?: RevocationGround;
  @Text({
    optional,
    label: t('弁明書の提出先', 'Where to reply'),
    hint: t('省略すると、管轄の総合通信局になります。', 'The bureau when left out.'),
  })
  replyTo?: string;

  static *check({ act: intended, ground }: Draft<ProposalDto>): Iterable<Fault> {
    if (ground && intended && intended !== 'revocation') {
      yield { pointer: '/ground', detail: t('免許の取消しのときだけ選んでください。', 'is only for a revocation') };
    }
  }
}

export const ActProposed = LICENCE.event<ProposalNotice>('AdverseActProposed', {
  evolve: (notice, { proposals }) => ({
    proposals: [
      ...proposals,
      { ...notice, status: 'open', timeForReplyHasRun: false, reply: null, referral: null, closedOn: null },
    ],
  }),
  timeline({ act: intended, replyBy }) {
    const { ja, en } = ADVERSE_ACTS[intended].title;
    return t(
      `${ja}を予告した（弁明の期限 ${replyBy}）`,
      `Proposed: ${en.toLowerCase()}, with a reply due by ${replyBy}`,
    );
  },
  publish: ({ id, act: intended, ground, replyBy, decidedBy }) => [
    'act-proposed',
    { proposalId: id, act: intended, ground, replyBy, decidedBy },
  ],
});

export const TimeForReplyRan = LICENCE.event<Timed & { proposalId: string }>('TimeForReplyRan', {
  evolve: ({ proposalId }, licence) => withProposal(licence, proposalId, { timeForReplyHasRun: true }),
  timeline: t('弁明のないまま期限が過ぎた', 'The time for reply ran out'),
  publish: ({ proposalId, effectiveAt }) => ['time-for-reply-ran', { proposalId, effectiveAt }],
});

export const ProposalWithdrawn = LICENCE.event<Dated & { proposalId: string }>('ProposalWithdrawn', {
  evolve: ({ proposalId, on, reason }, licence) =>
    withProposal(licence, proposalId, { status: 'withdrawn', closedOn: on, withdrawalReason: reason }),
  timeline: t('予告した処分を行わないこととした', 'Withdrew a proposal'),
  publish: ({ proposalId, on }) => ['proposal-withdrawn', { proposalId, on }],
});

const PATHS: Record<AdverseAct, string> = {
  suspension: 'suspension',
  restriction: 'restrictions',
  revocation: 'revocation',
  order: 'changes',
};

function owedFor(proposal: AdverseProposal): (Duty | Timer)[] {
  const { id: proposalId, replyBy, reply, timeForReplyHasRun, referral } = proposal;
  const { title, council } = ADVERSE_ACTS[proposal.act];
  const duty = (kind: string, ja: string, en: string): Duty => ({
    kind: `${kind}:${proposalId}`,
    title: t(`${ja}（${title.ja}）`, `${en} (${title.en.toLowerCase()})`),
    params: { proposalId },
  });
  const owed: (Duty | Timer)[] = [];
  if (!reply && !timeForReplyHasRun) {
    const on = addDays(replyBy, 1);
    const warning = t(
      '期限までに弁明がないと、そのまま処分されることがあります。',
      'Without a reply in time, the act may be taken as proposed.',
    );
    owed.push(
      { on, event: TimeForReplyRan({ proposalId, effectiveAt: startOf(on) }) },
      {
        ...duty('reply', '予告された処分について弁明する', 'Reply to a proposal'),
        act: 'proposals/:proposalId/reply',
        dueOn: replyBy,
        warning,
      },
      { ...duty('awaiting_reply', '弁明を待つ', 'Await the reply'), group: 'decision', dueOn: replyBy },
    );
  }
  if (council !== 'never' && !referral?.answer) {
    const step = referral
      ? duty('council_answer', '電波監理審議会の答申の記録', "Record the council's answer")
      : duty('referral', '電波監理審議会への諮問', 'Refer to the council');
    owed.push({ ...step, group: 'decision', act: 'proposals/:proposalId/referral', dueOn: referral?.hearingOn });
  }
  if (owed.length > 0) return owed;
  const decision = duty('proposal', '予告した処分の決定又は撤回', 'Carry out or withdraw a proposal');
  return [{ ...decision, group: 'decision', act: PATHS[proposal.act] }];
}

LICENCE.owes((licence) => openProposals(licence).flatMap(owedFor));

export const ProposeAdverseAct = act(LICENCE, {
  name: 'ProposeAdverseAct',
  path: 'proposals',
  order: 112,
  article: '行政手続法13条、30条',
  tag: 'Supervision',
  by: ['examiner'],
  title: t('不利益処分の予告', 'Propose an adverse act'),
  consequence: t(
    '予定する処分とその原因を免許人に通知し、弁明の機会を与えます。免許の内容はまだ変わりません。',
    'The licensee is told what is intended and why, and may reply. The licence does not change yet.',
  ),
  notes: 'The act then names the `id` of the answer as `proposalId`.',
  input: ProposalDto,
  example: {
    act: 'suspension',
    article: '76条1項',
    facts: '附款で禁じた方向に電波を発射した。',
    replyBy: '2040-03-30',
  },
  status: 201,
  returns: 'AdverseProposal',
  when: (licence) => openProposals(licence).length < MOST_OPEN_PROPOSALS,
  decide({ issue }, proposal, { today, freshId, policy }) {
    requireDeadline('/replyBy', proposal.replyBy, today);
    if (proposal.act === 'suspension' && !issue) {
      throw invalidAt(
        '/act',
        t(
          '予備免許中の無線局には、運用の停止を命じられません。',
          'cannot be a suspension while the licence is provisional',
        ),
      );
    }
    const decidedBy = ADVERSE_ACTS[proposal.act].decidedBy ?? policy.orderAuthority;
    return [ActProposed({ id: freshId, on: today, ...proposal, decidedBy })];
  },
  answer({ proposals }, { body, context }) {
    const sent = parse(ProposalDto, body);
    return createdBy(context, proposals, (each) => each.act === sent.act && each.facts === sent.facts);
  },
});

export const WithdrawProposal = act(LICENCE, {
  name: 'WithdrawProposal',
  path: 'proposals/:proposalId/withdrawal',
  order: 118,
  tag: 'Supervision',
  by: ['examiner'],
  title: t('予告の撤回', 'Withdraw a proposal'),
  consequence: t(
    '予告した処分は行いません。改めて処分するには、新しい予告が必要です。',
    'The act is not taken. To take it after all needs a new proposal.',
  ),
  input: ReasonDto,
  query: ProposalParams,
  example: { reason: '弁明に理由があると認めたため' },
  when: (licence) => openProposals(licence).length > 0,
  decide: (licence, { proposalId, reason }, { today }) => [
    ProposalWithdrawn({ proposalId: openProposal(licence, proposalId).id, on: today, reason }),
  ],
});
