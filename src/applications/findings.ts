import { REASON } from '../platform/http/reason.dto.js';
import { Flag, Text } from '../platform/input/fields.js';
import { invalid, Problem, type Fault } from '../platform/problem.js';
import { t } from '../platform/words.js';
import { CRITERIA, titleOf } from '../rules/criteria/catalogue.js';
import type { Finding } from './application.js';

export class FindingDto {
  @Text({
    label: t('審査項目', 'Criterion'),
    hint: t('確認を要する項目です。', 'The id of a criterion that needs review.'),
  })
  criterion!: string;
  @Flag({ label: t('適合と認める', 'Accepted') }) accepted!: boolean;
  @Text({
    ...REASON,
    label: t('所見', 'Finding'),
    hint: t('何を確認し、どう判断したかを書いてください。', 'What you saw, and what you concluded.'),
  })
  reason!: string;
}

/** Each criterion that needs review has an accepting finding, no other has one, and no finding is against. */
export function checkFindings(findings: readonly Finding[], needsReview: readonly string[]): void {
  const strays = findings.flatMap(({ criterion, accepted }, index): Fault[] => {
    const isKnown = Object.hasOwn(CRITERIA, criterion);
    if (needsReview.includes(criterion) || (isKnown && !accepted)) return [];
    const title = titleOf(criterion);
    const detail = isKnown
      ? t(`「${title.ja}」は確認を要する項目ではありません。`, `${criterion} needs no finding`)
      : t(`「${criterion}」という審査項目はありません。`, `${criterion} is not a criterion`);
    return [{ pointer: `/findings/${index}/criterion`, detail }];
  });
  if (strays.length > 0) throw invalid(strays);

  const against = findings.filter(({ accepted }) => !accepted).map(({ criterion }) => criterion);
  const missing = needsReview.filter((id) => !findings.some(({ criterion }) => criterion === id));
  const unsettled = [...new Set([...missing, ...against])];
  if (unsettled.length === 0) return;
  const titles = unsettled.map(titleOf);
  throw new Problem(
    409,
    t(
      `次の項目について、適合と認める所見が必要です：${titles.map(({ ja }) => ja).join('、')}。`,
      `A grant needs an accepting finding on: ${titles.map(({ en }) => en).join(', ')}.`,
    ),
    unsettled.map((id, index) => ({
      pointer: '/findings',
      detail: t(`「${titles[index].ja}」を適合と認める所見が必要です。`, `${id} needs an accepting finding`),
    })),
  );
}
