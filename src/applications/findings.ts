import type { FileRecords, Skip } from '../acts/index.js';
import { REASON } from '../platform/http/reason.dto.js';
import { Flag, Text, TextList } from '../platform/input/fields.js';
import { invalid, Problem, type Fault } from '../platform/problem.js';
import { t } from '../platform/words.js';
import { CRITERIA, titleOf, type CriterionId } from '../rules/criteria/catalogue.js';
import { draftReasons, type RefusalReason } from '../rules/refusal.js';
import type { Finding } from './application.js';
import { documentFaults, DOCUMENTS } from './evidence.js';

export class FindingDto {
  @Text({
    label: t('審査項目', 'Criterion'),
    hint: t('確認を要する項目です。', 'The id of a criterion that needs review.'),
  })
  criterion!: string;
  @Flag({
    label: t('適合と認める', 'Accepted'),
    hint: t('確認の結果、基準に適合するかどうかです。', 'Whether you find that the criterion is met.'),
  })
  accepted!: boolean;
  @Text({
    ...REASON,
    label: t('所見', 'Finding'),
    hint: t('何を確認し、どう判断したかを書いてください。', 'What you saw, and what you concluded.'),
  })
  reason!: string;
  @TextList(DOCUMENTS) documents?: string[];
}

type Filed = Pick<FileRecords, 'documents'>;

/** These turn on a paper that an examiner must have seen: the CS material, a consent, a measurement. */
const NEED_DOCUMENT = ['protection.cs', 'channel.coordination', 'channel.declared-figures'];

/** For the `skips` of an act that takes findings. */
export function documentSkipped(findings: readonly Finding[] = []): Skip {
  const titles = NEED_DOCUMENT.filter((id) => {
    const accepting = findings.filter(({ criterion, accepted }) => criterion === id && accepted);
    return accepting.length > 0 && accepting.every(({ documents = [] }) => documents.length === 0);
  }).map((id) => ({ id, ...titleOf(id) }));
  const why = t(
    `対象：${titles.map(({ ja }) => ja).join('、')}。`,
    `None is cited on: ${titles.map(({ id }) => id).join(', ')}.`,
  );
  return titles.length > 0 && { code: 'no_document', why };
}

/** 行政手続法8条: a finding against is a reason for refusal under its criterion's clause. */
export function reasonsFrom(findings: readonly Finding[]): RefusalReason[] {
  return draftReasons(
    findings
      .filter(({ accepted }) => !accepted)
      .map(({ criterion, reason }) => ({
        id: criterion,
        clause: CRITERIA[criterion as CriterionId].clause,
        outcome: 'not_met',
        message: t(reason, reason),
        evidence: {},
      })),
  );
}

/** Any criterion can be found against, but only one that needs review accepted. What is cited must be on the file. */
export function requireWellFounded(file: Filed, findings: readonly Finding[], needsReview: readonly string[]): void {
  const strays = findings.flatMap(({ criterion, accepted }, index): Fault[] => {
    const isKnown = Object.hasOwn(CRITERIA, criterion);
    if (needsReview.includes(criterion) || (isKnown && !accepted)) return [];
    const title = titleOf(criterion);
    const detail = isKnown
      ? t(`「${title.ja}」は確認を要する項目ではありません。`, `${criterion} needs no finding`)
      : t(`「${criterion}」という審査項目はありません。`, `${criterion} is not a criterion`);
    return [{ pointer: `/findings/${index}/criterion`, detail }];
  });
  const uncited = findings.flatMap(({ documents = [] }, index) =>
    documentFaults(file, documents, `/findings/${index}/documents`),
  );
  if (strays.length + uncited.length > 0) throw invalid([...strays, ...uncited]);
}

/** Each criterion that needs review has an accepting finding, no other has one, and no finding is against. */
export function checkFindings(file: Filed, findings: readonly Finding[], needsReview: readonly string[]): void {
  requireWellFounded(file, findings, needsReview);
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
