import type { Skip } from '../acts/index.js';
import { REASON, ReasonDto } from '../platform/http/reason.dto.js';
import { Text } from '../platform/input/fields.js';
import { conflict, invalidAt, notFound } from '../platform/problem.js';
import { t, type Words } from '../platform/words.js';
import {
  ADVERSE_ACTS,
  stepsAwaited,
  type AdverseAct,
  type Authority,
  type CouncilAnswer,
  type RevocationGround,
} from '../rules/adverse-acts.js';
import { dayOf, type Day } from '../rules/calendar.js';
import { sentences } from '../rules/criteria/checks.js';

/** The written notice that comes before an adverse act (行政手続法30条). */
export interface ProposalNotice {
  id: string;
  on: Day;
  act: AdverseAct;
  article: string;
  facts: string;
  /** The length or the limits that are intended. */
  terms?: string;
  /** Of a revocation. */
  ground?: RevocationGround;
  replyBy: Day;
  /** Where a reply on paper goes. The bureau, when left out. */
  replyTo?: string;
  decidedBy: Authority;
}

/** 弁明書. One that is `late` still reaches the examiner, if it comes before the act. */
export interface Reply {
  on: Day;
  statement: string;
  documents: string[];
  late: boolean;
}

/** To the 電波監理審議会 (電波法99条の11, 99条の12). */
export interface Referral {
  referredOn: Day;
  /** Of the 意見の聴取. */
  hearingOn?: Day;
  answeredOn?: Day;
  answer?: CouncilAnswer;
  summary?: string;
}

export interface AdverseProposal extends ProposalNotice {
  /** It has `lapsed` if the licence ended in another way. */
  status: 'open' | 'carried_out' | 'withdrawn' | 'lapsed';
  timeForReplyHasRun: boolean;
  reply: Reply | null;
  referral: Referral | null;
  closedOn: Day | null;
  withdrawalReason?: string;
}

/** On the event of an adverse act. */
export interface Proposed {
  proposalId?: string;
}

interface WithProposals {
  proposals: AdverseProposal[];
}

export const PROPOSAL_ID = {
  label: t('処分の予告', 'Proposal'),
  hint: t('先に免許人に通知した予告の番号です。', 'The id of the proposal that the licensee was sent.'),
};

export class ProposalParams {
  @Text(PROPOSAL_ID) proposalId!: string;
}

export class AdverseActDto extends ReasonDto {
  @Text({ ...PROPOSAL_ID, optional: true }) proposalId?: string;
}

export const STATEMENT = { ...REASON, max: 20_000 };

export const openProposals = ({ proposals }: WithProposals): AdverseProposal[] =>
  proposals.filter(({ status }) => status === 'open');

export function withProposal(
  { proposals }: WithProposals,
  id: string | undefined,
  changes: Partial<AdverseProposal>,
): WithProposals {
  return { proposals: proposals.map((proposal) => (proposal.id === id ? { ...proposal, ...changes } : proposal)) };
}

export const carriedOut = (licence: WithProposals, { proposalId }: Proposed, at: string): WithProposals =>
  withProposal(licence, proposalId, { status: 'carried_out', closedOn: dayOf(at) });

const CLOSED = t(
  'この予告の手続は、すでに終わっています。',
  'That proposal has been carried out or withdrawn, or has lapsed.',
);

/** The proposal that a route names. */
export function openProposal({ proposals }: WithProposals, id: string): AdverseProposal {
  const proposal = proposals.find((each) => each.id === id);
  if (!proposal) throw notFound('proposal', id);
  if (proposal.status !== 'open') throw conflict(CLOSED);
  return proposal;
}

/** The proposal that an adverse act names. Whatever the setting, it must be one for that act, and serves once. */
export function proposalFor(
  licence: WithProposals,
  act: AdverseAct,
  id: string | undefined,
): AdverseProposal | undefined {
  if (id === undefined) return undefined;
  if (!licence.proposals.some((proposal) => proposal.id === id && proposal.act === act)) {
    const { ja, en } = ADVERSE_ACTS[act].title;
    throw invalidAt(
      '/proposalId',
      t(
        `この免許についての「${ja}」の予告を指定してください。`,
        `must name a proposal of this licence for: ${en.toLowerCase()}`,
      ),
    );
  }
  return openProposal(licence, id);
}

/** For the `skips` of an adverse act. */
export function hearingSkipped(licence: WithProposals, act: AdverseAct, { proposalId }: Proposed, today: Day): Skip {
  const proposal = proposalFor(licence, act, proposalId);
  if (!proposal) return 'no_hearing';
  const why: Words[] = stepsAwaited(proposal, today).map((step) =>
    step === 'reply'
      ? t(`弁明の期限は ${proposal.replyBy} です。`, `The licensee may reply until ${proposal.replyBy}.`)
      : t('電波監理審議会の答申が記録されていません。', "The council's answer is not yet recorded."),
  );
  return why.length > 0 && { code: 'no_hearing', why: sentences(...why) };
}
