import { nameOf } from '../channel-plan.js';
import { onePerStation } from '../channel-search.js';
import { isTolerated } from '../coordination.js';
import { shown } from '../limits.js';
import { blocks } from '../neighbours.js';
import { excessesOf, partiesOf } from '../parties.js';
import type { RuleBook } from '../rule-book.js';
import type { Bilingual, CriterionResult, Outcome } from '../screening-result.js';
import type { StationClass } from '../station.js';
import { type CriterionId, verdict } from './catalogue.js';
import type { Choice } from './choice.js';

interface Protection {
  id: CriterionId;
  victims: StationClass;
  name: Bilingual;
  limit: Bilingual;
  ifCoordinated: Outcome;
}

/** Clauses (オ)A and B: what the applicant sends toward high-performance radars and other systems. */
export function protectionCriteria(choice: Choice, ruleBook: RuleBook): CriterionResult[] {
  const limitDbm = shown(ruleBook.interference.limitDbm.high_performance);
  const protections: Protection[] = [
    {
      id: 'protection.high-performance',
      victims: 'high_performance',
      name: { ja: '高性能型気象レーダー', en: 'high-performance radars' },
      limit: { ja: `許容値（${limitDbm} dBm）`, en: `the limit of ${limitDbm} dBm` },
      // Clause (エ) allows coordination, and (オ)A, unlike (オ)B, does not repeat that.
      ifCoordinated: 'needs_review',
    },
    {
      id: 'protection.other-systems',
      victims: 'other',
      name: { ja: '登録された他の無線システム', en: 'other registered systems' },
      limit: { ja: '各システムの許容値', en: "each system's own limit" },
      ifCoordinated: 'met',
    },
  ];
  return protections.map((protection) => judge(protection, choice, ruleBook.interference.reportedMarginDb));
}

function judge(protection: Protection, { judged, encounters }: Choice, reportedMarginDb: number): CriterionResult {
  const { id, victims, name, limit, ifCoordinated } = protection;
  const links = encounters.filter(
    ({ link, neighbour }) => link.direction === 'outgoing' && neighbour.radio.station.class === victims,
  );
  const over = links.filter(({ link }) => link.marginDb < 0);
  const uncoordinated = over.filter(({ link }) => blocks(link));
  const culprits = onePerStation(uncoordinated.length > 0 ? uncoordinated : over);
  const worstMarginDb = links.at(0)?.link.marginDb ?? null;
  const evidence = { candidate: judged.candidate, worstMarginDb, ...partiesOf(culprits) };

  const channel = nameOf(judged.candidate);
  const ja = `${channel.ja} における${name.ja}の干渉波受信電力は、`;
  const en = `On ${channel.en}, the interference at ${name.en}`;
  if (over.length === 0) {
    const margin = shown(worstMarginDb ?? reportedMarginDb);
    const message = {
      ja: `${ja}すべて${limit.ja}以下である（余裕 ${margin} dB${worstMarginDb === null ? ' 以上' : ''}）。`,
      en: `${en} is within ${limit.en}, by ${margin} dB or more.`,
    };
    return verdict(id, 'met', message, evidence);
  }

  const who = excessesOf(culprits);
  const exceeds = { ja: `${ja}${who.ja}において${limit.ja}を超える`, en: `${en} exceeds ${limit.en} at ${who.en}` };
  if (uncoordinated.length > 0)
    return verdict(id, 'not_met', { ja: `${exceeds.ja}。`, en: `${exceeds.en}.` }, evidence);
  if (over.some((each) => isTolerated(judged.radio.station, each))) {
    const message = {
      ja: `${exceeds.ja}が、この変更により悪化はしない。変更を許可しても、超過を解消する義務は残る。`,
      en: `${exceeds.en}, but this change makes it no worse. Permitting the change does not excuse the excess.`,
    };
    return verdict(id, 'needs_review', message, evidence);
  }
  const review = ifCoordinated === 'needs_review';
  const message = {
    ja: `${exceeds.ja}が、免許人間で調整されている。${review ? '調整により認めてよいかの判断を要する。' : ''}`,
    en: `${exceeds.en}, but the licensees have coordinated.${review ? ' An examiner must judge whether that suffices.' : ''}`,
  };
  return verdict(id, ifCoordinated, message, evidence);
}
