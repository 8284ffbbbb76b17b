import type { AdverseProposal, LicenceView, Restriction } from '../../licences/index.js';
import { joined, typed, type Content } from '../../pages/index.js';
import { t } from '../../platform/words.js';
import { ADVERSE_ACTS, COUNCIL_ANSWERS, REVOCATION_GROUNDS } from '../../rules/adverse-acts.js';
import { facts } from '../parts.js';
import { dayWords } from '../wording.js';
import { documentLinks } from './documents.js';

export function restrictionWords({ maxPowerW, emissionTypes, operatingHours, until }: Restriction): Content {
  const last = until && dayWords(until);
  const limits = [
    maxPowerW && t(`空中線電力 ${maxPowerW} W 以下`, `at most ${maxPowerW} W`),
    emissionTypes && t(`${emissionTypes.join('・')} に限る`, `${emissionTypes.join(' and ')} only`),
    operatingHours && t(`運用は ${operatingHours} に限る`, `hours: ${operatingHours}`),
    last && t(`${last.ja}まで`, `until ${last.en}`),
  ];
  return joined(limits.filter(Boolean));
}

export function proposalTitle({ act, on }: AdverseProposal): Content {
  const [{ title }, day] = [ADVERSE_ACTS[act], dayWords(on)];
  return t(`${title.ja}の予告（${day.ja}）`, `${title.en}, proposed on ${day.en}`);
}

export function proposalFacts(proposal: AdverseProposal, { id, documents }: LicenceView): Content {
  const { article, ground, terms, replyBy, reply, referral } = proposal;
  const cited = documents.filter((document) => reply?.documents.includes(document.id));
  return facts([
    [t('根拠条項', 'Article'), [article, ground && [' ', REVOCATION_GROUNDS[ground]]]],
    [t('原因となる事実', 'Facts'), typed(proposal.facts)],
    [t('予定する内容', 'Terms'), terms && typed(terms)],
    [t('弁明の期限', 'Reply by'), dayWords(replyBy)],
    [
      t('弁明', 'Reply'),
      reply
        ? [typed(reply.statement), documentLinks('licences', id, cited)]
        : t('提出されていません', 'None has been made'),
    ],
    referral && [
      t('電波監理審議会', 'The council'),
      referral.answer ? COUNCIL_ANSWERS[referral.answer] : [t('諮問：', 'Referred on '), dayWords(referral.referredOn)],
    ],
  ]);
}
