import type { ApplicationSite } from '../particulars.js';
import type { RuleBook } from '../rule-book.js';
import type { Assignment, CriterionResult } from '../screening-result.js';
import { verdict } from './catalogue.js';
import { csImageOf } from './cs-image.js';

// A station licensed on paper changes its channel or site, and keeps the equipment that was examined then. These two
// criteria turn on the channel or site too, and on figures that only the paper file has: an examiner must look there.

/** 電波法施行規則 21条の4. */
export function exposureOnPaper({ nearestPublicAccessM }: ApplicationSite): CriterionResult {
  const message = {
    ja: '書面で免許された局で、平均電力の記録がないため、安全距離を計算できない。書面の工事設計書により確認を要する。',
    en: 'The station was licensed on paper and its mean power is not on record here, so an examiner must find the safe distance from the paper file.',
  };
  return verdict('exposure', 'needs_review', message, { nearestPublicAccessM: nearestPublicAccessM ?? null });
}

/** Clause (オ)C. */
export function csOnPaper(frequencies: Assignment, ruleBook: RuleBook): CriterionResult {
  const image = csImageOf(frequencies, ruleBook);
  const message = {
    ja: `イメージ周波数 ${image.imagesMhz.join(' MHz、')} MHz は、CS 放送のトランスポンダー ${image.transponders.join('、')} に重なる。書面で免許された局のため、書面の運用調整に関する資料の確認を要する。`,
    en: `The image at ${image.imagesMhz.join(' and ')} MHz falls on CS transponders ${image.transponders.join(', ')}. The station was licensed on paper, so an examiner must read the coordination documents in the paper file.`,
  };
  return verdict('protection.cs', 'needs_review', message, { ...image });
}
