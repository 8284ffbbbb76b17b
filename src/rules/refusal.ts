import { titleOf } from './criteria/catalogue.js';
import type { Bilingual, CriterionResult } from './screening-result.js';

export interface RefusalReason {
  criterion: string;
  clause: string;
  text: Bilingual;
}

/** The notice of appeal (教示) that 行政不服審査法 82条 requires, with the periods of its 18条. */
export const APPEAL_NOTICE: Bilingual = {
  ja: 'この処分に不服があるときは、この処分があったことを知った日の翌日から起算して3か月以内に、総務大臣に対して審査請求をすることができます。ただし、処分があった日の翌日から起算して1年を経過したときは、正当な理由がある場合を除き、審査請求をすることができません。',
  en: 'You may file a request for review (審査請求) of this decision with the Minister for Internal Affairs and Communications within 3 months from the day after you learn of it. Unless there is good cause, no request can be filed once 1 year has passed from the day after the decision.',
};

/** The clause with the name of the law that it stands in. */
function citationOf(clause: string): string {
  if (!clause.startsWith('(')) return clause;
  const ordinance = '電波法関係審査基準 別紙2 第2 3(19)ウ';
  const [own, items] = clause.split(', ');
  return items?.endsWith('号')
    ? `${ordinance}${own}（無線設備規則 第49条の4の2の2 第${items}）`
    : ordinance + clause.replace(', ', '及び');
}

/** 行政手続法 8条: each reason names the provision, and the facts that fail it. */
export function draftReasons(criteria: readonly CriterionResult[]): RefusalReason[] {
  return criteria
    .filter(({ outcome }) => outcome === 'not_met')
    .map(({ id, clause, message }) => {
      const title = titleOf(id);
      const citation = citationOf(clause);
      const text = {
        ja: `${title.ja}について、${citation}の要件を満たさない。${message.ja}`,
        en: `${title.en}: the application does not satisfy ${citation}. ${message.en}`,
      };
      return { criterion: id, clause, text };
    });
}
