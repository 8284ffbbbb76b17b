import type { CsProtection } from '../particulars.js';
import type { RuleBook } from '../rule-book.js';
import type { Assignment, CriterionResult } from '../screening-result.js';
import { verdict } from './catalogue.js';
import { sentences } from './checks.js';

export interface CsImage {
  imagesMhz: number[];
  transponders: string[];
}

/** A converter takes a carrier f for the downlink 2·LO − f. These are the broadcasts that it then falls on. */
export function csImageOf({ carriers }: Assignment, { csImage }: RuleBook): CsImage {
  const imagesMhz = carriers.map(({ frequencyMhz }) => 2 * csImage.oscillatorMhz - frequencyMhz);
  const transponders: string[] = [];
  for (let n = 1; n <= csImage.transponders; n++) {
    const centreMhz = csImage.firstTransponderMhz + csImage.spacingMhz * (n - 1);
    if (imagesMhz.some((imageMhz) => Math.abs(imageMhz - centreMhz) <= csImage.widthMhz / 2))
      transponders.push(`JD${n}`);
  }
  return { imagesMhz, transponders };
}

/** Clause (オ)C. The service can tell only that the papers are there; someone must read them. */
export function csCriterion(declared: CsProtection, frequencies: Assignment, ruleBook: RuleBook): CriterionResult {
  const { areaChecked, powerLimitAvailable } = declared;
  const documents = declared.coordinationDocuments.filter((name) => name.trim() !== '').length;
  const image = csImageOf(frequencies, ruleBook);
  const evidence = { areaChecked, documents, powerLimitAvailable, ...image };

  const missing = [
    !areaChecked && {
      ja: 'イメージ妨害の可能性のある領域が確認されていない。',
      en: 'The area where image interference is possible has not been checked.',
    },
    documents === 0 && {
      ja: '運用調整に関する資料が提出されていない。',
      en: 'No document on operational coordination is submitted.',
    },
    !powerLimitAvailable && {
      ja: '妨害を与えた場合に送信電力の制限等の対策を講じることができない。',
      en: 'The power cannot be limited in case of interference.',
    },
  ].filter((lack) => lack !== false);
  if (missing.length > 0) return verdict('protection.cs', 'not_met', sentences(...missing), evidence);

  const message = {
    ja: `イメージ周波数 ${image.imagesMhz.join(' MHz、')} MHz は、CS 放送のトランスポンダー ${image.transponders.join('、')} に重なる。運用調整に関する資料（${documents} 件）の確認を要する。`,
    en: `The image at ${image.imagesMhz.join(' and ')} MHz falls on CS transponders ${image.transponders.join(', ')}. An examiner must read the coordination documents (${documents}).`,
  };
  return verdict('protection.cs', 'needs_review', message, evidence);
}
