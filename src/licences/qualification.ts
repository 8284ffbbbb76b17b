import { conflict } from '../platform/problem.js';
import { t } from '../platform/words.js';
import { sentences } from '../rules/criteria/checks.js';
import type { CriterionResult } from '../rules/screening-result.js';

export function requireQualified(criteria: readonly CriterionResult[]): void {
  const unmet = criteria.filter(({ outcome }) => outcome === 'not_met').map(({ message }) => message);
  if (unmet.length > 0)
    throw conflict(sentences(t('申請者の要件を満たしていません。', 'The party does not qualify.'), ...unmet));
}
