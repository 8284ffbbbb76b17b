import { act } from '../../acts/index.js';
import { REASON } from '../../platform/http/reason.dto.js';
import { Day, OneOf, Text } from '../../platform/input/fields.js';
import { conflict, invalid, type Fault } from '../../platform/problem.js';
import { t, type Words } from '../../platform/words.js';
import { ADVERSE_ACTS, COUNCIL_ANSWERS, type CouncilAnswer } from '../../rules/adverse-acts.js';
import { isTooFarOff } from '../../rules/calendar.js';
import { LICENCE } from '../kind.js';
import {
  openProposal,
  openProposals,
  ProposalParams,
  withProposal,
  type AdverseProposal,
  type Referral,
} from '../proposals.js';

const optional = true;

class ReferralDto {
  @Day({
    optional,
    label: t('諮問の日', 'Referred on'),
    hint: t('省略すると、記録済みの日又は本日になります。', 'As recorded before, or else today, when left out.'),
  })
  referredOn?: string;
  @Day({
    optional,
    label: t('意見の聴取の期日', 'Hearing on'),
    hint: t('免許の取消しでは、答申の前に必要です。', 'A revocation needs one before the answer.'),
  })
  hearingOn?: string;
  @OneOf(Object.keys(COUNCIL_ANSWERS), {
    optional,
    names: COUNCIL_ANSWERS,
    label: t('答申', 'Answer'),
    hint: t(
      '答申を受けてから記録します。軽微とできるのは変更命令だけです。',
      'Once it is given. Only an order can be minor.',
    ),
  })
  answer?: CouncilAnswer;
  @Day({ optional, label: t('答申の日', 'Answered on'), hint: t('省略すると本日になります。', 'Today when left out.') })
  answeredOn?: string;
  @Text({
    ...REASON,
    optional,
    label: t('要旨', 'Summary'),
    hint: t('諮問や答申の番号と要旨です。', "The council's reference, and what it said."),
  })
  summary?: string;
}

export const Referred = LICENCE.event<Referral & { proposalId: string }>('ProposalReferred', {
  evolve: ({ proposalId, ...referral }, licence) => withProposal(licence, proposalId, { referral }),
  timeline: ({ answer }) =>
    answer
      ? t(
          `電波監理審議会の判断を記録した（${COUNCIL_ANSWERS[answer].ja}）`,
          `The council answered: ${COUNCIL_ANSWERS[answer].en.toLowerCase()}`,
        )
      : t('電波監理審議会への諮問を記録した', 'Recorded the referral to the council'),
  publish: ({ proposalId, referredOn, hearingOn, answeredOn, answer }) => [
    'proposal-referred',
    { proposalId, referredOn, hearingOn, answeredOn, answer },
  ],
});

const awaitsCouncil = (proposal: AdverseProposal): boolean =>
  ADVERSE_ACTS[proposal.act].council !== 'never' && !proposal.referral?.answer;

export const RecordReferral = act(LICENCE, {
  name: 'RecordReferral',
  path: 'proposals/:proposalId/referral',
  order: 116,
  article: '99条の11、99条の12',
  tag: 'Supervision',
  by: ['examiner'],
  title: t('電波監理審議会への諮問・答申の記録', "Record the council's referral or answer"),
  consequence: t(
    '答申を記録するまでは、日付を追加したり直したりできます。記録した答申は変更できません。',
    'Its dates can be added to or put right until the answer is recorded. The answer is final.',
  ),
  input: ReferralDto,
  query: ProposalParams,
  example: { summary: '架空の諮問第1号' },
  when: (licence) => openProposals(licence).some(awaitsCouncil),
  decide(licence, { proposalId, ...given }, { today }) {
    const proposal = openProposal(licence, proposalId);
    if (!awaitsCouncil(proposal)) {
      throw conflict(
        t('この予告は、電波監理審議会の答申を待っていません。', 'That proposal does not await the council.'),
      );
    }
    const referral = { referredOn: today, ...proposal.referral, ...(given.answer && { answeredOn: today }), ...given };
    const faults = [...faultsOf(referral, proposal, today)];
    if (faults.length > 0) throw invalid(faults);
    return [Referred({ proposalId, ...referral })];
  },
});

function* faultsOf(referral: Referral, proposal: AdverseProposal, today: string): Iterable<Fault> {
  const { referredOn, hearingOn, answeredOn, answer } = referral;
  const between = (first: string, last: string): Words =>
    t(`${first} から ${last} までの日付にしてください。`, `must be from ${first} to ${last}`);
  if (referredOn < proposal.on || referredOn > today) {
    yield { pointer: '/referredOn', detail: between(proposal.on, today) };
    return;
  }
  if (answeredOn && !answer)
    yield { pointer: '/answer', detail: t('答申の日とともに入力してください。', 'is required with answeredOn') };
  if (answeredOn && (answeredOn < referredOn || answeredOn > today)) {
    yield { pointer: '/answeredOn', detail: between(referredOn, today) };
  } else if (
    hearingOn &&
    (hearingOn < referredOn || hearingOn > (answeredOn ?? hearingOn) || isTooFarOff(hearingOn, today))
  ) {
    yield {
      pointer: '/hearingOn',
      detail: t('諮問の日から答申の日までの日付にしてください。', 'must lie between the referral and the answer'),
    };
  }
  if (!answer || ADVERSE_ACTS[proposal.act].council !== 'always') return;
  if (answer === 'minor') {
    yield {
      pointer: '/answer',
      detail: t('免許の取消しは、軽微なものとして扱えません。', 'cannot be minor for a revocation'),
    };
  } else if (!hearingOn) {
    yield {
      pointer: '/hearingOn',
      detail: t(
        '免許の取消しには、意見の聴取が必要です。',
        'is required: the council hears the licensee before a revocation',
      ),
    };
  }
}
