import { nameOf } from '../channel-plan.js';
import { onePerStation } from '../channel-search.js';
import { isTolerated, waiverBetween } from '../coordination.js';
import { shown } from '../limits.js';
import { radioOf } from '../link-budget.js';
import { blocks, type Encounter, encountersOf, neighboursOf, type Surroundings } from '../neighbours.js';
import { excessesOf, partiesOf } from '../parties.js';
import { heldToReference } from '../protection.js';
import type { RuleBook } from '../rule-book.js';
import type { CriterionResult } from '../screening-result.js';
import { verdict } from './catalogue.js';
import { sentences } from './checks.js';
import type { Choice } from './choice.js';

const NO_CHANNEL = {
  ja: '割り当てるチャンネルがないため、適用しない。',
  en: 'Does not apply: no channel is assigned.',
};

/** Clauses (イ) and (エ): a channel can be assigned, and what that rests on. */
export function channelCriteria(choice: Choice, band: Surroundings): CriterionResult[] {
  if (choice.assigned) return [usable(choice, band.ruleBook), declaredFigures(choice, band), coordination(choice)];
  return [
    blocked(choice),
    verdict('channel.declared-figures', 'not_applicable', NO_CHANNEL, {}),
    verdict('channel.coordination', 'not_applicable', NO_CHANNEL, {}),
  ];
}

function usable({ judged: { candidate, worstMarginDb }, trials }: Choice, ruleBook: RuleBook): CriterionResult {
  const name = nameOf(candidate);
  const margin = shown(worstMarginDb ?? ruleBook.interference.reportedMarginDb);
  const message = {
    ja: `${name.ja} を使用できる。調整済みの局を除き、干渉波受信電力の許容値に対する余裕は${worstMarginDb === null ? `すべて ${margin} dB 以上` : `最小 ${margin} dB `}である。`,
    en: `${name.en} is usable. Coordinated links aside, the least margin to an interference limit is ${margin} dB${worstMarginDb === null ? ' or more' : ''}.`,
  };
  const usableCandidates = trials.filter(({ blockers }) => blockers.length === 0).length;
  return verdict('channel', 'met', message, { candidate, worstMarginDb, usableCandidates });
}

function blocked({ judged: { candidate, worstMarginDb, blockers }, trials }: Choice): CriterionResult {
  const name = nameOf(candidate);
  const who = excessesOf(blockers);
  const lead =
    trials.length === 1
      ? { ja: `${name.ja} は使用できない。`, en: `${name.en} is not usable:` }
      : {
          ja: `${trials.length} 通りの候補のいずれも使用できない。最も条件の良い ${name.ja} でも、`,
          en: `None of the ${trials.length} candidates is usable. Even on the best, ${name.en},`,
        };
  const message = {
    ja: `${lead.ja}${who.ja}との間で干渉波受信電力が許容値を超える。`,
    en: `${lead.en} interference exceeds the limit with ${who.en}.`,
  };
  const worstByCandidate = trials.map(({ candidate, blockers: [{ link }] }) => ({
    channel: candidate.channel,
    swapped: candidate.swapped,
    stationId: link.stationId,
    marginDb: link.marginDb,
  }));
  const evidence = { candidate, worstMarginDb, usableCandidates: 0, ...partiesOf(blockers), worstByCandidate };
  return verdict('channel', 'not_met', message, evidence);
}

function declaredFigures({ judged: { candidate, radio, overLimit } }: Choice, band: Surroundings): CriterionResult {
  const { ruleBook } = band;
  const held = heldToReference(radio.station, ruleBook);
  let blockers: Encounter[] = [];
  if (held !== radio.station) {
    const heldRadio = radioOf(held, ruleBook);
    const encounters = encountersOf(heldRadio, neighboursOf([heldRadio], 0, band), 0, ruleBook);
    // Nobody is shown a consent that the declared figures make needless, so it cannot spare those figures a look.
    const isUnseen = ({ link }: Encounter): boolean =>
      ruleBook.edition > 1 && !overLimit.some((neighbour) => neighbour.radio.station.id === link.stationId);
    blockers = onePerStation(encounters.filter((each) => blocks(each.link) || isUnseen(each)));
  }

  const name = nameOf(candidate);
  const { adjacentDb, alternateDb } = ruleBook.equipment.mask;
  const sideLobeDb = ruleBook.interference.referenceSideLobeDb;
  const ja = `申告値を基準値（マスク ${adjacentDb} dB／${alternateDb} dB、実測スペクトルなし、サイドローブは主ビーム比 −${sideLobeDb} dB まで）に`;
  const en = `Held to the reference (mask ${adjacentDb} and ${alternateDb} dB, no measured spectrum, side lobes at most ${sideLobeDb} dB down)`;
  const evidence = { mask: held.mask, gainBeyond15DegDbi: held.antenna.gainBeyond15DegDbi, ...partiesOf(blockers) };
  if (blockers.length === 0) {
    const message = { ja: `${ja}置き換えても、${name.ja} を使用できる。`, en: `${en}, ${name.en} is still usable.` };
    return verdict('channel.declared-figures', 'met', message, evidence);
  }
  const who = excessesOf(blockers);
  const message = {
    ja: `${ja}置き換えると、${name.ja} は${who.ja}との間で許容値を超える。申告値の根拠となる測定結果の確認を要する。`,
    en: `${en}, ${name.en} exceeds the limit with ${who.en}. An examiner must see the measurements behind the declared figures.`,
  };
  return verdict('channel.declared-figures', 'needs_review', message, evidence);
}

function coordination({ judged: { candidate, radio }, encounters }: Choice): CriterionResult {
  const name = nameOf(candidate);
  const waived = onePerStation(encounters.filter(({ link }) => link.marginDb < 0));
  if (waived.length === 0) {
    const message = {
      ja: `${name.ja} は免許人間の調整によらずに使用できるため、適用しない。`,
      en: `Does not apply: ${name.en} relies on no coordination.`,
    };
    return verdict('channel.coordination', 'not_applicable', message, {});
  }
  const { consented = [], tolerated = [] } = Object.groupBy(waived, (each) =>
    isTolerated(radio.station, each) ? 'tolerated' : 'consented',
  );
  const [who, whose] = [excessesOf(consented), excessesOf(tolerated)];
  const onConsent = {
    ja: `${name.ja} の使用は、${who.ja}との調整を前提とする。相手方の免許人の同意の確認を要する。`,
    en: `${name.en} relies on coordination with ${who.en}. An examiner must see each licensee's consent.`,
  };
  const onStanding = {
    ja: `${name.ja} は${whose.ja}との間で既に許容値を超えており、同意はないが、この変更により悪化はしない。このまま認めてよいかの判断を要する。`,
    en: `${name.en} is already over the limit with ${whose.en}, without consent, and this change makes it no worse. An examiner must judge whether to allow it.`,
  };
  const message = sentences(
    ...(consented.length > 0 ? [onConsent] : []),
    ...(tolerated.length > 0 ? [onStanding] : []),
  );
  const { stations, stationsOmitted } = partiesOf(waived);
  const withReferences = stations.map((party, i) => ({
    ...party,
    reference: waiverBetween(radio.station, waived[i].neighbour.radio.station)?.reference,
  }));
  return verdict('channel.coordination', 'needs_review', message, { stations: withReferences, stationsOmitted });
}
