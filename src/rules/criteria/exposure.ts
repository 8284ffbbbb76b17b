import { atLeast, shown } from '../limits.js';
import type { Particulars } from '../particulars.js';
import type { CurrentRuleBook } from '../rule-book.js';
import type { Bilingual, CriterionResult, Outcome } from '../screening-result.js';
import { verdict } from './catalogue.js';
import { sentences } from './checks.js';
import { meanPowerW } from './equipment.js';

/**
 * 電波法施行規則 21条の4: places that people use stay within the limit. The bound is for a main beam that stands still
 * and points at them, so a place inside it may yet be safe, and is never a failure.
 */
export function exposureCriterion(particulars: Particulars, { exposure }: CurrentRuleBook): CriterionResult {
  const { site, transmitter, antenna } = particulars;
  const { limitMwPerCm2, groundReflection } = exposure;
  const fedW = meanPowerW(transmitter) * 10 ** (-antenna.transmitLossDb / 10);
  const gain = 10 ** (antenna.gainDbi / 10);
  const safeDistanceM = Math.sqrt((fedW * gain * groundReflection) / (40 * Math.PI * limitMwPerCm2));
  const { nearestPublicAccessM = null } = site;

  const safe = shown(safeDistanceM, nearestPublicAccessM ?? 0);
  const bound = {
    ja: `主ビームの電力束密度は、空中線から ${safe} m 以遠で基準値（${limitMwPerCm2} mW/cm²）以下となる。`,
    en: `The main beam is within the limit of ${limitMwPerCm2} mW/cm² from ${safe} m outward.`,
  };
  const evidence = { safeDistanceM, nearestPublicAccessM, meanPowerW: fedW, limitMwPerCm2, groundReflection };
  const judged = (outcome: Outcome, finding: Bilingual): CriterionResult =>
    verdict('exposure', outcome, sentences(bound, finding), evidence);

  if (nearestPublicAccessM === null) {
    return judged('not_applicable', {
      ja: '人が通常出入りする場所までの距離は申告されていないため、検査において測定する。',
      en: 'The distance to the nearest place that people use is not declared; the inspection will measure it.',
    });
  }
  const nearest = shown(nearestPublicAccessM, safeDistanceM);
  const ja = `人が通常出入りする最寄りの場所（${nearest} m）は、`;
  const en = `The nearest place that people use, at ${nearest} m, is`;
  return atLeast(nearestPublicAccessM, safeDistanceM)
    ? judged('met', { ja: `${ja}この距離以上離れている。`, en: `${en} no nearer.` })
    : judged('needs_review', {
        ja: `${ja}これより近い。空中線の回転やビームの高さを考慮して基準値以下となるかの確認を要する。`,
        en: `${en} nearer. An examiner must judge whether the beam's turning, or its passing overhead, keeps that place within the limit.`,
      });
}
